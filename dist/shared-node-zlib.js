import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{__commonJS,__require}from"./shared-esbuild-runtime.js";var require_node_zlib=__commonJS({"builtin:node:zlib"(exports,module){module.exports=__require("node:zlib")}});var UsageError=class extends Error{},InputError=class extends Error{gap;line;constructor(problem,line){let coded=typeof problem=="string"?{code:"malformed-data",
message:problem}:problem;super(coded.message),this.gap={retry:"after-repair",...coded},this.line=line}};function isGap(value){return typeof value=="object"&&value!==
null&&"retry"in value}var isTransient=({retry})=>retry==="later",isPermanent=({retry})=>retry==="never";function causedBy(cause,{code,values,message}){return{...cause,
code,values,message,cause}}function messageOf(error){return error instanceof Error?error.message:String(error)}function asGap(error){if(error instanceof InputError)
return error.gap;throw error}var LIMITS={fileBytes:16777216,lockEntries:2e4,entriesPerName:100,filesPerName:5e3,tomlDepth:32,tomlTables:5e5,tomlKeys:6e5,lockProblems:2e4,markerLength:65536,
markerDepth:64,markerSteps:2e5,includeDepth:32,viaFiles:500,selections:500,conflictRounds:8,symlinks:8,treeFiles:1e6,responseBytes:67108864,metadataBytes:8388608,
archiveBytes:134217728,unpackedBytes:1073741824,archiveMembers:1e5,wheelMembers:5e5,metadataFiles:16,attestations:16,startupFiles:16,startupFileBytes:1048576,pathLines:100,
guessedFiles:16,otherMetadataTries:8,wheelsWithoutMetadataHash:4,forkRegions:64,locksPerWheel:100,downloadBytes:4294967296,comparedRefs:30,osvPages:100,parallelRequests:128,
parallelDownloads:4,attempts:3,redirects:5,stallSeconds:15,firstByteSeconds:60,requestSeconds:120,retryAfterSeconds:30,rateLimitSeconds:60,resolveSeconds:120,totalSeconds:900};
function mebibytes(bytes){return`${Math.round(bytes/1048576)} MiB`}export{UsageError,InputError,isGap,isTransient,isPermanent,causedBy,messageOf,asGap,LIMITS,mebibytes,require_node_zlib};
