import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{require_node_os}from"./shared-node-os.js";import{require_node_fs}from"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";import{require_node_path}from"./shared-node-path.js";
import{__toESM}from"./shared-esbuild-runtime.js";var import_node_fs=__toESM(require_node_fs(),1),import_node_os=__toESM(require_node_os(),1),import_node_path=__toESM(require_node_path(),1),folders=new Set;function makeTemporaryFolder(){
let folder=(0,import_node_fs.mkdtempSync)((0,import_node_path.join)((0,import_node_os.tmpdir)(),"pylock-audit-"));return folders.add(folder),folder}function removeTemporaryFolder(folder){
folders.delete(folder),(0,import_node_fs.rmSync)(folder,{recursive:!0,force:!0,maxRetries:5})}function cleanUpOnExit(){process.on("exit",()=>folders.forEach(removeTemporaryFolder));
for(let signal of["SIGINT","SIGTERM","SIGHUP"])process.on(signal,()=>process.exit(128+import_node_os.constants.signals[signal]))}export{makeTemporaryFolder,removeTemporaryFolder,cleanUpOnExit};
