import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{InputError,LIMITS,mebibytes}from"./shared-node-zlib.js";function checkMemberCount(members,limit){if(members>limit)throw new InputError({code:"too-many-members",values:[limit],retry:"never",message:`the archive has mo\
re than the limit of ${limit} members`})}function checkMetadataCount(count){if(count>LIMITS.metadataFiles)throw new InputError({code:"too-many-metadata-files",retry:"\
never",message:`the archive has more than ${LIMITS.metadataFiles} metadata files`})}function checkMemberSize(bytes){if(bytes>LIMITS.metadataBytes)throw new InputError(
{code:"metadata-too-large",retry:"never",message:`a metadata file in the archive is larger than the limit of ${mebibytes(LIMITS.metadataBytes)}`})}export{checkMemberCount,checkMetadataCount,checkMemberSize};
