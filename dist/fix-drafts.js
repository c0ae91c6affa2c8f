import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{Drafts,checkPasses,inputFilesOf,labelsOf,lockIn}from"./shared-fix-drafts.js";import"./shared-audit-audit.js";import"./shared-system-temporary.js";import"./shared-registry-advisory.js";
import"./shared-node-os.js";import"./shared-registry-http.js";import"./shared-collections.js";import"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";import"./shared-node-events.js";
import"./shared-node-path.js";import"./shared-registry-archive-limits.js";import"./shared-node-zlib.js";import"./shared-esbuild-runtime.js";export{Drafts,checkPasses,inputFilesOf,labelsOf,lockIn};
