import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{__commonJS,__require}from"./shared-esbuild-runtime.js";var require_node_os=__commonJS({"builtin:node:os"(exports,module){module.exports=__require("node:os")}});export{require_node_os};
