import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
var UsageError=class extends Error{},InputError=class extends Error{line;constructor(message,line){super(message),this.line=line}},PermanentError=class extends InputError{};
function isUnavailable(value){return typeof value=="object"&&value!==null&&"unavailable"in value}function messageOf(error){return error instanceof Error?error.message:
String(error)}var asError=({unavailable,isPermanent})=>new(isPermanent?PermanentError:InputError)(unavailable);function asUnavailable(error){if(error instanceof
PermanentError)return{unavailable:error.message,isPermanent:!0};if(error instanceof InputError)return{unavailable:error.message};throw error}var LIMITS={fileBytes:16777216,lockEntries:2e4,entriesPerName:100,filesPerName:5e3,tomlDepth:32,tomlTables:5e5,tomlKeys:6e5,lockFaults:2e4,markerLength:65536,markerDepth:64,
markerSteps:2e5,includeDepth:32,selections:500,treeFiles:1e6,responseBytes:67108864,metadataBytes:8388608,archiveBytes:134217728,unpackedBytes:1073741824,archiveMembers:1e5,
wheelMembers:5e5,downloadBytes:4294967296,comparedRefs:30,parallelRequests:64,parallelDownloads:4,attempts:3,redirects:5,stallSeconds:15,requestSeconds:120,retryAfterSeconds:30,
resolveSeconds:120,totalSeconds:900};function mebibytes(bytes){return`${Math.round(bytes/1048576)} MiB`}var MOST_WANTED=16;function checkMember(seen,wanted,size){if(seen>LIMITS.archiveMembers)throw new PermanentError(`the archive has more than the limit of ${LIMITS.
archiveMembers} members`);if(wanted>MOST_WANTED)throw new PermanentError(`the archive has more than ${MOST_WANTED} metadata files`);if(size>LIMITS.metadataBytes)
throw new PermanentError(`its metadata is larger than the limit of ${mebibytes(LIMITS.metadataBytes)}`)}export{UsageError,InputError,PermanentError,isUnavailable,messageOf,asError,asUnavailable,LIMITS,mebibytes,checkMember};
