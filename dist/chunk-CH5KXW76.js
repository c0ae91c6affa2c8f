import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{mkdtempSync,rmSync}from"node:fs";import{constants,tmpdir}from"node:os";import{join}from"node:path";var folders=new Set;function makeTemporaryFolder(){let folder=mkdtempSync(
join(tmpdir(),"pylock-audit-"));return folders.add(folder),folder}function removeTemporaryFolder(folder){folders.delete(folder),rmSync(folder,{recursive:!0,force:!0,
maxRetries:5})}function cleanUpOnExit(){process.on("exit",()=>folders.forEach(removeTemporaryFolder));for(let signal of["SIGINT","SIGTERM","SIGHUP"])process.on(
signal,()=>process.exit(128+constants.signals[signal]))}export{makeTemporaryFolder,removeTemporaryFolder,cleanUpOnExit};
