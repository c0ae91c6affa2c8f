import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{mend}from"./chunk-WQWB42QL.js";import"./chunk-2TFABPLS.js";import"./chunk-CH5KXW76.js";import"./chunk-6RHHBGU7.js";import"./chunk-YAYK26O7.js";
import"./chunk-Z6Z6XQUZ.js";import"./chunk-WD652CBF.js";import"./chunk-VUCXIESL.js";export{mend};
