import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{InputError,LIMITS,mebibytes}from"./shared-node-zlib.js";var MAX_WANTED=16;function checkMemberCount(members,limit){if(members>limit)throw new InputError({code:"too-many-members",values:[limit],retry:"never",message:`\
the archive has more than the limit of ${limit} members`})}function checkMember(seen,wanted,size){if(checkMemberCount(seen,LIMITS.archiveMembers),wanted>MAX_WANTED)
throw new InputError({code:"too-many-metadata-files",retry:"never",message:`the archive has more than ${MAX_WANTED} metadata files`});if(size>LIMITS.metadataBytes)
throw new InputError({code:"metadata-too-large",retry:"never",message:`a metadata file in the archive is larger than the limit of ${mebibytes(LIMITS.metadataBytes)}`})}export{checkMemberCount,checkMember};
