import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{__commonJS,__require}from"./shared-esbuild-runtime.js";var require_node_events=__commonJS({"builtin:node:events"(exports,module){module.exports=__require("node:events")}});export{require_node_events};
