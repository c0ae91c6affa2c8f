import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{require_node_os}from"./chunk-XGTLCHH3.js";import{require_node_fs}from"./chunk-DZHXRYYA.js";import{require_node_path}from"./chunk-WKGVLLRP.js";
import{__toESM}from"./chunk-VUCXIESL.js";var import_node_fs=__toESM(require_node_fs(),1),import_node_os=__toESM(require_node_os(),1),import_node_path=__toESM(require_node_path(),1),folders=new Set;function makeTemporaryFolder(){
let folder=(0,import_node_fs.mkdtempSync)((0,import_node_path.join)((0,import_node_os.tmpdir)(),"pylock-audit-"));return folders.add(folder),folder}function removeTemporaryFolder(folder){
folders.delete(folder),(0,import_node_fs.rmSync)(folder,{recursive:!0,force:!0,maxRetries:5})}function cleanUpOnExit(){process.on("exit",()=>folders.forEach(removeTemporaryFolder));
for(let signal of["SIGINT","SIGTERM","SIGHUP"])process.on(signal,()=>process.exit(128+import_node_os.constants.signals[signal]))}export{makeTemporaryFolder,removeTemporaryFolder,cleanUpOnExit};
