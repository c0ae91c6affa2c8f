import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{mend}from"./chunk-66JEKOPA.js";import"./chunk-DPRA6SS6.js";import"./chunk-7BCI32HS.js";import"./chunk-XGTLCHH3.js";import"./chunk-5Y2QTKRM.js";
import"./chunk-DZHXRYYA.js";import"./chunk-46PLRYVC.js";import"./chunk-WKGVLLRP.js";import"./chunk-TIUV2JOR.js";import"./chunk-PINHM4R4.js";
import"./chunk-VUCXIESL.js";export{mend};
