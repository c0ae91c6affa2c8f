import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{__commonJS,__require}from"./shared-esbuild-runtime.js";var require_node_stream=__commonJS({"builtin:node:stream"(exports,module){module.exports=__require("node:stream")}});export{require_node_stream};
