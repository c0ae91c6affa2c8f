import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{__commonJS,__require}from"./shared-esbuild-runtime.js";var require_node_path=__commonJS({"builtin:node:path"(exports,module){module.exports=__require("node:path")}});export{require_node_path};
