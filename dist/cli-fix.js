import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{fixLocks}from"./shared-fix-fix.js";import{require_node_crypto}from"./shared-audit-audit.js";import"./shared-system-temporary.js";import"./shared-registry-advisory.js";
import"./shared-node-os.js";import{quote}from"./shared-registry-http.js";import"./shared-collections.js";import{require_node_fs}from"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";
import"./shared-node-events.js";import{require_node_path}from"./shared-node-path.js";import"./shared-registry-archive-limits.js";import{InputError,messageOf}from"./shared-node-zlib.js";
import{__toESM}from"./shared-esbuild-runtime.js";var import_node_crypto=__toESM(require_node_crypto(),1),import_node_fs=__toESM(require_node_fs(),1),import_node_path=__toESM(require_node_path(),1);function replaceFile(path,before,after){let draft=(0,import_node_path.join)((0,import_node_path.dirname)(path),`.pylock-audit-${(0,import_node_crypto.randomUUID)()}`);
try{let stats=(0,import_node_fs.lstatSync)(path);if(!stats.isFile()||!(0,import_node_fs.readFileSync)(path).equals(before))throw new Error("it changed while `fi\
x` was running");(0,import_node_fs.writeFileSync)(draft,after,{flag:"wx",flush:!0}),(0,import_node_fs.chmodSync)(draft,stats.mode),(0,import_node_fs.renameSync)(
draft,path)}catch(error){throw(0,import_node_fs.rmSync)(draft,{force:!0}),new InputError(`${quote(path)} could not be written: ${messageOf(error)}`)}}async function fixWorkingTree(root,revisions,options){
let{report,texts}=await fixLocks(revisions,options);for(let[path,{before,after}]of texts)replaceFile((0,import_node_path.join)(root,path),before,after);return report}
function verdictOfFix({mended=[]}){let outcomes=mended.map(({outcome})=>outcome);return outcomes.includes("refused")?"fail":outcomes.includes("unverified")?"inc\
omplete":"pass"}export{fixWorkingTree,verdictOfFix};
