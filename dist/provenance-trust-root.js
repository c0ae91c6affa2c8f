import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{require_dist}from"./shared-sigstore-protobuf-specs.js";import{require_undici}from"./shared-undici.js";import{makeTemporaryFolder,removeTemporaryFolder}from"./shared-system-temporary.js";
import"./shared-node-os.js";import"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";import"./shared-node-path.js";import{__commonJS,__require,__toESM}from"./shared-esbuild-runtime.js";var require_appdata=__commonJS({"node_modules/@sigstore/tuf/dist/appdata.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.appDataPath=appDataPath;var os_1=__importDefault(__require("os")),
path_1=__importDefault(__require("path"));function appDataPath(name){let homedir=os_1.default.homedir();switch(process.platform){case"darwin":{let appSupport=path_1.
default.join(homedir,"Library","Application Support");return path_1.default.join(appSupport,name)}case"win32":{let localAppData=process.env.LOCALAPPDATA||path_1.
default.join(homedir,"AppData","Local");return path_1.default.join(localAppData,name,"Data")}default:{let localData=process.env.XDG_DATA_HOME||path_1.default.join(
homedir,".local","share");return path_1.default.join(localData,name)}}}}});var require_error=__commonJS({"node_modules/@tufjs/models/dist/error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.UnsupportedAlgorithmError=
exports.CryptoError=exports.LengthOrHashMismatchError=exports.UnsignedMetadataError=exports.RepositoryError=exports.ValueError=void 0;var ValueError=class extends Error{};
exports.ValueError=ValueError;var RepositoryError=class extends Error{};exports.RepositoryError=RepositoryError;var UnsignedMetadataError=class extends RepositoryError{};
exports.UnsignedMetadataError=UnsignedMetadataError;var LengthOrHashMismatchError=class extends RepositoryError{};exports.LengthOrHashMismatchError=LengthOrHashMismatchError;
var CryptoError=class extends Error{};exports.CryptoError=CryptoError;var UnsupportedAlgorithmError=class extends CryptoError{};exports.UnsupportedAlgorithmError=
UnsupportedAlgorithmError}});var require_guard=__commonJS({"node_modules/@tufjs/models/dist/utils/guard.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
isDefined=isDefined;exports.isObject=isObject;exports.isStringArray=isStringArray;exports.isObjectArray=isObjectArray;exports.isStringRecord=isStringRecord;exports.
isObjectRecord=isObjectRecord;function isDefined(val){return val!==void 0}function isObject(value){return typeof value=="object"&&value!==null}function isStringArray(value){
return Array.isArray(value)&&value.every(v=>typeof v=="string")}function isObjectArray(value){return Array.isArray(value)&&value.every(isObject)}function isStringRecord(value){
return typeof value=="object"&&value!==null&&Object.keys(value).every(k=>typeof k=="string")&&Object.values(value).every(v=>typeof v=="string")}function isObjectRecord(value){
return typeof value=="object"&&value!==null&&Object.keys(value).every(k=>typeof k=="string")&&Object.values(value).every(v=>typeof v=="object"&&v!==null)}}});var require_lib=__commonJS({"node_modules/@tufjs/canonical-json/lib/index.js"(exports,module){function canonicalize(object){let buffer=[];if(typeof object=="str\
ing")buffer.push(canonicalizeString(object));else if(typeof object=="boolean")buffer.push(JSON.stringify(object));else if(Number.isInteger(object))buffer.push(JSON.
stringify(object));else if(object===null)buffer.push(JSON.stringify(object));else if(Array.isArray(object)){buffer.push("[");let first=!0;object.forEach(element=>{
first||buffer.push(","),first=!1,buffer.push(canonicalize(element))}),buffer.push("]")}else if(typeof object=="object"){buffer.push("{");let first=!0;Object.keys(
object).sort().forEach(property=>{first||buffer.push(","),first=!1,buffer.push(canonicalizeString(property)),buffer.push(":"),buffer.push(canonicalize(object[property]))}),
buffer.push("}")}else throw new TypeError("cannot encode "+object.toString());return buffer.join("")}function canonicalizeString(string){return'"'+string.replace(
/\\/g,"\\\\").replace(/"/g,'\\"')+'"'}module.exports={canonicalize}}});var require_verify=__commonJS({"node_modules/@tufjs/models/dist/utils/verify.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.verifySignature=void 0;var canonical_json_1=require_lib(),
crypto_1=__importDefault(__require("crypto")),verifySignature=(metaDataSignedData,key,signature)=>{let canonicalData=Buffer.from((0,canonical_json_1.canonicalize)(
metaDataSignedData));return crypto_1.default.verify(key.hashAlgorithm,canonicalData,key,Buffer.from(signature,"hex"))};exports.verifySignature=verifySignature}});var require_utils=__commonJS({"node_modules/@tufjs/models/dist/utils/index.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||(Object.
create?(function(o,m,k,k2){k2===void 0&&(k2=k);var desc=Object.getOwnPropertyDescriptor(m,k);(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable))&&
(desc={enumerable:!0,get:function(){return m[k]}}),Object.defineProperty(o,k2,desc)}):(function(o,m,k,k2){k2===void 0&&(k2=k),o[k2]=m[k]})),__setModuleDefault=exports&&
exports.__setModuleDefault||(Object.create?(function(o,v){Object.defineProperty(o,"default",{enumerable:!0,value:v})}):function(o,v){o.default=v}),__importStar=exports&&
exports.__importStar||(function(){var ownKeys=function(o){return ownKeys=Object.getOwnPropertyNames||function(o2){var ar=[];for(var k in o2)Object.prototype.hasOwnProperty.
call(o2,k)&&(ar[ar.length]=k);return ar},ownKeys(o)};return function(mod){if(mod&&mod.__esModule)return mod;var result={};if(mod!=null)for(var k=ownKeys(mod),i=0;i<
k.length;i++)k[i]!=="default"&&__createBinding(result,mod,k[i]);return __setModuleDefault(result,mod),result}})();Object.defineProperty(exports,"__esModule",{value:!0});
exports.crypto=exports.guard=void 0;exports.guard=__importStar(require_guard());exports.crypto=__importStar(require_verify())}});var require_base=__commonJS({"node_modules/@tufjs/models/dist/base.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.Signed=exports.MetadataKind=void 0;exports.isMetadataKind=
isMetadataKind;var util_1=__importDefault(__require("util")),error_1=require_error(),utils_1=require_utils(),SPECIFICATION_VERSION=["1","0","31"],MetadataKind;(function(MetadataKind2){
MetadataKind2.Root="root",MetadataKind2.Timestamp="timestamp",MetadataKind2.Snapshot="snapshot",MetadataKind2.Targets="targets"})(MetadataKind||(exports.MetadataKind=
MetadataKind={}));function isMetadataKind(value){return typeof value=="string"&&Object.values(MetadataKind).includes(value)}var Signed=class _Signed{specVersion;expires;version;unrecognizedFields;constructor(options){
this.specVersion=options.specVersion||SPECIFICATION_VERSION.join(".");let specList=this.specVersion.split(".");if(!(specList.length===2||specList.length===3)||!specList.
every(item=>isNumeric(item)))throw new error_1.ValueError("Failed to parse specVersion");if(specList[0]!=SPECIFICATION_VERSION[0])throw new error_1.ValueError("\
Unsupported specVersion");this.expires=options.expires,this.version=options.version,this.unrecognizedFields=options.unrecognizedFields||{}}equals(other){return other instanceof
_Signed?this.specVersion===other.specVersion&&this.expires===other.expires&&this.version===other.version&&util_1.default.isDeepStrictEqual(this.unrecognizedFields,
other.unrecognizedFields):!1}isExpired(referenceTime){return referenceTime||(referenceTime=new Date),referenceTime>=new Date(this.expires)}static commonFieldsFromJSON(data){
let{spec_version,expires,version,...rest}=data;if(utils_1.guard.isDefined(spec_version)){if(typeof spec_version!="string")throw new TypeError("spec_version must\
 be a string")}else throw new error_1.ValueError("spec_version is not defined");if(utils_1.guard.isDefined(expires)){if(typeof expires!="string")throw new TypeError(
"expires must be a string");if(Number.isNaN(new Date(expires).getTime()))throw new error_1.ValueError("Failed to parse expires")}else throw new error_1.ValueError(
"expires is not defined");if(utils_1.guard.isDefined(version)){if(typeof version!="number")throw new TypeError("version must be a number")}else throw new error_1.
ValueError("version is not defined");return{specVersion:spec_version,expires,version,unrecognizedFields:rest}}};exports.Signed=Signed;function isNumeric(str){return!isNaN(
Number(str))}}});var require_file=__commonJS({"node_modules/@tufjs/models/dist/file.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.TargetFile=exports.MetaFile=void 0;var crypto_1=__importDefault(
__require("crypto")),util_1=__importDefault(__require("util")),error_1=require_error(),utils_1=require_utils(),MetaFile=class _MetaFile{version;length;hashes;unrecognizedFields;constructor(opts){
if(opts.version<=0)throw new error_1.ValueError("Metafile version must be at least 1");opts.length!==void 0&&validateLength(opts.length),this.version=opts.version,
this.length=opts.length,this.hashes=opts.hashes,this.unrecognizedFields=opts.unrecognizedFields||{}}equals(other){return other instanceof _MetaFile?this.version===
other.version&&this.length===other.length&&util_1.default.isDeepStrictEqual(this.hashes,other.hashes)&&util_1.default.isDeepStrictEqual(this.unrecognizedFields,
other.unrecognizedFields):!1}verify(data){if(this.length!==void 0&&data.length!==this.length)throw new error_1.LengthOrHashMismatchError(`Expected length ${this.
length} but got ${data.length}`);this.hashes&&Object.entries(this.hashes).forEach(([key,value])=>{let hash;try{hash=crypto_1.default.createHash(key)}catch{throw new error_1.
LengthOrHashMismatchError(`Hash algorithm ${key} not supported`)}let observedHash=hash.update(data).digest("hex");if(observedHash!==value)throw new error_1.LengthOrHashMismatchError(
`Expected hash ${value} but got ${observedHash}`)})}toJSON(){let json={version:this.version,...this.unrecognizedFields};return this.length!==void 0&&(json.length=
this.length),this.hashes&&(json.hashes=this.hashes),json}static fromJSON(data){let{version,length,hashes,...rest}=data;if(typeof version!="number")throw new TypeError(
"version must be a number");if(utils_1.guard.isDefined(length)&&typeof length!="number")throw new TypeError("length must be a number");if(utils_1.guard.isDefined(
hashes)&&!utils_1.guard.isStringRecord(hashes))throw new TypeError("hashes must be string keys and values");return new _MetaFile({version,length,hashes,unrecognizedFields:rest})}};
exports.MetaFile=MetaFile;var TargetFile=class _TargetFile{length;path;hashes;unrecognizedFields;constructor(opts){validateLength(opts.length),this.length=opts.
length,this.path=opts.path,this.hashes=opts.hashes,this.unrecognizedFields=opts.unrecognizedFields||{}}get custom(){let custom=this.unrecognizedFields.custom;return!custom||
Array.isArray(custom)||typeof custom!="object"?{}:custom}equals(other){return other instanceof _TargetFile?this.length===other.length&&this.path===other.path&&util_1.
default.isDeepStrictEqual(this.hashes,other.hashes)&&util_1.default.isDeepStrictEqual(this.unrecognizedFields,other.unrecognizedFields):!1}async verify(stream){
let observedLength=0,digests=Object.keys(this.hashes).reduce((acc,key)=>{try{acc[key]=crypto_1.default.createHash(key)}catch{throw new error_1.LengthOrHashMismatchError(
`Hash algorithm ${key} not supported`)}return acc},{});for await(let chunk of stream)observedLength+=chunk.length,Object.values(digests).forEach(digest=>{digest.
update(chunk)});if(observedLength!==this.length)throw new error_1.LengthOrHashMismatchError(`Expected length ${this.length} but got ${observedLength}`);Object.entries(
digests).forEach(([key,value])=>{let expected=this.hashes[key],actual=value.digest("hex");if(actual!==expected)throw new error_1.LengthOrHashMismatchError(`Expe\
cted hash ${expected} but got ${actual}`)})}toJSON(){return{length:this.length,hashes:this.hashes,...this.unrecognizedFields}}static fromJSON(path,data){let{length,
hashes,...rest}=data;if(typeof length!="number")throw new TypeError("length must be a number");if(!utils_1.guard.isStringRecord(hashes))throw new TypeError("has\
hes must have string keys and values");return new _TargetFile({length,path,hashes,unrecognizedFields:rest})}};exports.TargetFile=TargetFile;function validateLength(length){
if(length<0)throw new error_1.ValueError("Length must be at least 0")}}});var require_oid=__commonJS({"node_modules/@tufjs/models/dist/utils/oid.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
encodeOIDString=encodeOIDString;var ANS1_TAG_OID=6;function encodeOIDString(oid){let parts=oid.split("."),first=parseInt(parts[0],10)*40+parseInt(parts[1],10),rest=[];
parts.slice(2).forEach(part=>{let bytes=encodeVariableLengthInteger(parseInt(part,10));rest.push(...bytes)});let der=Buffer.from([first,...rest]);return Buffer.
from([ANS1_TAG_OID,der.length,...der])}function encodeVariableLengthInteger(value){let bytes=[],mask=0;do bytes.unshift(value&127|mask),value>>=7,mask=128;while(value>
0);return bytes}}});var require_key=__commonJS({"node_modules/@tufjs/models/dist/utils/key.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.getPublicKey=getPublicKey;var crypto_1=__importDefault(
__require("crypto")),error_1=require_error(),oid_1=require_oid(),ASN1_TAG_SEQUENCE=48,ANS1_TAG_BIT_STRING=3,NULL_BYTE=0,OID_EDDSA="1.3.101.112",OID_EC_PUBLIC_KEY="\
1.2.840.10045.2.1",OID_EC_CURVE_P256V1="1.2.840.10045.3.1.7",OID_EC_CURVE_P384="1.3.132.0.34",PEM_HEADER="-----BEGIN PUBLIC KEY-----";function getPublicKey(keyInfo){
switch(keyInfo.keyType){case"rsa":return getRSAPublicKey(keyInfo);case"ed25519":return getED25519PublicKey(keyInfo);case"ecdsa":case"ecdsa-sha2-nistp256":case"e\
cdsa-sha2-nistp384":return getECDCSAPublicKey(keyInfo);default:throw new error_1.UnsupportedAlgorithmError(`Unsupported key type: ${keyInfo.keyType}`)}}function getRSAPublicKey(keyInfo){
if(!keyInfo.keyVal.startsWith(PEM_HEADER))throw new error_1.CryptoError("Invalid key format");let key=crypto_1.default.createPublicKey(keyInfo.keyVal);switch(keyInfo.
scheme){case"rsassa-pss-sha256":case"rsassa-pss-sha384":case"rsassa-pss-sha512":return{key,hashAlgorithm:keyInfo.scheme.slice(11),padding:crypto_1.default.constants.
RSA_PKCS1_PSS_PADDING};default:throw new error_1.UnsupportedAlgorithmError(`Unsupported RSA scheme: ${keyInfo.scheme}`)}}function getED25519PublicKey(keyInfo){let key;
if(keyInfo.keyVal.startsWith(PEM_HEADER))key=crypto_1.default.createPublicKey(keyInfo.keyVal);else{if(!isHex(keyInfo.keyVal))throw new error_1.CryptoError("Inva\
lid key format");key=crypto_1.default.createPublicKey({key:ed25519.hexToDER(keyInfo.keyVal),format:"der",type:"spki"})}return{key}}function getECDCSAPublicKey(keyInfo){
let namedCurve,curveOID,hashAlgorithm;switch(keyInfo.scheme){case"ecdsa-sha2-nistp256":namedCurve="prime256v1",curveOID=OID_EC_CURVE_P256V1,hashAlgorithm="sha25\
6";break;case"ecdsa-sha2-nistp384":namedCurve="secp384r1",curveOID=OID_EC_CURVE_P384,hashAlgorithm="sha384";break;default:throw new error_1.UnsupportedAlgorithmError(
`Unsupported ECDSA scheme: ${keyInfo.scheme}`)}if(keyInfo.keyType!=="ecdsa"&&keyInfo.keyType!==keyInfo.scheme)throw new error_1.CryptoError("ECDSA key type does\
 not match scheme");let key;if(keyInfo.keyVal.startsWith(PEM_HEADER))key=crypto_1.default.createPublicKey(keyInfo.keyVal);else{if(!isHex(keyInfo.keyVal))throw new error_1.
CryptoError("Invalid key format");key=crypto_1.default.createPublicKey({key:ecdsa.hexToDER(keyInfo.keyVal,curveOID),format:"der",type:"spki"})}if(key.asymmetricKeyType!==
"ec"||key.asymmetricKeyDetails?.namedCurve!==namedCurve)throw new error_1.CryptoError("ECDSA key curve does not match scheme");return{key,hashAlgorithm}}var ed25519={
hexToDER:hex=>{let key=Buffer.from(hex,"hex"),oid=(0,oid_1.encodeOIDString)(OID_EDDSA),elements=Buffer.concat([Buffer.concat([Buffer.from([ASN1_TAG_SEQUENCE]),Buffer.
from([oid.length]),oid]),Buffer.concat([Buffer.from([ANS1_TAG_BIT_STRING]),Buffer.from([key.length+1]),Buffer.from([NULL_BYTE]),key])]);return Buffer.concat([Buffer.
from([ASN1_TAG_SEQUENCE]),Buffer.from([elements.length]),elements])}},ecdsa={hexToDER:(hex,curveOID)=>{let key=Buffer.from(hex,"hex"),bitString=Buffer.concat([Buffer.
from([ANS1_TAG_BIT_STRING]),Buffer.from([key.length+1]),Buffer.from([NULL_BYTE]),key]),oids=Buffer.concat([(0,oid_1.encodeOIDString)(OID_EC_PUBLIC_KEY),(0,oid_1.
encodeOIDString)(curveOID)]),oidSequence=Buffer.concat([Buffer.from([ASN1_TAG_SEQUENCE]),Buffer.from([oids.length]),oids]);return Buffer.concat([Buffer.from([ASN1_TAG_SEQUENCE]),
Buffer.from([oidSequence.length+bitString.length]),oidSequence,bitString])}},isHex=key=>/^[0-9a-fA-F]+$/.test(key)}});var require_key2=__commonJS({"node_modules/@tufjs/models/dist/key.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.Key=void 0;var util_1=__importDefault(__require("util")),
error_1=require_error(),utils_1=require_utils(),key_1=require_key(),Key=class _Key{keyID;keyType;scheme;keyVal;unrecognizedFields;constructor(options){let{keyID,
keyType,scheme,keyVal,unrecognizedFields}=options;this.keyID=keyID,this.keyType=keyType,this.scheme=scheme,this.keyVal=keyVal,this.unrecognizedFields=unrecognizedFields||
{}}verifySignature(metadata){let signature=metadata.signatures[this.keyID];if(!signature)throw new error_1.UnsignedMetadataError("no signature for key found in \
metadata");if(!this.keyVal.public)throw new error_1.UnsignedMetadataError("no public key found");let publicKey=(0,key_1.getPublicKey)({keyType:this.keyType,scheme:this.
scheme,keyVal:this.keyVal.public}),signedData=metadata.signed.toJSON();try{if(!utils_1.crypto.verifySignature(signedData,publicKey,signature.sig))throw new error_1.
UnsignedMetadataError(`failed to verify ${this.keyID} signature`)}catch(error){throw error instanceof error_1.UnsignedMetadataError?error:new error_1.UnsignedMetadataError(
`failed to verify ${this.keyID} signature`)}}equals(other){return other instanceof _Key?this.keyID===other.keyID&&this.keyType===other.keyType&&this.scheme===other.
scheme&&util_1.default.isDeepStrictEqual(this.keyVal,other.keyVal)&&util_1.default.isDeepStrictEqual(this.unrecognizedFields,other.unrecognizedFields):!1}toJSON(){
return{keytype:this.keyType,scheme:this.scheme,keyval:this.keyVal,...this.unrecognizedFields}}static fromJSON(keyID,data){let{keytype,scheme,keyval,...rest}=data;
if(typeof keytype!="string")throw new TypeError("keytype must be a string");if(typeof scheme!="string")throw new TypeError("scheme must be a string");if(!utils_1.
guard.isStringRecord(keyval))throw new TypeError("keyval must be a string record");return new _Key({keyID,keyType:keytype,scheme,keyVal:keyval,unrecognizedFields:rest})}};
exports.Key=Key}});var require_commonjs=__commonJS({"node_modules/balanced-match/dist/commonjs/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.range=exports.balanced=void 0;var balanced=(a,b,str)=>{let ma=a instanceof RegExp?maybeMatch(a,str):a,mb=b instanceof RegExp?maybeMatch(b,str):b,r=ma!==
null&&mb!=null&&(0,exports.range)(ma,mb,str);return r&&{start:r[0],end:r[1],pre:str.slice(0,r[0]),body:str.slice(r[0]+ma.length,r[1]),post:str.slice(r[1]+mb.length)}};
exports.balanced=balanced;var maybeMatch=(reg,str)=>{let m=str.match(reg);return m?m[0]:null},range=(a,b,str)=>{let begs,beg,left,right,result,ai=str.indexOf(a),
bi=str.indexOf(b,ai+1),i=ai;if(ai>=0&&bi>0){if(a===b)return[ai,bi];for(begs=[],left=str.length;i>=0&&!result;){if(i===ai)begs.push(i),ai=str.indexOf(a,i+1);else if(begs.
length===1){let r=begs.pop();r!==void 0&&(result=[r,bi])}else beg=begs.pop(),beg!==void 0&&beg<left&&(left=beg,right=bi),bi=str.indexOf(b,i+1);i=ai<bi&&ai>=0?ai:
bi}begs.length&&right!==void 0&&(result=[left,right])}return result};exports.range=range}});var require_commonjs2=__commonJS({"node_modules/brace-expansion/dist/commonjs/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.EXPANSION_MAX_STEPS=exports.EXPANSION_MAX_REWRITES=exports.EXPANSION_MAX_DEPTH=exports.EXPANSION_MAX_LENGTH=exports.EXPANSION_MAX=void 0;exports.expand=
expand;exports.default=expand;var balanced_match_1=require_commonjs(),escSlash="\0SLASH"+Math.random().toFixed(16)+"",escOpen="\0OPEN"+Math.random().toFixed(16)+
"",escClose="\0CLOSE"+Math.random().toFixed(16)+"",escComma="\0COMMA"+Math.random().toFixed(16)+"",escPeriod="\0PERIOD"+Math.random().toFixed(16)+"",escRewrittenClose="\
\0RCLOS"+Math.random().toFixed(16)+"",escSlashPattern=new RegExp(escSlash,"g"),escOpenPattern=new RegExp(escOpen,"g"),escClosePattern=new RegExp(escClose,"g"),
escCommaPattern=new RegExp(escComma,"g"),escPeriodPattern=new RegExp(escPeriod,"g"),escRewrittenClosePattern=new RegExp(escRewrittenClose,"g"),slashPattern=/\\\\/g,
openPattern=/\\{/g,closePattern=/\\}/g,commaPattern=/\\,/g,periodPattern=/\\\./g;exports.EXPANSION_MAX=1e5;exports.EXPANSION_MAX_LENGTH=4e6;exports.EXPANSION_MAX_DEPTH=
1e3;exports.EXPANSION_MAX_REWRITES=1e3;exports.EXPANSION_MAX_STEPS=2e7;var CALL_STEPS=16;function numeric(str){return isNaN(str)?str.charCodeAt(0):parseInt(str,
10)}function escapeBraces(str){return str.indexOf("\\")===-1?str:str.replace(slashPattern,escSlash).replace(openPattern,escOpen).replace(closePattern,escClose).
replace(commaPattern,escComma).replace(periodPattern,escPeriod)}function unescapeBraces(str){return str.indexOf("\0")===-1?str:str.replace(escSlashPattern,"\\").
replace(escOpenPattern,"{").replace(escClosePattern,"}").replace(escRewrittenClosePattern,"}").replace(escCommaPattern,",").replace(escPeriodPattern,".")}function pushAll(target,items){
for(let i=0;i<items.length;i++)target.push(items[i])}function unescapedLength(str,budget){return budget.escaped||budget.rewrote?unescapeBraces(str).length:str.length}
function balancedWithBudget(str,masked,budget){if(budget.remaining<0)return;let r=(0,balanced_match_1.range)("{","}",masked),unmatched=r!==void 0&&masked.indexOf(
"{")<r[0];if(budget.remaining-=r&&!unmatched?r[1]+1:str.length,!(!r||budget.remaining<0))return{end:r[1],pre:str.slice(0,r[0]),body:str.slice(r[0]+1,r[1]),post:str.
slice(r[1]+1),unmatched}}function maskUnmatchedOpens(masked,budget){budget.remaining-=masked.length;let open=[];for(let i=0;i<masked.length;i++){let c=masked.charCodeAt(
i);c===123?open.push(i):c===125&&open.length&&open.pop()}let out="",last=0;for(let i=0;i<open.length;i++){let at=open[i];out+=masked.slice(last,at)+"\0",last=at+
1}return out+masked.slice(last)}function commaSetFollows(str,budget){if(budget.remaining-=str.length,budget.remaining<0)return!1;let close=!1;for(let i=str.length-
1;i>=0;i--){let c=str.charCodeAt(i);if(c===125)close=!0;else if(c===10||c===13||c===8232||c===8233)close=!1;else if(c===44&&close&&str.charCodeAt(i+1)!==44)return!0}
return!1}var numericSequencePattern=/^[-+]?\d+\.\.[-+]?\d+(?:\.\.[-+]?\d+)?$/,alphaSequencePattern=/^[a-zA-Z]\.\.[a-zA-Z](?:\.\.[-+]?\d+)?$/;function scanLiteralBody(body,maxInnerDepth,budget){
if(body.indexOf("..")===-1||(budget.remaining-=body.length,budget.remaining<0))return"none";let frames=[],hasNested=!1;for(let i=0;i<body.length;i++){let c=body.
charCodeAt(i);if(c===123){let top=frames[frames.length-1];top&&(top.hasChild=!0),frames.push({start:i,dollar:i>0&&body.charCodeAt(i-1)===36,hasChild:!1,hasSeqDots:!1,
hasValid:!1})}else if(c===125){let frame=frames.pop();if(!frame)continue;let frameDepth=frames.length+1,expands=!1;if(!frame.dollar){if(frame.hasChild)expands=!frame.
hasSeqDots&&frame.hasValid;else if(frame.hasSeqDots&&frameDepth<=maxInnerDepth){let inner=body.slice(frame.start+1,i);expands=numericSequencePattern.test(inner)||
alphaSequencePattern.test(inner)}}if(expands){let parent=frames[frames.length-1];parent?parent.hasValid=!0:hasNested=!0}}else if(c===46&&body.charCodeAt(i+1)===
46){let top=frames[frames.length-1];if(top)body.charCodeAt(i+2)!==125&&!body.startsWith(escRewrittenClose,i+2)&&(top.hasSeqDots=!0);else if(i+2<body.length&&!body.
startsWith(escRewrittenClose,i+2))return"topLevelSeq"}}return hasNested?"nestedSeq":"none"}function runsPast(str,budget){let limit=Math.min(str.length,budget.remaining+
1),depth=0,separated=!1;for(let i=0;i<limit;i++){let c=str.charCodeAt(i);if(c===123)depth++;else if(c===125){if(depth>0)depth--;else if(separated)return budget.
remaining-=i+1,i}else depth===0&&(c===44||c===46&&str.charCodeAt(i+1)===46&&str.charCodeAt(i+2)!==125&&!str.startsWith(escRewrittenClose,i+2))&&(separated=!0)}return budget.
remaining-=str.length,-1}function parseCommaParts(str,budget){let parts=[],carry="";for(;;){let m=balancedWithBudget(str,str,budget);if(budget.remaining<0)return;
if(!m){let tail=str.split(",");return tail[0]=carry+tail[0],pushAll(parts,tail),parts}let{pre,body,post}=m,p=pre.split(",");if(p[0]=carry+p[0],p[p.length-1]+="{"+
body+"}",!post.length)return pushAll(parts,p),parts;carry=p.pop(),pushAll(parts,p),str=post}}function bound(value,fallback){return value===void 0||isNaN(value)?
fallback:value}function expand(str,options={}){if(!str)return[];let max=bound(options.max,exports.EXPANSION_MAX),maxLength=bound(options.maxLength,exports.EXPANSION_MAX_LENGTH),
maxDepth=bound(options.maxDepth,exports.EXPANSION_MAX_DEPTH),maxRewrites=bound(options.maxRewrites,exports.EXPANSION_MAX_REWRITES),maxSteps=bound(options.maxSteps,
exports.EXPANSION_MAX_STEPS);str.slice(0,2)==="{}"&&(str="\\{\\}"+str.slice(2));let escaped=escapeBraces(str),budget={remaining:maxSteps,rewrote:!1,escaped:escaped!==
str},out=expand_(escaped,max,maxLength,maxDepth,0,maxRewrites,budget,!0);return escaped===str&&!budget.rewrote?out:out.map(unescapeBraces)}function embrace(str){
return"{"+str+"}"}function isPadded(el){return/^-?0\d/.test(el)}function lte(i,y){return i<=y}function gte(i,y){return i>=y}function combine(acc,accLengths,pre,values,max,maxLength,dropEmpties,budget,lengths=[]){
let out=[],length=0,nonEmpty,measure=budget.escaped||budget.rewrote,preLength=unescapedLength(pre,budget),valueLengths=[],nonEmptyLengths=[];outer:for(let a=0;a<
acc.length;a++){let prefix=acc[a]+pre,prefixLength=measure?(accLengths[a]??acc[a].length)+preLength:prefix.length,vs=values,vLengths=valueLengths;dropEmpties&&!prefix&&
(nonEmpty||(nonEmpty=values.filter(v=>v)),vs=nonEmpty,vLengths=nonEmptyLengths);for(let v=0;v<vs.length;v++){if(out.length>=max)break outer;let value=vs[v],valueLength=measure?
vLengths[v]??=unescapeBraces(value).length:value.length,expansionLength=prefixLength+valueLength;if(length+expansionLength>maxLength)break outer;out.push(prefix+
value),measure&&lengths.push(expansionLength),length+=expansionLength}}return budget.remaining-=out.length,out}function expandSequence(body,isAlphaSequence,max,maxLength,budget){
let n=body.split(/\.\./),N=[];if(n[0]===void 0||n[1]===void 0)return N;let x=numeric(n[0]),y=numeric(n[1]),width=Math.max(n[0].length,n[1].length),incr=n.length===
3&&n[2]!==void 0?Math.max(Math.abs(numeric(n[2])),1):1,test=lte;y<x&&(incr*=-1,test=gte);let pad=isPadded(n[0])||isPadded(n[1]),cost=pad?width:1,length=0;for(let i=x;test(
i,y)&&N.length<max;i+=incr){if(budget.remaining-=cost,budget.remaining<0)return;let c;if(isAlphaSequence)c=String.fromCharCode(i),c==="\\"&&(c="");else if(c=String(
i),pad){let need=width-c.length;if(need>0){let z=new Array(need+1).join("0");i<0?c="-"+z+c.slice(1):c=z+c}}if(length+c.length>maxLength)break;N.push(c),length+=
c.length}return N}function expand_(str,max,maxLength,maxDepth,depth,maxRewrites,budget,isTop){if(budget.remaining-=CALL_STEPS,depth>maxDepth)return[str];let acc=[
""],accLengths=[],rewrites=0,dropEmpties=!1,firstGroup=!0,masked=str,noCommaSet=!1,noRunsPast=!1,pending="";for(;;){let m=balancedWithBudget(str,masked,budget);
if(!m){let tail=pending+str;return combine(acc,accLengths,tail,[""],max,maxLength,dropEmpties,budget)}m.unmatched&&(masked=maskUnmatchedOpens(masked,budget));let pre=pending+
m.pre,literal=()=>combine(acc,accLengths,pre+"{"+m.body+"}"+m.post,[""],max,maxLength,dropEmpties,budget);if(/\$$/.test(m.pre)){pending="";let lengths2=[];if(acc=
combine(acc,accLengths,pre+"{"+m.body+"}",[""],max,maxLength,dropEmpties&&!m.post.length,budget,lengths2),accLengths=lengths2,firstGroup=!1,!m.post.length)break;
str=m.post,masked=masked.slice(m.end+1);continue}let isNumericSequence=numericSequencePattern.test(m.body),isAlphaSequence=alphaSequencePattern.test(m.body),isSequence=isNumericSequence||
isAlphaSequence,isOptions=m.body.indexOf(",")>=0;if(!isSequence&&!isOptions){let bodyInfo=scanLiteralBody(m.body,maxDepth-depth,budget);if(budget.remaining<0)return literal();
if(m.post.length&&bodyInfo!=="topLevelSeq"){if(!noCommaSet&&rewrites<maxRewrites){if(commaSetFollows(m.post,budget)){rewrites++,budget.rewrote=!0,str=m.pre+"{"+
m.body+escRewrittenClose+m.post,masked=masked.slice(0,m.end)+escRewrittenClose+masked.slice(m.end+1),isTop=!0;continue}if(budget.remaining<0)return literal();noCommaSet=
!0}if(!noRunsPast){let past=runsPast(m.post,budget);if(budget.remaining<0)return literal();if(past>=0){firstGroup=!1,pending=pre+"{"+m.body+"}"+m.post.slice(0,past+
1),str=m.post.slice(past+1),masked=masked.slice(m.end+1+past+1);continue}noRunsPast=!0}}if(bodyInfo==="nestedSeq"){let inner=expand_(m.body,max,maxLength,maxDepth,
depth+1,maxRewrites,budget,!1);if(budget.remaining<0)return literal();pending="",firstGroup=!1;let lengths2=[],next2=combine(acc,accLengths,pre,inner.map(embrace),
max,maxLength,dropEmpties&&!m.post.length,budget,lengths2);if(budget.remaining<0)return literal();if(acc=next2,accLengths=lengths2,!m.post.length)break;str=m.post,
masked=masked.slice(m.end+1);continue}firstGroup=!1,pending=pre+"{"+m.body+"}",str=m.post,masked=masked.slice(m.end+1);continue}pending="",firstGroup&&(dropEmpties=
isTop&&!isSequence,firstGroup=!1);let values;if(isSequence){if(values=expandSequence(m.body,isAlphaSequence,max,maxLength,budget),!values)return literal()}else{
let n=parseCommaParts(m.body,budget);if(!n)return literal();if(n.length===1&&n[0]!==void 0){if(n=expand_(n[0],max,maxLength,maxDepth,depth+1,maxRewrites,budget,
!1).map(embrace),budget.remaining<0)return literal();if(n.length===1){let lengths2=[],next2=combine(acc,accLengths,pre+n[0],[""],max,maxLength,dropEmpties&&!m.post.
length,budget,lengths2);if(budget.remaining<0)return literal();if(acc=next2,accLengths=lengths2,!m.post.length)break;str=m.post,masked=masked.slice(m.end+1);continue}}
let dropsEmpties=dropEmpties&&!m.post.length&&!pre;for(let d=0;dropsEmpties&&d<acc.length;d++)acc[d]&&(dropsEmpties=!1);values=[];let valuesLength=0;outer:for(let j=0;j<
n.length;j++){let expanded=expand_(n[j],max,maxLength,maxDepth,depth+1,maxRewrites,budget,!1);if(budget.remaining<0)return literal();for(let k=0;k<expanded.length;k++){
let v=expanded[k];if(dropsEmpties&&!v)continue;let vLength=unescapedLength(v,budget);if(values.length>=max||valuesLength+vLength>maxLength)break outer;values.push(
v),valuesLength+=vLength}}}let lengths=[],next=combine(acc,accLengths,pre,values,max,maxLength,dropEmpties&&!m.post.length,budget,lengths);if(budget.remaining<0)
return literal();if(acc=next,accLengths=lengths,!m.post.length)break;str=m.post,masked=masked.slice(m.end+1)}return acc}}});var require_numeric_range=__commonJS({"node_modules/@isaacs/nonrecursive-glob-match/dist/commonjs/numeric-range.js"(exports){"use strict";Object.defineProperty(
exports,"__esModule",{value:!0});exports.numericRange=void 0;var digit=(a,b)=>a===b?{t:"lit",ch:String(a)}:{t:"class",re:new RegExp(`^[${a}-${b}]$`)},prefix=(d,alts)=>alts.
map(s=>[digit(d,d),...s]),fixed=(a,b)=>{let i=0;for(;i<a.length&&a[i]===b[i];)i++;if(i){let head=Array.from(a.slice(0,i),d=>digit(+d,+d));return fixed(a.slice(i),
b.slice(i)).map(s=>[...head,...s])}if(!a)return[[]];let lo=+a[0],hi=+b[0],ra=a.slice(1),rb=b.slice(1),zeros="0".repeat(ra.length),nines="9".repeat(ra.length),out=[];
ra!==zeros&&out.push(...prefix(lo++,fixed(ra,nines)));let last=rb===nines?[]:prefix(hi--,fixed(zeros,rb));return lo<=hi&&out.push([digit(lo,hi),...Array.from(ra,
()=>digit(0,9))]),out.push(...last),out},nonneg=(a,b,width)=>{if(width)return fixed(String(a).padStart(width,"0"),String(b).padStart(width,"0"));let out=[];for(let len=String(
a).length;len<=String(b).length;len++){let lo=Math.max(a,len===1?0:10**(len-1)),hi=Math.min(b,10**len-1);out.push(...fixed(String(lo),String(hi)))}return out},numericRange=(loStr,hiStr)=>{
let lo=Number(loStr),hi=Number(hiStr);if(!Number.isSafeInteger(lo)||!Number.isSafeInteger(hi))return;lo>hi&&([lo,hi]=[hi,lo]);let width=/^-?0\d/.test(loStr)||/^-?0\d/.
test(hiStr)?Math.max(loStr.length,hiStr.length):0,out=[];if(lo<0){let neg=nonneg(Math.max(-hi,1),-lo,width&&width-1);out.push(...neg.map(s=>[{t:"lit",ch:"-"},...s]))}
return hi>=0&&out.push(...nonneg(Math.max(lo,0),hi,width)),out};exports.numericRange=numericRange}});var require_parse_class=__commonJS({"node_modules/@isaacs/nonrecursive-glob-match/dist/commonjs/parse-class.js"(exports){"use strict";Object.defineProperty(exports,
"__esModule",{value:!0});exports.parseClass=void 0;var posixClasses={"[:alnum:]":["\\p{L}\\p{Nl}\\p{Nd}"],"[:alpha:]":["\\p{L}\\p{Nl}"],"[:ascii:]":["\\x00-\\x7f"],
"[:blank:]":["\\p{Zs}\\t"],"[:cntrl:]":["\\p{Cc}"],"[:digit:]":["\\p{Nd}"],"[:graph:]":["\\p{Z}\\p{C}",!0],"[:lower:]":["\\p{Ll}"],"[:print:]":["\\p{C}",!0],"[:\
punct:]":["\\p{P}\\p{S}"],"[:space:]":["\\p{Z}\\t\\r\\n\\v\\f"],"[:upper:]":["\\p{Lu}"],"[:word:]":["\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}"],"[:xdigit:]":["A-Fa-f0-9"]},braceEscape=s=>s.
replace(/[[\]\\-]/g,"\\$&"),noMatch=/$./,parseClass=(glob,position,nocase=!1,form)=>{let norm=c=>{let n=form?c.normalize(form):c;return[...n].length===1?n:c},pos=position;
if(glob.charAt(pos)!=="[")throw new Error("not in a brace expression");let ranges=[],negs=[],i=pos+1,sawStart=!1,escaping=!1,negate=!1,endPos=pos,rangeStart="";
WHILE:for(;i<glob.length;){let c=String.fromCodePoint(glob.codePointAt(i));if((c==="!"||c==="^")&&i===pos+1){negate=!0,i++;continue}if(c==="]"&&sawStart&&!escaping){
endPos=i+1;break}if(sawStart=!0,c==="\\"&&!escaping){escaping=!0,i++;continue}if(c==="["&&!escaping){for(let[cls,[unip,neg]]of Object.entries(posixClasses))if(glob.
startsWith(cls,i)){if(rangeStart)return[noMatch,glob.length-pos];i+=cls.length,neg?negs.push(unip):ranges.push(unip);continue WHILE}}escaping=!1;let n=norm(c);if(rangeStart){
n.codePointAt(0)>rangeStart.codePointAt(0)?ranges.push(braceEscape(rangeStart)+"-"+braceEscape(n)):n===rangeStart&&ranges.push(braceEscape(n)),rangeStart="",i+=
c.length;continue}if(glob.startsWith("-]",i+c.length)){ranges.push(braceEscape(n+"-")),i+=c.length+1;continue}if(glob.startsWith("-",i+c.length)){rangeStart=n,i+=
c.length+1;continue}ranges.push(braceEscape(n)),i+=c.length}if(endPos<i)return[noMatch,0];if(!ranges.length&&!negs.length)return[noMatch,glob.length-pos];let sranges="\
["+(negate?"^":"")+ranges.join("")+"]",snegs="["+(negate?"":"^")+negs.join("")+"]",comb="^"+(ranges.length&&negs.length?"("+sranges+"|"+snegs+")":ranges.length?
sranges:snegs);return[new RegExp(comb,nocase?"iu":"u"),endPos-pos]};exports.parseClass=parseClass}});var require_commonjs3=__commonJS({"node_modules/@isaacs/nonrecursive-glob-match/dist/commonjs/index.js"(exports){"use strict";Object.defineProperty(exports,"__e\
sModule",{value:!0});exports.Matcher=void 0;var numeric_range_js_1=require_numeric_range(),parse_class_js_1=require_parse_class(),MATCH={t:"match",id:0},extTypes="\
!?+*@",lit=ch=>({t:"lit",ch}),reEscape=s=>s.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&"),newFoldRe=s=>new RegExp(`^${reEscape(s)}$`,"iu"),foldCache=new Map,foldRe=ch=>{
let re=foldCache.get(ch);return re||(re=newFoldRe(ch),foldCache.size>=1e3&&foldCache.clear(),foldCache.set(ch,re)),re},litMatch=(l,c)=>{if(c===l.ch)return!0;if(!l.
re)return!1;let code=c.charCodeAt(0);if(code>=128)return l.re.test(c);let ascii=l.ascii??=new Uint8Array(128);return ascii[code]||=l.re.test(c)?1:2,ascii[code]===
1},tokenize=(p,nocase,noext,form,mark)=>{let toks=[];for(let i=0;i<p.length;){let c=String.fromCodePoint(p.codePointAt(i));if(mark){let m=c==="\\"&&p.startsWith(
mark,i+1)?1:0;if(m||c===mark){let start=i+m+mark.length,end=p.indexOf(mark,start),r=/^(-?\d+)\.\.(-?\d+)$/.exec(p.slice(start,end)),alts=end!==-1&&r&&(0,numeric_range_js_1.
numericRange)(r[1],r[2]);if(alts){toks.push({t:"ext",type:"@",alts}),i=end+mark.length;continue}}}if(c==="\\"){let e=p.codePointAt(i+1),ch=e===void 0?c:String.fromCodePoint(
e);toks.push(lit(ch)),i+=1+ch.length;continue}if(c==="["){let[re,consumed]=(0,parse_class_js_1.parseClass)(p,i,nocase,form);if(consumed){toks.push({t:"class",re}),
i+=consumed;continue}}if(!noext&&extTypes.includes(c)&&p[i+1]==="("){toks.push({t:"open",type:c}),i+=2;continue}toks.push(!noext&&c==="|"?{t:"bar"}:!noext&&c===
")"?{t:"close"}:c==="*"?{t:"star"}:c==="?"?{t:"any"}:lit(c)),i+=c.length}return toks},pair=toks=>{let pairs=new Map,stack=[];return toks.forEach((tok,i)=>{tok.t===
"open"?stack.push(i):tok.t==="close"&&stack.length&&pairs.set(stack.pop(),i)}),pairs},build=(toks,pairs,start,end,top)=>{let seq=[],alts=[seq];for(let i=start;i<
end;i++){let tok=toks[i],close=pairs.get(i);if(tok.t==="open"&&close!==void 0){let sub=build(toks,pairs,i+1,close,!1);seq.push({t:"ext",type:tok.type,alts:sub}),
i=close}else tok.t==="bar"&&!top?alts.push(seq=[]):tok.t==="open"?seq.push(lit(tok.type),lit("(")):tok.t==="bar"?seq.push(lit("|")):tok.t==="close"?seq.push(lit(
")")):seq.push(tok)}return alts},normalize=(items,form)=>{let out=[],run="",flush=()=>{for(let ch of run.normalize(form))out.push(lit(ch));run=""};for(let it of items){
if(it.t==="lit"){run+=it.ch;continue}flush(),out.push(it.t==="ext"?{...it,alts:it.alts.map(a=>normalize(a,form))}:it)}return flush(),out},compile=(items,nocase)=>{
let id=1,split=out=>({t:"split",id:id++,out}),seq=(items2,next)=>items2.reduceRight((next2,it)=>item(it,next2),next),item=(it,next)=>{switch(it.t){case"lit":let re=nocase?
foldRe(it.ch):void 0;return{t:"lit",id:id++,ch:it.ch,re,next};case"any":case"star":return{t:it.t,id:id++,next};case"class":return{t:"class",id:id++,re:it.re,next}}
let alts=next2=>it.alts.map(a=>seq(a,next2));switch(it.type){case"@":return split(alts(next));case"?":return split([next,...alts(next)]);case"!":return{t:"neg",
id:id++,sub:split(alts(MATCH)),next}}let after=split([]),entry=split(alts(after));return after.out.push(next,entry),it.type==="*"?after:entry};return[seq(items,
MATCH),id]},show=start=>{let lines=[],seen=new Set,ref=n=>n.t==="match"?"match":String(n.id),walk=(n,indent)=>{if(n.t==="match"||seen.has(n))return;seen.add(n);
let line=desc=>lines.push(`${indent}${n.id}: ${desc}`);switch(n.t){case"split":line(`split -> ${n.out.map(ref).join(", ")}`);for(let o of n.out)walk(o,indent);return;case"\
neg":return line(`!(${ref(n.sub)}) -> ${ref(n.next)}`),walk(n.sub,indent+"  "),walk(n.next,indent);case"lit":line(`${JSON.stringify(n.ch)} -> ${ref(n.next)}`);break;case"\
class":line(`${n.re} -> ${ref(n.next)}`);break;default:line(`${n.t==="any"?"?":"*"} -> ${ref(n.next)}`)}walk(n.next,indent)};return walk(start,""),[`start -> ${ref(
start)}`,...lines].join(`
`)},State=class{gen;threads=[];match=!1;runs=[];ids=[];constructor(gen){this.gen=gen}get dead(){return!this.threads.length&&!this.match&&!this.runs.length}},work=0,
maxWork=0,WORK_PER_CHAR_NODE=16,MAX_WORK=1<<22,tick=(n=1)=>{if((work+=n)>maxWork)throw new RangeError("pattern is too complex to match")},sameState=(a,b)=>(tick(),
a.ids.length!==b.ids.length||a.runs.length!==b.runs.length||a.ids.some((id,i)=>id!==b.ids[i])?!1:a.runs.every(r=>b.runs.some(o=>o.neg===r.neg&&sameState(o.state,
r.state)))),marks=size=>({has:new Float64Array(size),seen:new Float64Array(size),gen:0}),Sim=class{dots;dotStart;#marks;constructor(dots,dotStart,marks2){this.dots=
dots,this.dotStart=dotStart,this.#marks=marks2}state(){return new State(++this.#marks.gen)}done(state){return tick(state.threads.length+1),state.ids=state.threads.
map(n=>n.id).sort((a,b)=>a-b),state.match&&state.ids.unshift(MATCH.id),state}#visit(state,node){let{seen}=this.#marks;return seen[node.id]===state.gen?!1:(seen[node.
id]=state.gen,!0)}#addThread(state,node){let{has}=this.#marks;return has[node.id]===state.gen?!1:(has[node.id]=state.gen,state.threads.push(node),!0)}restricted(i,top){
return top&&(this.dots||this.dotStart&&i===0)}add(state,node,i,top){switch(tick(),node.t){case"split":if(!this.#visit(state,node))return;for(let o of node.out)this.
add(state,o,i,top);return;case"neg":if(!this.#visit(state,node))return;let sub=this.state();return this.add(sub,node.sub,i,!1),this.done(sub),this.addRun(state,
{t:"run",neg:node,state:sub},i,top);case"star":if(this.restricted(i,top))return;this.#addThread(state,node)&&this.add(state,node.next,i,top);return;case"match":
state.match=!0;return;default:this.#addThread(state,node)}}addRun(state,run,i,top){for(let r of state.runs)if(r.neg===run.neg&&sameState(r.state,run.state))return;
state.runs.push(run),run.state.match||this.add(state,run.neg.next,i,top)}step(state,c,i,top){let next=this.state();for(let th of state.threads)switch(th.t){case"\
lit":litMatch(th,c)&&this.add(next,th.next,i+1,top);break;case"any":this.restricted(i,top)||this.add(next,th.next,i+1,top);break;case"class":!this.restricted(i,
top)&&th.re.test(c)&&this.add(next,th.next,i+1,top);break;case"star":this.restricted(i,top)||this.add(next,th,i+1,top)}if(!this.restricted(i,top))for(let run of state.
runs){if(run.state.dead){this.addRun(next,run,i+1,top);continue}let sub=this.step(run.state,c,i,!1);this.addRun(next,{t:"run",neg:run.neg,state:sub},i+1,top)}return this.
done(next)}},stateKey=state=>{tick(state.ids.length+1);let ids=state.ids.join();if(!state.runs.length)return ids;let runs=state.runs.map(r=>`${r.neg.id}(${stateKey(
r.state)})`);return`${ids}|${runs.sort().join("|")}`},DFA_BUDGET=1<<18,Dfa=class{#start;#states=new Map;#size=0;#plain;#dotStart;#sim;#dotSim;constructor(start,marks2){
this.#start=start,this.#sim=new Sim(!1,!1,marks2),this.#dotSim=new Sim(!1,!0,marks2)}#make(state){return{state,match:state.match,dead:state.dead,next:new Map}}#intern(state){
let key=stateKey(state),found=this.#states.get(key);if(found)return found;this.#size>DFA_BUDGET&&this.#clear();let d=this.#make(state);return this.#states.set(key,
d),this.#size+=key.length+1,d}#clear(){this.#states.clear(),this.#size=0,this.#plain=void 0,this.#dotStart=void 0}start(dotStart){if(dotStart){if(this.#dotStart)
return this.#dotStart;let state2=this.#dotSim.state();return this.#dotSim.add(state2,this.#start,0,!0),this.#dotStart=this.#make(this.#dotSim.done(state2))}if(this.#plain)
return this.#plain;let state=this.#sim.state();return this.#sim.add(state,this.#start,0,!0),this.#plain=this.#intern(this.#sim.done(state))}next(d,c){let code=c.
charCodeAt(0),found=code<128?void 0:d.next.get(c);if(found)return found;let n=d===this.#dotStart?this.#intern(this.#dotSim.step(d.state,c,0,!0)):this.#intern(this.#sim.
step(d.state,c,1,!0));return code<128?(d.ascii||(d.ascii=new Array(128),this.#size+=128),d.ascii[code]=n):d.next.set(c,n),this.#size++,n}},linear=start=>{let nodes=[];
for(let n=start;n.t!=="match";n=n.next){if(n.t==="split"||n.t==="neg")return;nodes.push(n)}return nodes},testLinear=(nodes,chars,start,end)=>{let lastStar=nodes.
length-1;for(;lastStar>=0&&nodes[lastStar].t!=="star";)lastStar--;let ni=0,ci=start,starNi=-1,starCi=0;for(;ci<end;){let n=nodes[ni];if(n?.t==="star"){if(ni===lastStar){
let at=end-(nodes.length-++ni);if(at<ci)return!1;ci=at,starNi=-1;continue}starNi=ni++,starCi=ci;continue}let c=chars[ci];if(n&&(n.t==="any"||n.t==="lit"&&litMatch(
n,c)||n.t==="class"&&n.re.test(c))){ni++,ci++;continue}if(starNi===-1)return!1;ni=starNi+1,ci=++starCi}for(;nodes[ni]?.t==="star";)ni++;return ni===nodes.length},
lengths=items=>{let min=0,max=0;for(let it of items){let[lo,hi]=itemLengths(it);min+=lo,max+=hi}return[min,max]},itemLengths=it=>{if(it.t==="star")return[0,1/0];
if(it.t!=="ext")return[1,1];if(it.type==="!")return[0,1/0];let alts=it.alts.map(lengths),min=Math.min(...alts.map(a=>a[0])),max=Math.max(...alts.map(a=>a[1])),loop=max===
0?0:1/0;return it.type==="@"?[min,max]:it.type==="?"?[0,max]:it.type==="*"?[0,loop]:[min,loop]},hasAffix=(lits,chars,start)=>{for(let j=0;j<lits.length;j++)if(!litMatch(
lits[j],chars[start+j]))return!1;return!0},slashOrSurrogate=/[/\ud800-\udfff]/,surrogate=/[\ud800-\udfff]/,codePoints=s=>surrogate.test(s)?[...s]:s,noSlash=s=>{
if(s.includes("/"))throw new Error("can only match a single path portion, got: "+s)},Matcher=class{pattern;options;#start;#size;#marks;#dotsSim;#literal;#literalFold=!1;#literalRe;#linear;#wild=!1;#min=0;#max=1/0;#prefix=[];#suffix=[];#prefixStr;#suffixStr;#affix=!1;#dfa;#form;constructor(pattern,options={}){
if(pattern.includes("/"))throw new Error("can only match a single path portion, got pattern: "+pattern);this.pattern=pattern,this.options=options;let{nocase=!1,
noext=!1,normalize:n}=options;this.#form=n===!0?"NFC":n||void 0;let literal=/^[?*+@]\(\)$/.test(pattern),toks=tokenize(pattern,nocase,noext||literal,this.#form,
options.rangeMark),[items]=build(toks,pair(toks),0,toks.length,!0);this.#form&&(items=normalize(items,this.#form));let[start,size]=compile(items,nocase);if(this.#start=
start,this.#size=size,items.every(it=>it.t==="lit"))this.#literal=items.map(it=>it.ch).join(""),this.#literalFold=nocase;else{let lit2=it=>it.t!=="lit"?void 0:nocase?
{ch:it.ch,re:foldRe(it.ch)}:{ch:it.ch};for(let it of items){let l=lit2(it);if(!l)break;this.#prefix.push(l)}for(let j=items.length-1;j>=0;j--){let l=lit2(items[j]);
if(!l)break;this.#suffix.unshift(l)}this.#affix=!!(this.#prefix.length||this.#suffix.length),nocase||(this.#prefixStr=this.#prefix.map(l=>l.ch).join(""),this.#suffixStr=
this.#suffix.map(l=>l.ch).join("")),this.#linear=linear(this.#start)?.slice(this.#prefix.length,-this.#suffix.length||void 0),this.#wild=!!this.#linear?.every(n2=>n2.
t==="star"||n2.t==="any");let[min,max]=lengths(items);this.#min=min,this.#max=max}}test(s){return this.#form?(noSlash(s),this.#test(s.normalize(this.#form))):slashOrSurrogate.
test(s)?(noSlash(s),this.#test(s,[...s])):this.#test(s,s)}testUnchecked(s){return this.#test(this.#form?s.normalize(this.#form):s)}#test(s,chars){if(this.#literal!==
void 0)return this.#literalFold?(this.#literalRe??=newFoldRe(this.#literal)).test(s):s===this.#literal;let min=this.#min,max=this.#max;if(chars===void 0){let most=s.
length,least=most+1>>1;if(most<min||least>max)return!1;(least<min||most>max)&&(chars=codePoints(s))}if(chars!==void 0&&(chars.length<min||chars.length>max))return!1;
let prefix=this.#prefix.length;if(this.#affix)if(this.#prefixStr!==void 0&&this.#suffixStr!==void 0){if(!s.startsWith(this.#prefixStr)||!s.endsWith(this.#suffixStr))
return!1}else{chars??=codePoints(s);let end=chars.length-this.#suffix.length;if(!hasAffix(this.#prefix,chars,0)||!hasAffix(this.#suffix,chars,end))return!1}let dotStart=!this.
options.dot&&s.startsWith(".");if(this.#linear){if(s==="."||s===".."||dotStart&&!prefix)return!1;if(this.#wild)return!0;chars??=codePoints(s);let end=chars.length-
this.#suffix.length;return testLinear(this.#linear,chars,prefix,end)}if(chars??=codePoints(s),work=0,maxWork=Math.min(WORK_PER_CHAR_NODE*(chars.length+1)*this.#size,
MAX_WORK),s==="."||s===".."){this.#marks??=marks(this.#size);let sim=this.#dotsSim??=new Sim(!0,!1,this.#marks),start=sim.state();sim.add(start,this.#start,0,!0);
let state=sim.done(start);for(let i=0;i<chars.length;i++)state=sim.step(state,chars[i],i,!0);return state.match}this.#marks??=marks(this.#size);let dfa=this.#dfa??=
new Dfa(this.#start,this.#marks),d=dfa.start(dotStart),str=chars===s;for(let i=0;i<chars.length;i++){if(d.dead)return!1;let code=str?s.charCodeAt(i):chars[i].charCodeAt(
0);d=d.ascii?.[code]??dfa.next(d,chars[i])}return d.match}toString(){return show(this.#start)}};exports.Matcher=Matcher}});var require_assert_valid_pattern=__commonJS({"node_modules/minimatch/dist/commonjs/assert-valid-pattern.js"(exports){"use strict";Object.defineProperty(exports,
"__esModule",{value:!0});exports.assertValidPattern=void 0;var MAX_PATTERN_LENGTH=1024*64,assertValidPattern=pattern=>{if(typeof pattern!="string")throw new TypeError(
"invalid pattern");if(pattern.length>MAX_PATTERN_LENGTH)throw new TypeError("pattern is too long")};exports.assertValidPattern=assertValidPattern}});var require_escape=__commonJS({"node_modules/minimatch/dist/commonjs/escape.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
escape=void 0;var escape=(s,{windowsPathsNoEscape=!1,magicalBraces=!1}={})=>{let e=magicalBraces?windowsPathsNoEscape?s.replace(/[?*()[\]{}]/g,"[$&]"):s.replace(
/[?*()[\]\\{}]/g,"\\$&"):windowsPathsNoEscape?s.replace(/[?*()[\]]/g,"[$&]"):s.replace(/[?*()[\]\\]/g,"\\$&"),c=e.charAt(0);return c==="#"?(windowsPathsNoEscape?
"[#]":"\\#")+e.slice(1):c==="!"?(windowsPathsNoEscape?"@(!)":"\\!")+e.slice(1):e};exports.escape=escape}});var require_unescape=__commonJS({"node_modules/minimatch/dist/commonjs/unescape.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.unescape=void 0;var unescape=(s,{windowsPathsNoEscape=!1,magicalBraces=!0}={})=>windowsPathsNoEscape&&s.startsWith("@(!)")?"!"+(0,exports.unescape)(s.slice(
4),{windowsPathsNoEscape,magicalBraces}):magicalBraces?windowsPathsNoEscape?s.replace(/\[([^/\\])\]/g,"$1"):s.replace(/\\.|\[([^/\\])\]/g,(match,value)=>value??
match).replace(/\\([^/])/g,"$1"):windowsPathsNoEscape?s.replace(/\[([^/\\{}])\]/g,"$1"):s.replace(/\\.|\[([^/\\{}])\]/g,(match,value)=>value??match).replace(/\\([^/{}])/g,
"$1");exports.unescape=unescape}});var require_commonjs4=__commonJS({"node_modules/minimatch/dist/commonjs/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
unescape=exports.escape=exports.Minimatch=exports.match=exports.braceExpand=exports.defaults=exports.filter=exports.GLOBSTAR=exports.sep=exports.minimatch=void 0;
var brace_expansion_1=require_commonjs2(),nonrecursive_glob_match_1=require_commonjs3(),assert_valid_pattern_js_1=require_assert_valid_pattern(),escape_js_1=require_escape(),
unescape_js_1=require_unescape(),DEFAULT_BRACE_EXPAND_MAX=1e5,DEFAULT_GLOB_STAR_RECURSION_MAX=200,limit=v=>Number.isFinite(v)?v:void 0,AWE_KEY="allowWindowsEsca\
pe",minimatch=(p,pattern,options)=>((0,assert_valid_pattern_js_1.assertValidPattern)(pattern),!options?.nocomment&&pattern.charAt(0)==="#"?!1:cachedMinimatch(pattern,
options).match(p));exports.minimatch=minimatch;var cache=new Map,oldCache=new Map,cacheSize=0,cacheTotalWeight=0,cacheMax=256,cacheMaxWeight=32768,cacheMaxEntryWeight=4096,
cacheWeight=mm=>{let s=0;for(let g of mm.globSet)if(s+=g.length+1,s>cacheMaxEntryWeight)return s;let r=0;for(let parts of mm.globParts){for(let p of parts)r+=p.
length+1;if(r>cacheMaxEntryWeight)return r}return mm.pattern.length+Math.max(s,r)},tri=v=>v===void 0?0:v?2:1,booleanWeights=new Map(Object.keys({nobrace:0,nocomment:0,
nonegate:0,noglobstar:0,noext:0,nonull:0,partial:0,dot:0,nocase:0,nocaseMagicOnly:0,magicalBraces:0,matchBase:0,flipNegate:0,preserveMultipleSlashes:0,windowsNoMagicRoot:0}).
map((k,i)=>[k,24*3**i])),jsonKey=o=>JSON.stringify(copyOptions(o),(_,v)=>typeof v=="string"?"s"+v:typeof v=="number"&&!Number.isFinite(v)?"n"+v:v),optionsKey=o=>{
let n=0,wpe=!1;for(let k in o){let v=o[k];switch(k){case"windowsPathsNoEscape":v&&(wpe=!0);break;case AWE_KEY:v===!1&&(wpe=!0);break;case"platform":{let p=v||defaultPlatform;
if(p===defaultPlatform)break;if(p==="darwin")n+=3;else if(p==="win32")n+=6;else if(p==="linux")n+=9;else return jsonKey(o);break}case"optimizationLevel":if(v===
void 0)break;n+=v>=2?1:v>=1?0:2;break;case"braceExpandMax":if((limit(v)??DEFAULT_BRACE_EXPAND_MAX)!==DEFAULT_BRACE_EXPAND_MAX)return jsonKey(o);break;case"maxGl\
obstarRecursion":if((limit(v)??DEFAULT_GLOB_STAR_RECURSION_MAX)!==DEFAULT_GLOB_STAR_RECURSION_MAX)return jsonKey(o);break;case"normalize":if(v!==void 0)return jsonKey(
o);break;default:n+=(booleanWeights.get(k)??0)*tri(v)}}return wpe?n+12:n},copyOptions=o=>{let copy=Object.create(null);for(let k in o)copy[k]=o[k];return copy},
noOptions={},cachedMinimatch=(pattern,options)=>{options||=noOptions;let key=optionsKey(options),mm=cache.get(key)?.get(pattern);if(mm)return mm;mm=oldCache.get(
key)?.get(pattern)??new Minimatch(pattern,copyOptions(options));let weight=cacheWeight(mm);if(weight>cacheMaxEntryWeight)return mm;(cacheSize>=cacheMax||cacheTotalWeight+
weight>cacheMaxWeight)&&(oldCache=cache,cache=new Map,cacheSize=0,cacheTotalWeight=0);let byPattern=cache.get(key);return byPattern||cache.set(key,byPattern=new Map),
byPattern.set(pattern,mm),cacheSize++,cacheTotalWeight+=weight,mm},defaultPlatform=typeof process=="object"&&process?process.env?.__MINIMATCH_TESTING_PLATFORM__||
process.platform:"posix",path={win32:{sep:"\\"},posix:{sep:"/"}};exports.sep=defaultPlatform==="win32"?path.win32.sep:path.posix.sep;exports.minimatch.sep=exports.
sep;exports.GLOBSTAR=Symbol("globstar **");exports.minimatch.GLOBSTAR=exports.GLOBSTAR;var filter=(pattern,options)=>{let mm;return p=>(mm??=cachedMinimatch(pattern,
options)).match(p)};exports.filter=filter;exports.minimatch.filter=exports.filter;var ext=(a,b={})=>Object.assign({},a,b),defaults=def=>{if(!def||typeof def!="o\
bject"||!Object.keys(def).length)return exports.minimatch;let orig=exports.minimatch;return Object.assign((p,pattern,options={})=>orig(p,pattern,ext(def,options)),
{Minimatch:class extends orig.Minimatch{constructor(pattern,options={}){super(pattern,ext(def,options))}static defaults(options){return orig.defaults(ext(def,options)).
Minimatch}},unescape:(s,options={})=>orig.unescape(s,ext(def,options)),escape:(s,options={})=>orig.escape(s,ext(def,options)),filter:(pattern,options={})=>orig.
filter(pattern,ext(def,options)),defaults:options=>orig.defaults(ext(def,options)),braceExpand:(pattern,options={})=>orig.braceExpand(pattern,ext(def,options)),
match:(list,pattern,options={})=>orig.match(list,pattern,ext(def,options)),sep:orig.sep,GLOBSTAR:exports.GLOBSTAR})};exports.defaults=defaults;exports.minimatch.
defaults=exports.defaults;var braceExpand=(pattern,options={})=>{if((0,assert_valid_pattern_js_1.assertValidPattern)(pattern),options.nobrace||!/\{(?:(?!\{).)*\}/.
test(pattern))return[pattern];let p=pattern.replace(/\\\\/g,"\\\\\\\\");return(options.windowsPathsNoEscape||options[AWE_KEY]===!1)&&(p=p.replace(/\[([{}])\]/g,
"[\\$1]")),(0,brace_expansion_1.expand)(p,{max:limit(options.braceExpandMax)})};exports.braceExpand=braceExpand;exports.minimatch.braceExpand=exports.braceExpand;
var RANGE_MIN=100,rangeRe=/(?<![\\$])\{(-?\d+)\.\.(-?\d+)\}/g,inRepeatOrNegExt=(portion,mark)=>{let stack=[];for(let i=0;i<portion.length;i++){let c=portion.charAt(
i);if(c==="\\")i++;else if(c===mark){if(stack.some(t=>t!=="@"&&t!=="?"))return!0}else portion.charAt(i+1)==="("&&"!?+*@".includes(c)?(stack.push(c),i++):c===")"&&
stack.pop()}return!1},match=(list,pattern,options={})=>{let mm=new Minimatch(pattern,options);return list=list.filter(f=>mm.match(f)),mm.options.nonull&&!list.length&&
list.push(pattern),list};exports.match=match;exports.minimatch.match=exports.match;var globMagic=/[?*]|[+@!]\(.*?\)|\[|\]/,classEnd=(pattern,start)=>{let i=start+
1;(pattern.charAt(i)==="!"||pattern.charAt(i)==="^")&&i++;let sawStart=!1;for(;i<pattern.length;i++){let c=pattern.charAt(i);if(c==="]"&&sawStart)return i;sawStart=
!0,c==="\\"&&i++}return-1},literal=(pattern,noext)=>{if(!noext&&(pattern==="+()"||pattern==="@()"))return pattern;let lit="";for(let i=0;i<pattern.length;i++){let c=pattern.
charAt(i);if(c==="\\")lit+=pattern.charAt(++i)||c;else{if(c==="*"||c==="?")return;if(c==="["){let close=classEnd(pattern,i);if(close===-1){lit+=c;continue}let body=pattern.
slice(i+1,close);if(body.startsWith("\\")&&(body=body.slice(1)),[...body].length!==1||"!^".includes(pattern.charAt(i+1)))return;lit+=body,i=close}else{if(!noext&&
"+@!".includes(c)&&pattern.charAt(i+1)==="("&&pattern.includes(")",i+2))return;lit+=c}}}return lit},MAX_EXTGLOBS=256,extglobCount=pattern=>{let n=0;for(let i=0;i<
pattern.length-1;i++){let c=pattern.charAt(i);c==="\\"?i++:"+@!?*".includes(c)&&pattern.charAt(i+1)==="("&&(n++,i++)}return n},assertValidExtglobs=pattern=>{if(extglobCount(
pattern)>MAX_EXTGLOBS)throw new TypeError("pattern has too many extglobs")},extSafe=pattern=>{if(/^[?*+@]\(\)$/.test(pattern)||pattern.includes("[:"))return!1;let depth=0;
for(let i=0;i<pattern.length;i++){let c=pattern.charAt(i);if(c==="\\"){if(++i===pattern.length)return!1}else if(c==="["){let close=classEnd(pattern,i);if(close===
-1)return!1;i=close}else if("+@!?*".includes(c)&&pattern.charAt(i+1)==="(")depth++,i++;else if(c===")"){if(!depth--)return!1}else if(c==="|"&&!depth)return!1}return!depth},
lastSplit,lastChecked,portionMatch=(p,f)=>typeof p=="string"?f===p:f!==""&&p.testUnchecked(f),endIndex=(p,last,lastStart,prev,prevStart)=>portionMatch(p,last)?lastStart:
prev!==void 0&&portionMatch(p,prev)?prevStart:-1,isDots=p=>p==="."||p==="..",isDrive=p=>typeof p=="string"&&/^[a-z]:$/i.test(p),isLongUNC=p=>typeof p=="string"&&
/^unc$/i.test(p),uncHost=p=>{if(p[0]!==""||p[1]!=="")return-1;let h=p[2]!=="?"?2:isLongUNC(p[3])?4:-1,host=p[h],share=p[h+1];return h!==-1&&host!==void 0&&host!==
""&&host!==exports.GLOBSTAR&&share!==void 0&&share!==""&&share!==exports.GLOBSTAR?h:-1},walkable=(p,dot)=>!isDots(p)&&(dot||!p.startsWith(".")),dotPortion=(f,start,end,dot,sep)=>{
for(let k=start;k<end;){if(f.charCodeAt(k)===46){if(!dot)return!0;let n=f.charCodeAt(k+1)===46?k+2:k+1;if(n>=end||isSep(f.charCodeAt(n),sep))return!0}let s=nextSep(
f,k,sep);if(s===-1)return!1;for(k=s+1;k<end&&isSep(f.charCodeAt(k),sep);)k++}return!1},isSep=(c,sep)=>sep==="/"?c===47:sep==="\\"?c===92:c===47||c===92,nextSep=(f,from,sep)=>{
if(sep!=="both")return f.indexOf(sep,from);let s=f.indexOf("/",from),b=f.indexOf("\\",from);return s===-1?b:b===-1?s:Math.min(s,b)},lastSep=(f,from,sep)=>sep!==
"both"?f.lastIndexOf(sep,from):Math.max(f.lastIndexOf("/",from),f.lastIndexOf("\\",from)),PENDING={},Minimatch=class{options;set;pattern;windowsPathsNoEscape;nonegate;negate;comment;empty;preserveMultipleSlashes;partial;globSet;globParts;nocase;isWindows;platform;windowsNoMagicRoot;maxGlobstarRecursion;#endCheck;#literalCheck;#level2;#form;#literals=[];#shapes=[];#endRows=[];#matchers=new Map;#pending=!1;#rangeMark;#globstarParts=new WeakMap;constructor(pattern,options={}){
(0,assert_valid_pattern_js_1.assertValidPattern)(pattern),options=options||{},this.options=options,this.maxGlobstarRecursion=limit(options.maxGlobstarRecursion)??
DEFAULT_GLOB_STAR_RECURSION_MAX,this.pattern=pattern,this.platform=options.platform||defaultPlatform,this.isWindows=this.platform==="win32",this.windowsPathsNoEscape=
!!options.windowsPathsNoEscape||options[AWE_KEY]===!1,this.windowsPathsNoEscape&&(this.pattern=this.pattern.replace(/\\/g,"/")),this.preserveMultipleSlashes=!!options.
preserveMultipleSlashes,this.negate=!1,this.nonegate=!!options.nonegate,this.comment=!1,this.empty=!1,this.partial=!!options.partial,this.nocase=!!this.options.
nocase,this.windowsNoMagicRoot=options.windowsNoMagicRoot!==void 0?options.windowsNoMagicRoot:!!(this.isWindows&&this.nocase),this.globSet=[],this.globParts=[],
this.set=[],this.#endCheck=!this.preserveMultipleSlashes,this.#level2=(options.optimizationLevel??1)>=2;let n=options.normalize;this.#form=n===!0?"NFC":n||void 0,
this.make();let drives=this.set.map(row=>this.#rootIndex(row));this.#endRows=this.set.map((row,r)=>this.#endCheck&&row.length-1>drives[r]),this.#literals=this.set.
map((row,r)=>{let end=this.#endRows[r]?row.length-1:row.length,lits=row.slice(drives[r]+1,end).filter(p=>typeof p=="string"&&!!p);return[...new Set(lits)]}),this.#literalCheck=
this.#literals.some(l=>l.length),this.#shapes=this.set.map((row,r)=>{let[p0,p1,p2]=row;if(this.#endRows[r]&&row.length===2&&p0===exports.GLOBSTAR&&p1!==exports.
GLOBSTAR)return"tail";if(this.#endRows[r]&&options.matchBase&&row.length===1&&p0!==exports.GLOBSTAR&&p0!=="")return"base";if(!(!this.#endCheck||drives[r]!==-1)){
if(row.length===3&&p0===exports.GLOBSTAR&&p2===exports.GLOBSTAR&&p1!==exports.GLOBSTAR&&p1!==""&&this.maxGlobstarRecursion>0)return"mid";if(row.length===2&&p1===
exports.GLOBSTAR&&p0!==exports.GLOBSTAR&&p0!=="")return"head"}})}#norm(p){return this.#form?p.normalize(this.#form):p}#rootIndex(row){if(!this.isWindows)return-1;
if(isDrive(row[0]))return 0;if(row[0]===""&&row[1]===""&&row[2]==="?"&&isDrive(row[3]))return 3;let h=uncHost(row);return h===-1?-1:h+1}hasMagic(){if(this.options.
magicalBraces&&this.set.length>1)return!0;for(let pattern of this.set)for(let part of pattern)if(typeof part!="string")return!0;return!1}make(){let pattern=this.
pattern,options=this.options;if(!options.nocomment&&pattern.charAt(0)==="#"){this.comment=!0;return}if(!pattern){this.empty=!0;return}this.parseNegate(),this.globSet=
[...new Set(this.#expandBraces())];let rawGlobParts=this.globSet.map(s=>this.#slashSplit(s));this.globParts=this.preprocess(rawGlobParts),this.#pending=!0;let set=this.
globParts.map((s,_,__)=>{if(this.isWindows&&this.windowsNoMagicRoot){let n=s[2]==="?"&&isLongUNC(s[3])?6:4,isUNC=s[0]===""&&s[1]===""&&(s[2]==="?"||!globMagic.test(
s[2]))&&s.slice(3,n).every(p=>!globMagic.test(p)),isDrive2=/^[a-z]:/i.test(s[0]);if(isUNC)return[...s.slice(0,n).map(p=>this.#norm(p)),...s.slice(n).map(ss=>this.
parse(ss))];if(isDrive2)return[this.#norm(s[0]),...s.slice(1).map(ss=>this.parse(ss))]}return s.map(ss=>this.parse(ss))});if(this.set=set.filter(s=>s.indexOf(!1)===
-1),this.isWindows)for(let i=0;i<this.set.length;i++){let p=this.set[i];p[0]===""&&p[1]===""&&this.globParts[i][2]==="?"&&(isDrive(p[3])||isLongUNC(this.globParts[i][3]))&&
(isLongUNC(this.globParts[i][3])&&(p[3]="UNC"),p[2]="?")}options.noext||this.mergeRows(),this.#pending=!1,this.set.forEach((row,i)=>{for(let k=0;k<row.length;k++)
row[k]===PENDING&&(row[k]=this.parse(this.globParts[i][k]))})}mergeRows(){let merged=!0;for(;merged;){if(merged=!1,this.set.length<2)return;let keys=this.#mergeKeys(),
len=Math.max(0,...this.set.map(r=>r.length));for(let k=0;k<len;k++){let groups=new Map,R=this.set.length+1;this.set.forEach((row,i)=>{if(!(row[k]instanceof nonrecursive_glob_match_1.
Matcher||row[k]===PENDING)||!extSafe(this.globParts[i][k]))return;let{pre,suf}=keys[i],key=pre[k]*R+suf[k+1],g=groups.get(key);g?g.push(i):groups.set(key,[i])});
let drop=new Set;for(let g of groups.values()){if(g.length<2)continue;let[first,...rest]=g,glob=`@(${g.map(i=>this.globParts[i][k]).join("|")})`;if(!(extglobCount(
glob)>MAX_EXTGLOBS)){this.globParts[first][k]=glob,this.set[first][k]=this.parse(glob);for(let i of rest)drop.add(i)}}if(drop.size){if(merged=!0,this.set=this.set.
filter((_,i)=>!drop.has(i)),this.globParts=this.globParts.filter((_,i)=>!drop.has(i)),this.set.length<2)return;keys=this.#mergeKeys()}}}}#mergeKeys(){let partIds=new Map,
ids=this.globParts.map(parts=>parts.map(s=>{let id=partIds.get(s);return id===void 0&&partIds.set(s,id=partIds.size),id})),P=partIds.size,len=Math.max(0,...ids.
map(r=>r.length)),keys=ids.map(r=>({pre:[0],suf:new Array(r.length+1).fill(0)}));for(let k=0;k<len;k++){let m=new Map;ids.forEach((r,i)=>{if(k>=r.length)return;
let{pre}=keys[i],key=pre[k]*P+r[k],id=m.get(key);id===void 0&&m.set(key,id=m.size+1),pre.push(id)})}for(let k=len-1;k>=0;k--){let m=new Map;ids.forEach((r,i)=>{
if(k>=r.length)return;let{suf}=keys[i],key=suf[k+1]*P+r[k],id=m.get(key);id===void 0&&m.set(key,id=m.size+1),suf[k]=id})}return keys}preprocess(globParts){if(this.
options.noglobstar)for(let partset of globParts)for(let j=0;j<partset.length;j++)partset[j]==="**"&&(partset[j]="*");let{optimizationLevel=1}=this.options;return optimizationLevel>=
2?(globParts=this.firstPhasePreProcess(globParts),globParts=this.secondPhasePreProcess(globParts)):optimizationLevel>=1?globParts=this.levelOneOptimize(globParts):
globParts=this.adjascentGlobstarOptimize(globParts),globParts}adjascentGlobstarOptimize(globParts){return globParts.map(parts=>{let gs=-1;for(;(gs=parts.indexOf(
"**",gs+1))!==-1;){let i=gs;for(;parts[i+1]==="**";)i++;i!==gs&&parts.splice(gs,i-gs)}return parts})}levelOneOptimize(globParts){return globParts.map(parts=>{let root=this.#rootIndex(
parts)+1;return parts=parts.reduce((set,part)=>{let prev=set[set.length-1];return part==="**"&&prev==="**"?set:part===".."&&set.length>root&&prev&&prev!==".."&&
prev!=="."&&prev!=="**"?(set.pop(),set):(set.push(part),set)},[]),parts.length===0?[""]:parts})}#canMatch(f){let sep=!this.isWindows||!f.includes("\\")?"/":f.includes(
"/")?"both":"\\",ends=this.#endCheck?0:-1,last="",lastStart=0,prev,prevStart=0,dot=!!this.options.dot;ROWS:for(let r=0;r<this.set.length;r++){let row=this.set[r],
p=row[row.length-1],end=ends!==-1&&this.#endRows[r]&&p!==exports.GLOBSTAR;if(end&&ends===0){let i=lastSep(f,f.length,sep);if(lastStart=i+1,last=f.slice(lastStart),
last===""&&i>=0){let j=i;for(;j>0&&isSep(f.charCodeAt(j-1),sep);)j--;prevStart=j===0?0:lastSep(f,j-1,sep)+1,prev=f.slice(prevStart,j)}let resolves=this.#level2&&
(isDots(last)||last===""&&prev!==void 0&&isDots(prev));ends=resolves?-1:1,end=!resolves}let tailStart=-1;if(end&&typeof p=="string"&&(tailStart=endIndex(p,last,
lastStart,prev,prevStart),tailStart===-1))continue;if(this.#literalCheck){for(let l of this.#literals[r])if(!f.includes(l))continue ROWS}if(end&&typeof p=="obje\
ct"&&(tailStart=endIndex(p,last,lastStart,prev,prevStart),tailStart===-1))continue;let shape=this.#shapes[r];if(shape==="base"&&end)return"yes";if(shape==="tail"&&
end){if(this.#level2&&dotPortion(f,0,tailStart,!0,sep))return"maybe";if(!dotPortion(f,0,tailStart,dot,sep))return"yes";continue}if(shape==="mid"||shape==="head"){
let m=this.#walk(f,row,shape==="head",dot,sep);if(m!=="no")return m;continue}return"maybe"}return"no"}#matchShape(file,row,shape){let dot=!!this.options.dot,n=file.
length;if(shape==="head"){if(n<2||!portionMatch(row[0],file[0]))return!1;for(let i=1;i<n;i++)if(!walkable(file[i],dot))return!1;return!0}let x=row[1];if(shape===
"tail"){let t=n-1;if(!portionMatch(x,file[t])&&(file[t]!==""||n===1||!portionMatch(x,file[--t])))return!1;for(let i=0;i<t;i++)if(!walkable(file[i],dot))return!1;
return!0}for(let k=0;k<n;k++){if(portionMatch(x,file[k])&&k+1<n){let i=k+1;for(;i<n&&walkable(file[i],dot);)i++;if(i===n)return!0}if(!walkable(file[k],dot))return!1}
return!1}#walk(f,row,head,dot,sep){if(this.#level2&&dotPortion(f,0,f.length,!0,sep))return"maybe";let x=row[head?0:1],s=0;for(let e=nextSep(f,s,sep);e!==-1;e=nextSep(
f,s,sep)){let next=e+1;for(;next<f.length&&isSep(f.charCodeAt(next),sep);)next++;if((typeof x=="string"?e-s===x.length&&f.startsWith(x,s):e>s&&x.testUnchecked(f.
slice(s,e)))&&!dotPortion(f,next,f.length,dot,sep))return"yes";if(head||dotPortion(f,s,next,dot,sep))return"no";s=next}return"no"}#cachedSplit(f){let last=lastSplit;
return last?.f===f&&last.isWindows===this.isWindows&&last.preserveMultipleSlashes===this.preserveMultipleSlashes&&last.normalize===this.#form?last:void 0}#split(f){
let{isWindows,preserveMultipleSlashes}=this,parts=this.#slashSplit(isWindows?f.split("\\").join("/"):f),normalize=this.#form;return normalize&&(parts=parts.map(
p=>p.normalize(normalize))),lastSplit={f,isWindows,preserveMultipleSlashes,normalize,parts},lastSplit}#levelTwoFileOptimize(file){let parts=[...file],didSomething=!1;
do{if(didSomething=!1,!this.preserveMultipleSlashes){for(let i=1;i<parts.length-1;i++){let p=parts[i];i===1&&p===""&&parts[0]===""||(p==="."||p==="")&&(didSomething=
!0,parts.splice(i,1),i--)}parts[0]==="."&&parts.length===2&&(parts[1]==="."||parts[1]==="")&&(didSomething=!0,parts.pop())}let root=this.#rootIndex(parts)+1,dd=root;
for(;(dd=parts.indexOf("..",dd+1))!==-1;){let p=parts[dd-1];p&&p!=="."&&p!==".."&&p!=="**"&&(didSomething=!0,parts.splice(dd-1,2),dd=Math.max(dd-2,root))}}while(didSomething);
return parts.length===0?[""]:parts}firstPhasePreProcess(globParts){let braceExpandMax=limit(this.options.braceExpandMax)??DEFAULT_BRACE_EXPAND_MAX,splitCells=0,
maxSplitCells=1e6,didSomething=!1;do{didSomething=!1;for(let parts of globParts){let gs=-1;for(;(gs=parts.indexOf("**",gs+1))!==-1;){let gss=gs;for(;parts[gss+1]===
"**";)gss++;gss>gs&&parts.splice(gs+1,gss-gs);let next=parts[gs+1],p=parts[gs+2],p2=parts[gs+3];if(next!==".."||!p||p==="."||p===".."||!p2||p2==="."||p2==="..")
continue;let addedCells=parts.length-1;if(globParts.length>=braceExpandMax||splitCells+addedCells>maxSplitCells)throw new RangeError("optimizationLevel 2: too m\
any patterns from '**/..'");didSomething=!0,parts.splice(gs,1);let other=parts.slice(0);other[gs]="**",splitCells+=addedCells,globParts.push(other),gs--}if(!this.
preserveMultipleSlashes){for(let i=1;i<parts.length-1;i++){let p=parts[i];i===1&&p===""&&parts[0]===""||(p==="."||p==="")&&(didSomething=!0,parts.splice(i,1),i--)}
parts[0]==="."&&parts.length===2&&(parts[1]==="."||parts[1]==="")&&(didSomething=!0,parts.pop())}let root=this.#rootIndex(parts)+1,dd=root;for(;(dd=parts.indexOf(
"..",dd+1))!==-1;){let p=parts[dd-1];if(p&&p!=="."&&p!==".."&&p!=="**"){didSomething=!0;let splin=dd===1&&parts[dd+1]==="**"?["."]:[];parts.splice(dd-1,2,...splin),
parts.length===0&&parts.push(""),dd=Math.max(dd-2,root)}}}}while(didSomething);return globParts}secondPhasePreProcess(globParts){let keys=new Set,rows=globParts.
filter(parts=>{let key=parts.join("/");return keys.has(key)?!1:(keys.add(key),!0)}),stars=new Map;for(let parts of rows){let s=[];for(let i=0;i<parts.length;i++)
parts[i]==="*"&&s.push(i);s.length&&stars.set(s.join(","),s)}if(!stars.size||rows.length*stars.size>1e5)return rows;let{dot}=this.options;return rows.filter(parts=>{
for(let s of stars.values()){if(s[s.length-1]>=parts.length)continue;let c=[...parts],ok=!0,changed=!1;for(let i of s){let p=parts[i];if(p!=="*"){if(!p||p==="**"||
!dot&&p.startsWith(".")){ok=!1;break}c[i]="*",changed=!0}}if(ok&&changed&&keys.has(c.join("/")))return!1}return!0})}parseNegate(){if(this.nonegate)return;let pattern=this.
pattern,negate=!1,negateOffset=0;for(let i=0;i<pattern.length&&pattern.charAt(i)==="!";i++)negate=!negate,negateOffset++;negateOffset&&(this.pattern=pattern.slice(
negateOffset)),this.negate=negate}#matchRow(file,resolved,pattern,partial){let fileStartIndex=0,patternStartIndex=0,fh=this.isWindows?uncHost(resolved):-1,ph=fh===
-1?-1:uncHost(pattern);if(ph!==-1){let host=pattern[ph],share=pattern[ph+1];typeof host!="string"||typeof share!="string"?(fileStartIndex=fh,patternStartIndex=ph):
resolved[fh].toLowerCase()===host.toLowerCase()&&resolved[fh+1].toLowerCase()===share.toLowerCase()&&(fileStartIndex=fh+2,patternStartIndex=ph+2)}else if(this.isWindows){
let fileDrive=typeof file[0]=="string"&&/^[a-z]:$/i.test(file[0]),fileUNC=!fileDrive&&file[0]===""&&file[1]===""&&file[2]==="?"&&/^[a-z]:$/i.test(file[3]),patternDrive=typeof pattern[0]==
"string"&&/^[a-z]:$/i.test(pattern[0]),patternUNC=!patternDrive&&pattern[0]===""&&pattern[1]===""&&pattern[2]==="?"&&typeof pattern[3]=="string"&&/^[a-z]:$/i.test(
pattern[3]),fdi=fileUNC?3:fileDrive?0:void 0,pdi=patternUNC?3:patternDrive?0:void 0;if(typeof fdi=="number"&&typeof pdi=="number"){let[fd,pd]=[file[fdi],pattern[pdi]];
fd.toLowerCase()===pd.toLowerCase()&&(patternStartIndex=pdi+1,fileStartIndex=fdi+1)}}return file=resolved,pattern.includes(exports.GLOBSTAR)?this.#matchGlobstar(
file,pattern,partial,fileStartIndex,patternStartIndex):this.#matchOne(file,pattern,partial,fileStartIndex,patternStartIndex)}#matchGlobstar(file,pattern,partial,fileIndex,patternIndex){
let{head,body,tail,segments}=this.#getGlobstarParts(pattern,partial,patternIndex);if(head.length){let headEnd=fileIndex+head.length;if(!this.#matchOne(file,head,
partial,fileIndex,0,headEnd))return!1;fileIndex+=head.length,patternIndex+=head.length}let fileTailMatch=0;if(tail.length){if(tail.length+fileIndex>file.length)
return!1;let tailStart=file.length-tail.length;if(this.#matchOne(file,tail,partial,tailStart,0))fileTailMatch=tail.length;else{if(file[file.length-1]!==""||fileIndex+
tail.length===file.length||(tailStart--,!this.#matchOne(file,tail,partial,tailStart,0)))return!1;fileTailMatch=tail.length+1}}if(!body.length){let sawSome=!!fileTailMatch;
for(let i=fileIndex;i<file.length-fileTailMatch;i++){let f=String(file[i]);if(sawSome=!0,f==="."||f===".."||!this.options.dot&&f.startsWith("."))return!1}return partial||
sawSome}return!!this.#matchGlobStarBodySections(file,segments,file.length-fileTailMatch,fileIndex,0,partial,0,!!fileTailMatch,new Array(segments.length).fill(-1))}#getGlobstarParts(pattern,partial,patternIndex){
let byStart=this.#globstarParts.get(pattern);byStart||(byStart=[],this.#globstarParts.set(pattern,byStart));let key=patternIndex*2+(partial?1:0),found=byStart[key];
if(found)return found;let firstgs=pattern.indexOf(exports.GLOBSTAR,patternIndex),lastgs=pattern.lastIndexOf(exports.GLOBSTAR),head=pattern.slice(patternIndex,firstgs),
body=pattern.slice(firstgs+1,partial?void 0:lastgs),tail=partial?[]:pattern.slice(lastgs+1),segments=[[[],0]],current=segments[0],nonGsParts=0,nonGsPartsSums=[0];
for(let b of body)b===exports.GLOBSTAR?(nonGsPartsSums.push(nonGsParts),current=[[],0],segments.push(current)):(current[0].push(b),nonGsParts++);segments.forEach(
(b,i)=>{b[1]=nonGsParts-nonGsPartsSums[i]});let parts={head,body,tail,segments};return byStart[key]=parts,parts}#matchGlobStarBodySections(file,bodySegments,fileLength,fileIndex,bodyIndex,partial,globStarDepth,sawTail,tried){
let bs=bodySegments[bodyIndex];if(!bs){if(partial)return fileIndex>=fileLength||fileIndex===fileLength-1&&file[fileIndex]==="";for(let i=fileIndex;i<fileLength;i++){
sawTail=!0;let f=file[i];if(f==="."||f===".."||!this.options.dot&&f.startsWith("."))return!1}return sawTail}let[body,need]=bs,after=partial?fileLength:fileLength-
need;for(;fileIndex<=after;){if(fileIndex<=tried[bodyIndex])return!1;if(tried[bodyIndex]=fileIndex,this.#matchOne(file,body,partial,fileIndex,0,fileIndex+body.length)&&
globStarDepth<this.maxGlobstarRecursion){let sub=this.#matchGlobStarBodySections(file,bodySegments,fileLength,fileIndex+body.length,bodyIndex+1,partial,globStarDepth+
1,sawTail,tried);if(sub!==!1)return sub}if(fileIndex===after)break;let f=file[fileIndex];if(f==="."||f===".."||!this.options.dot&&f.startsWith("."))return!1;fileIndex++}
return partial||null}#matchOne(file,pattern,partial,fileIndex,patternIndex,fileEnd=file.length){let fi,pi,pl,fl;for(fi=fileIndex,pi=patternIndex,fl=Math.min(fileEnd,
file.length),pl=pattern.length;fi<fl&&pi<pl;fi++,pi++){let p=pattern[pi],f=file[fi];if(p===!1||p===exports.GLOBSTAR||!portionMatch(p,f))return!1}if(fi===fl&&pi===
pl)return!0;if(fi===fl)return partial;if(pi===pl)return fi===fl-1&&file[fi]==="";throw new Error("wtf?")}braceExpand(){return(0,exports.braceExpand)(this.pattern,
this.options)}#expandBraces(){let{pattern}=this;if(this.options.nobrace)return this.braceExpand();let code=57344;for(;pattern.includes(String.fromCharCode(code));)
if(++code>63743)return this.braceExpand();let mark=String.fromCharCode(code),found=!1,marked=pattern.replace(rangeRe,(m,lo,hi)=>{let a=Number(lo),b=Number(hi);return!Number.
isSafeInteger(a)||!Number.isSafeInteger(b)||Math.abs(a-b)+1<RANGE_MIN?m:(found=!0,`${mark}${lo}..${hi}${mark}`)});if(!found)return this.braceExpand();let set=(0,exports.
braceExpand)(marked,this.options);for(let p of set)for(let portion of p.split("/")){let c=portion.indexOf("[");if(c!==-1&&c<portion.lastIndexOf(mark))return this.
braceExpand();if(!this.options.noext&&inRepeatOrNegExt(portion,mark))return this.braceExpand()}return this.#rangeMark=mark,set}parse(pattern){(0,assert_valid_pattern_js_1.
assertValidPattern)(pattern);let options=this.options;if(pattern==="**")return exports.GLOBSTAR;if(pattern==="")return"";let{nocase,nocaseMagicOnly,noext=!1,dot,
normalize}=options,rangeMark=this.#rangeMark,lit=rangeMark&&pattern.includes(rangeMark)?void 0:literal(pattern,noext);if(lit!==void 0&&!(nocase&&!nocaseMagicOnly&&
pattern.toUpperCase()!==pattern.toLowerCase()))return this.#norm(lit);if(this.#pending)return PENDING;let m=this.#matchers.get(pattern);return m||(noext||assertValidExtglobs(
pattern),m=new nonrecursive_glob_match_1.Matcher(pattern,{nocase,noext,dot,normalize,...rangeMark&&{rangeMark}}),this.#matchers.set(pattern,m)),m}#slashSplit(p){
return this.preserveMultipleSlashes?p.split("/"):this.isWindows&&/^\/\/[^/]+/.test(p)?["",...p.split(/\/+/)]:p.split(/\/+/)}match(f,partial=this.partial){if(this.
comment)return!1;if(this.empty)return f==="";if(f==="/"&&partial)return!0;let options=this.options,split=this.#cachedSplit(f);if(!split){if(!partial&&!this.#form&&
(this.#endCheck||this.#literalCheck)&&lastChecked!==f){lastChecked=f;let can=this.#canMatch(f);if(can==="no")return options.flipNegate?!1:this.negate;if(can==="\
yes")return options.flipNegate?!0:!this.negate}split=this.#split(f)}let ff=split.parts,resolved=this.#level2?split.resolved??=this.#levelTwoFileOptimize(ff):ff,
set=this.set,filename=ff[ff.length-1];if(!filename)for(let i=ff.length-2;!filename&&i>=0;i--)filename=ff[i];for(let r=0;r<set.length;r++){let pattern=set[r],shape=partial?
void 0:this.#shapes[r];if(shape==="base"?portionMatch(pattern[0],filename):shape?this.#matchShape(resolved,pattern,shape):options.matchBase&&pattern.length===1?
this.#matchRow([filename],[filename],pattern,partial):this.#matchRow(ff,resolved,pattern,partial))return options.flipNegate?!0:!this.negate}return options.flipNegate?
!1:this.negate}static defaults(def){return exports.minimatch.defaults(def).Minimatch}};exports.Minimatch=Minimatch;var escape_js_2=require_escape();Object.defineProperty(
exports,"escape",{enumerable:!0,get:function(){return escape_js_2.escape}});var unescape_js_2=require_unescape();Object.defineProperty(exports,"unescape",{enumerable:!0,
get:function(){return unescape_js_2.unescape}});exports.minimatch.Minimatch=Minimatch;exports.minimatch.escape=escape_js_1.escape;exports.minimatch.unescape=unescape_js_1.
unescape}});var require_role=__commonJS({"node_modules/@tufjs/models/dist/role.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.SuccinctRoles=exports.DelegatedRole=exports.Role=exports.
TOP_LEVEL_ROLE_NAMES=void 0;var crypto_1=__importDefault(__require("crypto")),minimatch_1=require_commonjs4(),util_1=__importDefault(__require("util")),error_1=require_error(),
utils_1=require_utils();exports.TOP_LEVEL_ROLE_NAMES=["root","targets","snapshot","timestamp"];var Role=class _Role{keyIDs;threshold;unrecognizedFields;constructor(options){
let{keyIDs,threshold,unrecognizedFields}=options;if(hasDuplicates(keyIDs))throw new error_1.ValueError("duplicate key IDs found");if(threshold<1)throw new error_1.
ValueError("threshold must be at least 1");this.keyIDs=keyIDs,this.threshold=threshold,this.unrecognizedFields=unrecognizedFields||{}}equals(other){return other instanceof
_Role?this.threshold===other.threshold&&util_1.default.isDeepStrictEqual(this.keyIDs,other.keyIDs)&&util_1.default.isDeepStrictEqual(this.unrecognizedFields,other.
unrecognizedFields):!1}toJSON(){return{keyids:this.keyIDs,threshold:this.threshold,...this.unrecognizedFields}}static fromJSON(data){let{keyids,threshold,...rest}=data;
if(!utils_1.guard.isStringArray(keyids))throw new TypeError("keyids must be an array");if(typeof threshold!="number")throw new TypeError("threshold must be a nu\
mber");return new _Role({keyIDs:keyids,threshold,unrecognizedFields:rest})}};exports.Role=Role;function hasDuplicates(array){return new Set(array).size!==array.
length}var DelegatedRole=class _DelegatedRole extends Role{name;terminating;paths;pathHashPrefixes;constructor(opts){super(opts);let{name,terminating,paths,pathHashPrefixes}=opts;
if(this.name=name,this.terminating=terminating,opts.paths&&opts.pathHashPrefixes)throw new error_1.ValueError("paths and pathHashPrefixes are mutually exclusive");
this.paths=paths,this.pathHashPrefixes=pathHashPrefixes}equals(other){return other instanceof _DelegatedRole?super.equals(other)&&this.name===other.name&&this.terminating===
other.terminating&&util_1.default.isDeepStrictEqual(this.paths,other.paths)&&util_1.default.isDeepStrictEqual(this.pathHashPrefixes,other.pathHashPrefixes):!1}isDelegatedPath(targetFilepath){
if(this.paths)return this.paths.some(pathPattern=>isTargetInPathPattern(targetFilepath,pathPattern));if(this.pathHashPrefixes){let pathHash=crypto_1.default.createHash(
"sha256").update(targetFilepath).digest("hex");return this.pathHashPrefixes.some(pathHashPrefix=>pathHash.startsWith(pathHashPrefix))}return!1}toJSON(){let json={
...super.toJSON(),name:this.name,terminating:this.terminating};return this.paths&&(json.paths=this.paths),this.pathHashPrefixes&&(json.path_hash_prefixes=this.pathHashPrefixes),
json}static fromJSON(data){let{keyids,threshold,name,terminating,paths,path_hash_prefixes,...rest}=data;if(!utils_1.guard.isStringArray(keyids))throw new TypeError(
"keyids must be an array of strings");if(typeof threshold!="number")throw new TypeError("threshold must be a number");if(typeof name!="string")throw new TypeError(
"name must be a string");if(typeof terminating!="boolean")throw new TypeError("terminating must be a boolean");if(utils_1.guard.isDefined(paths)&&!utils_1.guard.
isStringArray(paths))throw new TypeError("paths must be an array of strings");if(utils_1.guard.isDefined(path_hash_prefixes)&&!utils_1.guard.isStringArray(path_hash_prefixes))
throw new TypeError("path_hash_prefixes must be an array of strings");return new _DelegatedRole({keyIDs:keyids,threshold,name,terminating,paths,pathHashPrefixes:path_hash_prefixes,
unrecognizedFields:rest})}};exports.DelegatedRole=DelegatedRole;var zip=(a,b)=>a.map((k,i)=>[k,b[i]]);function isTargetInPathPattern(target,pattern){let targetParts=target.
split("/"),patternParts=pattern.split("/");return patternParts.length!=targetParts.length?!1:zip(targetParts,patternParts).every(([targetPart,patternPart])=>(0,minimatch_1.
minimatch)(targetPart,patternPart))}var SuccinctRoles=class _SuccinctRoles extends Role{bitLength;namePrefix;numberOfBins;suffixLen;constructor(opts){super(opts);
let{bitLength,namePrefix}=opts;if(bitLength<=0||bitLength>32)throw new error_1.ValueError("bitLength must be between 1 and 32");this.bitLength=bitLength,this.namePrefix=
namePrefix,this.numberOfBins=Math.pow(2,bitLength),this.suffixLen=(this.numberOfBins-1).toString(16).length}equals(other){return other instanceof _SuccinctRoles?
super.equals(other)&&this.bitLength===other.bitLength&&this.namePrefix===other.namePrefix:!1}getRoleForTarget(targetFilepath){let hashBytes=crypto_1.default.createHash(
"sha256").update(targetFilepath).digest().subarray(0,4),shiftValue=32-this.bitLength,suffix=(hashBytes.readUInt32BE()>>>shiftValue).toString(16).padStart(this.suffixLen,
"0");return`${this.namePrefix}-${suffix}`}*getRoles(){for(let i=0;i<this.numberOfBins;i++){let suffix=i.toString(16).padStart(this.suffixLen,"0");yield`${this.namePrefix}\
-${suffix}`}}isDelegatedRole(roleName){let desiredPrefix=this.namePrefix+"-";if(!roleName.startsWith(desiredPrefix))return!1;let suffix=roleName.slice(desiredPrefix.
length,roleName.length);if(suffix.length!=this.suffixLen||!suffix.match(/^[0-9a-fA-F]+$/))return!1;let num=parseInt(suffix,16);return 0<=num&&num<this.numberOfBins}toJSON(){
return{...super.toJSON(),bit_length:this.bitLength,name_prefix:this.namePrefix}}static fromJSON(data){let{keyids,threshold,bit_length,name_prefix,...rest}=data;
if(!utils_1.guard.isStringArray(keyids))throw new TypeError("keyids must be an array of strings");if(typeof threshold!="number")throw new TypeError("threshold m\
ust be a number");if(typeof bit_length!="number")throw new TypeError("bit_length must be a number");if(typeof name_prefix!="string")throw new TypeError("name_pr\
efix must be a string");return new _SuccinctRoles({keyIDs:keyids,threshold,bitLength:bit_length,namePrefix:name_prefix,unrecognizedFields:rest})}};exports.SuccinctRoles=
SuccinctRoles}});var require_root=__commonJS({"node_modules/@tufjs/models/dist/root.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.Root=void 0;var util_1=__importDefault(__require("util")),
base_1=require_base(),error_1=require_error(),key_1=require_key2(),role_1=require_role(),utils_1=require_utils(),Root=class _Root extends base_1.Signed{type=base_1.
MetadataKind.Root;keys;roles;consistentSnapshot;constructor(options){if(super(options),this.keys=options.keys||{},this.consistentSnapshot=options.consistentSnapshot??
!0,!options.roles)this.roles=role_1.TOP_LEVEL_ROLE_NAMES.reduce((acc,role)=>({...acc,[role]:new role_1.Role({keyIDs:[],threshold:1})}),{});else{let roleNames=new Set(
Object.keys(options.roles));if(!role_1.TOP_LEVEL_ROLE_NAMES.every(role=>roleNames.has(role)))throw new error_1.ValueError("missing top-level role");this.roles=options.
roles}}addKey(key,role){if(!this.roles[role])throw new error_1.ValueError(`role ${role} does not exist`);this.roles[role].keyIDs.includes(key.keyID)||this.roles[role].
keyIDs.push(key.keyID),this.keys[key.keyID]=key}equals(other){return other instanceof _Root?super.equals(other)&&this.consistentSnapshot===other.consistentSnapshot&&
util_1.default.isDeepStrictEqual(this.keys,other.keys)&&util_1.default.isDeepStrictEqual(this.roles,other.roles):!1}toJSON(){return{_type:this.type,spec_version:this.
specVersion,version:this.version,expires:this.expires,keys:keysToJSON(this.keys),roles:rolesToJSON(this.roles),consistent_snapshot:this.consistentSnapshot,...this.
unrecognizedFields}}static fromJSON(data){let{unrecognizedFields,...commonFields}=base_1.Signed.commonFieldsFromJSON(data),{keys,roles,consistent_snapshot,...rest}=unrecognizedFields;
if(typeof consistent_snapshot!="boolean")throw new TypeError("consistent_snapshot must be a boolean");return new _Root({...commonFields,keys:keysFromJSON(keys),
roles:rolesFromJSON(roles),consistentSnapshot:consistent_snapshot,unrecognizedFields:rest})}};exports.Root=Root;function keysToJSON(keys){return Object.entries(
keys).reduce((acc,[keyID,key])=>({...acc,[keyID]:key.toJSON()}),{})}function rolesToJSON(roles){return Object.entries(roles).reduce((acc,[roleName,role])=>({...acc,
[roleName]:role.toJSON()}),{})}function keysFromJSON(data){let keys;if(utils_1.guard.isDefined(data)){if(!utils_1.guard.isObjectRecord(data))throw new TypeError(
"keys must be an object");keys=Object.entries(data).reduce((acc,[keyID,keyData])=>({...acc,[keyID]:key_1.Key.fromJSON(keyID,keyData)}),{})}return keys}function rolesFromJSON(data){
let roles;if(utils_1.guard.isDefined(data)){if(!utils_1.guard.isObjectRecord(data))throw new TypeError("roles must be an object");roles=Object.entries(data).reduce(
(acc,[roleName,roleData])=>({...acc,[roleName]:role_1.Role.fromJSON(roleData)}),{})}return roles}}});var require_signature=__commonJS({"node_modules/@tufjs/models/dist/signature.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
Signature=void 0;var Signature=class _Signature{keyID;sig;constructor(options){let{keyID,sig}=options;this.keyID=keyID,this.sig=sig}toJSON(){return{keyid:this.keyID,
sig:this.sig}}static fromJSON(data){let{keyid,sig}=data;if(typeof keyid!="string")throw new TypeError("keyid must be a string");if(typeof sig!="string")throw new TypeError(
"sig must be a string");return new _Signature({keyID:keyid,sig})}};exports.Signature=Signature}});var require_snapshot=__commonJS({"node_modules/@tufjs/models/dist/snapshot.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.Snapshot=void 0;var util_1=__importDefault(__require("util")),
base_1=require_base(),file_1=require_file(),utils_1=require_utils(),Snapshot=class _Snapshot extends base_1.Signed{type=base_1.MetadataKind.Snapshot;meta;constructor(opts){
super(opts),this.meta=opts.meta||{"targets.json":new file_1.MetaFile({version:1})}}equals(other){return other instanceof _Snapshot?super.equals(other)&&util_1.default.
isDeepStrictEqual(this.meta,other.meta):!1}toJSON(){return{_type:this.type,meta:metaToJSON(this.meta),spec_version:this.specVersion,version:this.version,expires:this.
expires,...this.unrecognizedFields}}static fromJSON(data){let{unrecognizedFields,...commonFields}=base_1.Signed.commonFieldsFromJSON(data),{meta,...rest}=unrecognizedFields;
return new _Snapshot({...commonFields,meta:metaFromJSON(meta),unrecognizedFields:rest})}};exports.Snapshot=Snapshot;function metaToJSON(meta){return Object.entries(
meta).reduce((acc,[path,metadata])=>({...acc,[path]:metadata.toJSON()}),{})}function metaFromJSON(data){let meta;if(utils_1.guard.isDefined(data))if(utils_1.guard.
isObjectRecord(data))meta=Object.entries(data).reduce((acc,[path,metadata])=>({...acc,[path]:file_1.MetaFile.fromJSON(metadata)}),{});else throw new TypeError("\
meta field is malformed");return meta}}});var require_delegations=__commonJS({"node_modules/@tufjs/models/dist/delegations.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||
function(mod){return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.Delegations=void 0;var util_1=__importDefault(
__require("util")),error_1=require_error(),key_1=require_key2(),role_1=require_role(),utils_1=require_utils(),Delegations=class _Delegations{keys;roles;unrecognizedFields;succinctRoles;constructor(options){
if(this.keys=options.keys,this.unrecognizedFields=options.unrecognizedFields||{},options.roles&&Object.keys(options.roles).some(roleName=>role_1.TOP_LEVEL_ROLE_NAMES.
includes(roleName)))throw new error_1.ValueError("Delegated role name conflicts with top-level role name");this.succinctRoles=options.succinctRoles,this.roles=options.
roles}equals(other){return other instanceof _Delegations?util_1.default.isDeepStrictEqual(this.keys,other.keys)&&util_1.default.isDeepStrictEqual(this.roles,other.
roles)&&util_1.default.isDeepStrictEqual(this.unrecognizedFields,other.unrecognizedFields)&&util_1.default.isDeepStrictEqual(this.succinctRoles,other.succinctRoles):
!1}*rolesForTarget(targetPath){if(this.roles)for(let role of Object.values(this.roles))role.isDelegatedPath(targetPath)&&(yield{role:role.name,terminating:role.
terminating});else this.succinctRoles&&(yield{role:this.succinctRoles.getRoleForTarget(targetPath),terminating:!0})}toJSON(){let json={keys:keysToJSON(this.keys),
...this.unrecognizedFields};return this.roles?json.roles=rolesToJSON(this.roles):this.succinctRoles&&(json.succinct_roles=this.succinctRoles.toJSON()),json}static fromJSON(data){
let{keys,roles,succinct_roles,...unrecognizedFields}=data,succinctRoles;return utils_1.guard.isObject(succinct_roles)&&(succinctRoles=role_1.SuccinctRoles.fromJSON(
succinct_roles)),new _Delegations({keys:keysFromJSON(keys),roles:rolesFromJSON(roles),unrecognizedFields,succinctRoles})}};exports.Delegations=Delegations;function keysToJSON(keys){
return Object.entries(keys).reduce((acc,[keyId,key])=>({...acc,[keyId]:key.toJSON()}),{})}function rolesToJSON(roles){return Object.values(roles).map(role=>role.
toJSON())}function keysFromJSON(data){if(!utils_1.guard.isObjectRecord(data))throw new TypeError("keys is malformed");return Object.entries(data).reduce((acc,[keyID,
keyData])=>({...acc,[keyID]:key_1.Key.fromJSON(keyID,keyData)}),{})}function rolesFromJSON(data){let roleMap;if(utils_1.guard.isDefined(data)){if(!utils_1.guard.
isObjectArray(data))throw new TypeError("roles is malformed");roleMap=data.reduce((acc,role)=>{let delegatedRole=role_1.DelegatedRole.fromJSON(role);if(Object.hasOwn(
acc,delegatedRole.name))throw new error_1.ValueError(`duplicate delegated role: ${delegatedRole.name}`);return{...acc,[delegatedRole.name]:delegatedRole}},{})}return roleMap}}});var require_targets=__commonJS({"node_modules/@tufjs/models/dist/targets.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.Targets=void 0;var util_1=__importDefault(__require("util")),
base_1=require_base(),delegations_1=require_delegations(),file_1=require_file(),utils_1=require_utils(),Targets=class _Targets extends base_1.Signed{type=base_1.
MetadataKind.Targets;targets;delegations;constructor(options){super(options),this.targets=options.targets||{},this.delegations=options.delegations}addTarget(target){
this.targets[target.path]=target}equals(other){return other instanceof _Targets?super.equals(other)&&util_1.default.isDeepStrictEqual(this.targets,other.targets)&&
util_1.default.isDeepStrictEqual(this.delegations,other.delegations):!1}toJSON(){let json={_type:this.type,spec_version:this.specVersion,version:this.version,expires:this.
expires,targets:targetsToJSON(this.targets),...this.unrecognizedFields};return this.delegations&&(json.delegations=this.delegations.toJSON()),json}static fromJSON(data){
let{unrecognizedFields,...commonFields}=base_1.Signed.commonFieldsFromJSON(data),{targets,delegations,...rest}=unrecognizedFields;return new _Targets({...commonFields,
targets:targetsFromJSON(targets),delegations:delegationsFromJSON(delegations),unrecognizedFields:rest})}};exports.Targets=Targets;function targetsToJSON(targets){
return Object.entries(targets).reduce((acc,[path,target])=>({...acc,[path]:target.toJSON()}),{})}function targetsFromJSON(data){let targets;if(utils_1.guard.isDefined(
data))if(utils_1.guard.isObjectRecord(data))targets=Object.entries(data).reduce((acc,[path,target])=>({...acc,[path]:file_1.TargetFile.fromJSON(path,target)}),{});else
throw new TypeError("targets must be an object");return targets}function delegationsFromJSON(data){let delegations;if(utils_1.guard.isDefined(data))if(utils_1.guard.
isObject(data))delegations=delegations_1.Delegations.fromJSON(data);else throw new TypeError("delegations must be an object");return delegations}}});var require_timestamp=__commonJS({"node_modules/@tufjs/models/dist/timestamp.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
Timestamp=void 0;var base_1=require_base(),file_1=require_file(),utils_1=require_utils(),Timestamp=class _Timestamp extends base_1.Signed{type=base_1.MetadataKind.
Timestamp;snapshotMeta;constructor(options){super(options),this.snapshotMeta=options.snapshotMeta||new file_1.MetaFile({version:1})}equals(other){return other instanceof
_Timestamp?super.equals(other)&&this.snapshotMeta.equals(other.snapshotMeta):!1}toJSON(){return{_type:this.type,spec_version:this.specVersion,version:this.version,
expires:this.expires,meta:{"snapshot.json":this.snapshotMeta.toJSON()},...this.unrecognizedFields}}static fromJSON(data){let{unrecognizedFields,...commonFields}=base_1.
Signed.commonFieldsFromJSON(data),{meta,...rest}=unrecognizedFields;return new _Timestamp({...commonFields,snapshotMeta:snapshotMetaFromJSON(meta),unrecognizedFields:rest})}};
exports.Timestamp=Timestamp;function snapshotMetaFromJSON(data){let snapshotMeta;if(utils_1.guard.isDefined(data)){let snapshotData=data["snapshot.json"];if(!utils_1.
guard.isDefined(snapshotData)||!utils_1.guard.isObject(snapshotData))throw new TypeError("missing snapshot.json in meta");snapshotMeta=file_1.MetaFile.fromJSON(
snapshotData)}return snapshotMeta}}});var require_metadata=__commonJS({"node_modules/@tufjs/models/dist/metadata.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.Metadata=void 0;var canonical_json_1=require_lib(),
util_1=__importDefault(__require("util")),base_1=require_base(),error_1=require_error(),root_1=require_root(),signature_1=require_signature(),snapshot_1=require_snapshot(),
targets_1=require_targets(),timestamp_1=require_timestamp(),utils_1=require_utils(),Metadata=class _Metadata{signed;signatures;unrecognizedFields;constructor(signed,signatures,unrecognizedFields){
this.signed=signed,this.signatures=signatures||{},this.unrecognizedFields=unrecognizedFields||{}}sign(signer,append=!0){let bytes=Buffer.from((0,canonical_json_1.
canonicalize)(this.signed.toJSON())),signature=signer(bytes);append||(this.signatures={}),this.signatures[signature.keyID]=signature}verifyDelegate(delegatedRole,delegatedMetadata){
let role,keys={};switch(this.signed.type){case base_1.MetadataKind.Root:keys=this.signed.keys,role=this.signed.roles[delegatedRole];break;case base_1.MetadataKind.
Targets:if(!this.signed.delegations)throw new error_1.ValueError(`No delegations found for ${delegatedRole}`);keys=this.signed.delegations.keys,this.signed.delegations.
roles?role=this.signed.delegations.roles[delegatedRole]:this.signed.delegations.succinctRoles&&this.signed.delegations.succinctRoles.isDelegatedRole(delegatedRole)&&
(role=this.signed.delegations.succinctRoles);break;default:throw new TypeError("invalid metadata type")}if(!role)throw new error_1.ValueError(`no delegation fou\
nd for ${delegatedRole}`);let signingKeys=new Set;if(role.keyIDs.forEach(keyID=>{let key=keys[keyID];if(key)try{key.verifySignature(delegatedMetadata),signingKeys.
add(key.keyID)}catch{}}),signingKeys.size<role.threshold)throw new error_1.UnsignedMetadataError(`${delegatedRole} was signed by ${signingKeys.size}/${role.threshold}\
 keys`)}equals(other){return other instanceof _Metadata?this.signed.equals(other.signed)&&util_1.default.isDeepStrictEqual(this.signatures,other.signatures)&&util_1.
default.isDeepStrictEqual(this.unrecognizedFields,other.unrecognizedFields):!1}toJSON(){return{signatures:Object.values(this.signatures).map(signature=>signature.
toJSON()),signed:this.signed.toJSON(),...this.unrecognizedFields}}static fromJSON(type,data){let{signed,signatures,...rest}=data;if(!utils_1.guard.isDefined(signed)||
!utils_1.guard.isObject(signed))throw new TypeError("signed is not defined");if(type!==signed._type)throw new error_1.ValueError(`expected '${type}', got ${signed.
_type}`);if(!utils_1.guard.isObjectArray(signatures))throw new TypeError("signatures is not an array");let signedObj;switch(type){case base_1.MetadataKind.Root:
signedObj=root_1.Root.fromJSON(signed);break;case base_1.MetadataKind.Timestamp:signedObj=timestamp_1.Timestamp.fromJSON(signed);break;case base_1.MetadataKind.
Snapshot:signedObj=snapshot_1.Snapshot.fromJSON(signed);break;case base_1.MetadataKind.Targets:signedObj=targets_1.Targets.fromJSON(signed);break;default:throw new TypeError(
"invalid metadata type")}let sigMap={};return signatures.forEach(sigData=>{let sig=signature_1.Signature.fromJSON(sigData);if(sigMap[sig.keyID])throw new error_1.
ValueError(`multiple signatures found for keyid: ${sig.keyID}`);sigMap[sig.keyID]=sig}),new _Metadata(signedObj,sigMap,rest)}};exports.Metadata=Metadata}});var require_dist2=__commonJS({"node_modules/@tufjs/models/dist/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.Timestamp=
exports.Targets=exports.Snapshot=exports.Signature=exports.Root=exports.Metadata=exports.Key=exports.TargetFile=exports.MetaFile=exports.ValueError=exports.MetadataKind=
void 0;var base_1=require_base();Object.defineProperty(exports,"MetadataKind",{enumerable:!0,get:function(){return base_1.MetadataKind}});var error_1=require_error();
Object.defineProperty(exports,"ValueError",{enumerable:!0,get:function(){return error_1.ValueError}});var file_1=require_file();Object.defineProperty(exports,"M\
etaFile",{enumerable:!0,get:function(){return file_1.MetaFile}});Object.defineProperty(exports,"TargetFile",{enumerable:!0,get:function(){return file_1.TargetFile}});
var key_1=require_key2();Object.defineProperty(exports,"Key",{enumerable:!0,get:function(){return key_1.Key}});var metadata_1=require_metadata();Object.defineProperty(
exports,"Metadata",{enumerable:!0,get:function(){return metadata_1.Metadata}});var root_1=require_root();Object.defineProperty(exports,"Root",{enumerable:!0,get:function(){
return root_1.Root}});var signature_1=require_signature();Object.defineProperty(exports,"Signature",{enumerable:!0,get:function(){return signature_1.Signature}});
var snapshot_1=require_snapshot();Object.defineProperty(exports,"Snapshot",{enumerable:!0,get:function(){return snapshot_1.Snapshot}});var targets_1=require_targets();
Object.defineProperty(exports,"Targets",{enumerable:!0,get:function(){return targets_1.Targets}});var timestamp_1=require_timestamp();Object.defineProperty(exports,
"Timestamp",{enumerable:!0,get:function(){return timestamp_1.Timestamp}})}});var require_ms=__commonJS({"node_modules/ms/index.js"(exports,module){var s=1e3,m=s*60,h=m*60,d=h*24,w=d*7,y=d*365.25;module.exports=function(val,options){options=
options||{};var type=typeof val;if(type==="string"&&val.length>0)return parse(val);if(type==="number"&&isFinite(val))return options.long?fmtLong(val):fmtShort(val);
throw new Error("val is not a non-empty string or a valid number. val="+JSON.stringify(val))};function parse(str){if(str=String(str),!(str.length>100)){var match=/^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.
exec(str);if(match){var n=parseFloat(match[1]),type=(match[2]||"ms").toLowerCase();switch(type){case"years":case"year":case"yrs":case"yr":case"y":return n*y;case"\
weeks":case"week":case"w":return n*w;case"days":case"day":case"d":return n*d;case"hours":case"hour":case"hrs":case"hr":case"h":return n*h;case"minutes":case"min\
ute":case"mins":case"min":case"m":return n*m;case"seconds":case"second":case"secs":case"sec":case"s":return n*s;case"milliseconds":case"millisecond":case"msecs":case"\
msec":case"ms":return n;default:return}}}}function fmtShort(ms){var msAbs=Math.abs(ms);return msAbs>=d?Math.round(ms/d)+"d":msAbs>=h?Math.round(ms/h)+"h":msAbs>=
m?Math.round(ms/m)+"m":msAbs>=s?Math.round(ms/s)+"s":ms+"ms"}function fmtLong(ms){var msAbs=Math.abs(ms);return msAbs>=d?plural(ms,msAbs,d,"day"):msAbs>=h?plural(
ms,msAbs,h,"hour"):msAbs>=m?plural(ms,msAbs,m,"minute"):msAbs>=s?plural(ms,msAbs,s,"second"):ms+" ms"}function plural(ms,msAbs,n,name){var isPlural=msAbs>=n*1.5;
return Math.round(ms/n)+" "+name+(isPlural?"s":"")}}});var require_common=__commonJS({"node_modules/debug/src/common.js"(exports,module){function setup(env){createDebug.debug=createDebug,createDebug.default=createDebug,
createDebug.coerce=coerce,createDebug.disable=disable,createDebug.enable=enable,createDebug.enabled=enabled,createDebug.humanize=require_ms(),createDebug.destroy=
destroy,Object.keys(env).forEach(key=>{createDebug[key]=env[key]}),createDebug.names=[],createDebug.skips=[],createDebug.formatters={};function selectColor(namespace){
let hash=0;for(let i=0;i<namespace.length;i++)hash=(hash<<5)-hash+namespace.charCodeAt(i),hash|=0;return createDebug.colors[Math.abs(hash)%createDebug.colors.length]}
createDebug.selectColor=selectColor;function createDebug(namespace){let prevTime,enableOverride=null,namespacesCache,enabledCache;function debug(...args){if(!debug.
enabled)return;let self=debug,curr=Number(new Date),ms=curr-(prevTime||curr);self.diff=ms,self.prev=prevTime,self.curr=curr,prevTime=curr,args[0]=createDebug.coerce(
args[0]),typeof args[0]!="string"&&args.unshift("%O");let index=0;args[0]=args[0].replace(/%([a-zA-Z%])/g,(match,format)=>{if(match==="%%")return"%";index++;let formatter=createDebug.
formatters[format];if(typeof formatter=="function"){let val=args[index];match=formatter.call(self,val),args.splice(index,1),index--}return match}),createDebug.formatArgs.
call(self,args),(self.log||createDebug.log).apply(self,args)}return debug.namespace=namespace,debug.useColors=createDebug.useColors(),debug.color=createDebug.selectColor(
namespace),debug.extend=extend,debug.destroy=createDebug.destroy,Object.defineProperty(debug,"enabled",{enumerable:!0,configurable:!1,get:()=>enableOverride!==null?
enableOverride:(namespacesCache!==createDebug.namespaces&&(namespacesCache=createDebug.namespaces,enabledCache=createDebug.enabled(namespace)),enabledCache),set:v=>{
enableOverride=v}}),typeof createDebug.init=="function"&&createDebug.init(debug),debug}function extend(namespace,delimiter){let newDebug=createDebug(this.namespace+
(typeof delimiter>"u"?":":delimiter)+namespace);return newDebug.log=this.log,newDebug}function enable(namespaces){createDebug.save(namespaces),createDebug.namespaces=
namespaces,createDebug.names=[],createDebug.skips=[];let split=(typeof namespaces=="string"?namespaces:"").trim().replace(/\s+/g,",").split(",").filter(Boolean);
for(let ns of split)ns[0]==="-"?createDebug.skips.push(ns.slice(1)):createDebug.names.push(ns)}function matchesTemplate(search,template){let searchIndex=0,templateIndex=0,
starIndex=-1,matchIndex=0;for(;searchIndex<search.length;)if(templateIndex<template.length&&(template[templateIndex]===search[searchIndex]||template[templateIndex]===
"*"))template[templateIndex]==="*"?(starIndex=templateIndex,matchIndex=searchIndex,templateIndex++):(searchIndex++,templateIndex++);else if(starIndex!==-1)templateIndex=
starIndex+1,matchIndex++,searchIndex=matchIndex;else return!1;for(;templateIndex<template.length&&template[templateIndex]==="*";)templateIndex++;return templateIndex===
template.length}function disable(){let namespaces=[...createDebug.names,...createDebug.skips.map(namespace=>"-"+namespace)].join(",");return createDebug.enable(
""),namespaces}function enabled(name){for(let skip of createDebug.skips)if(matchesTemplate(name,skip))return!1;for(let ns of createDebug.names)if(matchesTemplate(
name,ns))return!0;return!1}function coerce(val){return val instanceof Error?val.stack||val.message:val}function destroy(){console.warn("Instance method `debug.d\
estroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.")}return createDebug.enable(createDebug.load()),createDebug}
module.exports=setup}});var require_browser=__commonJS({"node_modules/debug/src/browser.js"(exports,module){exports.formatArgs=formatArgs;exports.save=save;exports.load=load;exports.useColors=
useColors;exports.storage=localstorage();exports.destroy=(()=>{let warned=!1;return()=>{warned||(warned=!0,console.warn("Instance method `debug.destroy()` is de\
precated and no longer does anything. It will be removed in the next major version of `debug`."))}})();exports.colors=["#0000CC","#0000FF","#0033CC","#0033FF","\
#0066CC","#0066FF","#0099CC","#0099FF","#00CC00","#00CC33","#00CC66","#00CC99","#00CCCC","#00CCFF","#3300CC","#3300FF","#3333CC","#3333FF","#3366CC","#3366FF","\
#3399CC","#3399FF","#33CC00","#33CC33","#33CC66","#33CC99","#33CCCC","#33CCFF","#6600CC","#6600FF","#6633CC","#6633FF","#66CC00","#66CC33","#9900CC","#9900FF","\
#9933CC","#9933FF","#99CC00","#99CC33","#CC0000","#CC0033","#CC0066","#CC0099","#CC00CC","#CC00FF","#CC3300","#CC3333","#CC3366","#CC3399","#CC33CC","#CC33FF","\
#CC6600","#CC6633","#CC9900","#CC9933","#CCCC00","#CCCC33","#FF0000","#FF0033","#FF0066","#FF0099","#FF00CC","#FF00FF","#FF3300","#FF3333","#FF3366","#FF3399","\
#FF33CC","#FF33FF","#FF6600","#FF6633","#FF9900","#FF9933","#FFCC00","#FFCC33"];function useColors(){if(typeof window<"u"&&window.process&&(window.process.type===
"renderer"||window.process.__nwjs))return!0;if(typeof navigator<"u"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/))return!1;
let m;return typeof document<"u"&&document.documentElement&&document.documentElement.style&&document.documentElement.style.WebkitAppearance||typeof window<"u"&&
window.console&&(window.console.firebug||window.console.exception&&window.console.table)||typeof navigator<"u"&&navigator.userAgent&&(m=navigator.userAgent.toLowerCase().
match(/firefox\/(\d+)/))&&parseInt(m[1],10)>=31||typeof navigator<"u"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/)}function formatArgs(args){
if(args[0]=(this.useColors?"%c":"")+this.namespace+(this.useColors?" %c":" ")+args[0]+(this.useColors?"%c ":" ")+"+"+module.exports.humanize(this.diff),!this.useColors)
return;let c="color: "+this.color;args.splice(1,0,c,"color: inherit");let index=0,lastC=0;args[0].replace(/%[a-zA-Z%]/g,match=>{match!=="%%"&&(index++,match==="\
%c"&&(lastC=index))}),args.splice(lastC,0,c)}exports.log=console.debug||console.log||(()=>{});function save(namespaces){try{namespaces?exports.storage.setItem("\
debug",namespaces):exports.storage.removeItem("debug")}catch{}}function load(){let r;try{r=exports.storage.getItem("debug")||exports.storage.getItem("DEBUG")}catch{}
return!r&&typeof process<"u"&&"env"in process&&(r=process.env.DEBUG),r}function localstorage(){try{return localStorage}catch{}}module.exports=require_common()(exports);
var{formatters}=module.exports;formatters.j=function(v){try{return JSON.stringify(v)}catch(error){return"[UnexpectedJSONParseError]: "+error.message}}}});var require_has_flag=__commonJS({"node_modules/has-flag/index.js"(exports,module){"use strict";module.exports=(flag,argv=process.argv)=>{let prefix=flag.startsWith(
"-")?"":flag.length===1?"-":"--",position=argv.indexOf(prefix+flag),terminatorPosition=argv.indexOf("--");return position!==-1&&(terminatorPosition===-1||position<
terminatorPosition)}}});var require_supports_color=__commonJS({"node_modules/supports-color/index.js"(exports,module){"use strict";var os=__require("os"),tty=__require("tty"),hasFlag=require_has_flag(),
{env}=process,forceColor;hasFlag("no-color")||hasFlag("no-colors")||hasFlag("color=false")||hasFlag("color=never")?forceColor=0:(hasFlag("color")||hasFlag("colo\
rs")||hasFlag("color=true")||hasFlag("color=always"))&&(forceColor=1);"FORCE_COLOR"in env&&(env.FORCE_COLOR==="true"?forceColor=1:env.FORCE_COLOR==="false"?forceColor=
0:forceColor=env.FORCE_COLOR.length===0?1:Math.min(parseInt(env.FORCE_COLOR,10),3));function translateLevel(level){return level===0?!1:{level,hasBasic:!0,has256:level>=
2,has16m:level>=3}}function supportsColor(haveStream,streamIsTTY){if(forceColor===0)return 0;if(hasFlag("color=16m")||hasFlag("color=full")||hasFlag("color=true\
color"))return 3;if(hasFlag("color=256"))return 2;if(haveStream&&!streamIsTTY&&forceColor===void 0)return 0;let min=forceColor||0;if(env.TERM==="dumb")return min;
if(process.platform==="win32"){let osRelease=os.release().split(".");return Number(osRelease[0])>=10&&Number(osRelease[2])>=10586?Number(osRelease[2])>=14931?3:
2:1}if("CI"in env)return["TRAVIS","CIRCLECI","APPVEYOR","GITLAB_CI","GITHUB_ACTIONS","BUILDKITE"].some(sign=>sign in env)||env.CI_NAME==="codeship"?1:min;if("TE\
AMCITY_VERSION"in env)return/^(9\.(0*[1-9]\d*)\.|\d{2,}\.)/.test(env.TEAMCITY_VERSION)?1:0;if(env.COLORTERM==="truecolor")return 3;if("TERM_PROGRAM"in env){let version=parseInt(
(env.TERM_PROGRAM_VERSION||"").split(".")[0],10);switch(env.TERM_PROGRAM){case"iTerm.app":return version>=3?3:2;case"Apple_Terminal":return 2}}return/-256(color)?$/i.
test(env.TERM)?2:/^screen|^xterm|^vt100|^vt220|^rxvt|color|ansi|cygwin|linux/i.test(env.TERM)||"COLORTERM"in env?1:min}function getSupportLevel(stream){let level=supportsColor(
stream,stream&&stream.isTTY);return translateLevel(level)}module.exports={supportsColor:getSupportLevel,stdout:translateLevel(supportsColor(!0,tty.isatty(1))),stderr:translateLevel(
supportsColor(!0,tty.isatty(2)))}}});var require_node=__commonJS({"node_modules/debug/src/node.js"(exports,module){var tty=__require("tty"),util=__require("util");exports.init=init;exports.log=log;
exports.formatArgs=formatArgs;exports.save=save;exports.load=load;exports.useColors=useColors;exports.destroy=util.deprecate(()=>{},"Instance method `debug.dest\
roy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.");exports.colors=[6,2,3,4,5,1];try{let supportsColor=require_supports_color();
supportsColor&&(supportsColor.stderr||supportsColor).level>=2&&(exports.colors=[20,21,26,27,32,33,38,39,40,41,42,43,44,45,56,57,62,63,68,69,74,75,76,77,78,79,80,
81,92,93,98,99,112,113,128,129,134,135,148,149,160,161,162,163,164,165,166,167,168,169,170,171,172,173,178,179,184,185,196,197,198,199,200,201,202,203,204,205,206,
207,208,209,214,215,220,221])}catch{}exports.inspectOpts=Object.keys(process.env).filter(key=>/^debug_/i.test(key)).reduce((obj,key)=>{let prop=key.substring(6).
toLowerCase().replace(/_([a-z])/g,(_,k)=>k.toUpperCase()),val=process.env[key];return/^(yes|on|true|enabled)$/i.test(val)?val=!0:/^(no|off|false|disabled)$/i.test(
val)?val=!1:val==="null"?val=null:val=Number(val),obj[prop]=val,obj},{});function useColors(){return"colors"in exports.inspectOpts?!!exports.inspectOpts.colors:
tty.isatty(process.stderr.fd)}function formatArgs(args){let{namespace:name,useColors:useColors2}=this;if(useColors2){let c=this.color,colorCode="\x1B[3"+(c<8?c:
"8;5;"+c),prefix=`  ${colorCode};1m${name} \x1B[0m`;args[0]=prefix+args[0].split(`
`).join(`
`+prefix),args.push(colorCode+"m+"+module.exports.humanize(this.diff)+"\x1B[0m")}else args[0]=getDate()+name+" "+args[0]}function getDate(){return exports.inspectOpts.
hideDate?"":new Date().toISOString()+" "}function log(...args){return process.stderr.write(util.formatWithOptions(exports.inspectOpts,...args)+`
`)}function save(namespaces){namespaces?process.env.DEBUG=namespaces:delete process.env.DEBUG}function load(){return process.env.DEBUG}function init(debug){debug.
inspectOpts={};let keys=Object.keys(exports.inspectOpts);for(let i=0;i<keys.length;i++)debug.inspectOpts[keys[i]]=exports.inspectOpts[keys[i]]}module.exports=require_common()(
exports);var{formatters}=module.exports;formatters.o=function(v){return this.inspectOpts.colors=this.useColors,util.inspect(v,this.inspectOpts).split(`
`).map(str=>str.trim()).join(" ")};formatters.O=function(v){return this.inspectOpts.colors=this.useColors,util.inspect(v,this.inspectOpts)}}});var require_src=__commonJS({"node_modules/debug/src/index.js"(exports,module){typeof process>"u"||process.type==="renderer"||process.browser===!0||process.__nwjs?
module.exports=require_browser():module.exports=require_node()}});var require_error2=__commonJS({"node_modules/tuf-js/dist/error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.DownloadHTTPError=
exports.DownloadLengthMismatchError=exports.DownloadError=exports.ExpiredMetadataError=exports.EqualVersionError=exports.BadVersionError=exports.RepositoryError=
exports.PersistError=exports.RuntimeError=exports.ValueError=void 0;var ValueError=class extends Error{};exports.ValueError=ValueError;var RuntimeError=class extends Error{};
exports.RuntimeError=RuntimeError;var PersistError=class extends Error{};exports.PersistError=PersistError;var RepositoryError=class extends Error{};exports.RepositoryError=
RepositoryError;var BadVersionError=class extends RepositoryError{};exports.BadVersionError=BadVersionError;var EqualVersionError=class extends BadVersionError{};
exports.EqualVersionError=EqualVersionError;var ExpiredMetadataError=class extends RepositoryError{};exports.ExpiredMetadataError=ExpiredMetadataError;var DownloadError=class extends Error{};
exports.DownloadError=DownloadError;var DownloadLengthMismatchError=class extends DownloadError{};exports.DownloadLengthMismatchError=DownloadLengthMismatchError;
var DownloadHTTPError=class extends DownloadError{statusCode;constructor(message,statusCode){super(message),this.statusCode=statusCode}};exports.DownloadHTTPError=
DownloadHTTPError}});var require_tmpfile=__commonJS({"node_modules/tuf-js/dist/utils/tmpfile.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.tempFile=tempFile;var promises_1=__require("fs/promises"),
os_1=__importDefault(__require("os")),path_1=__importDefault(__require("path"));async function tempFile(){let tmpDir=await(0,promises_1.realpath)(os_1.default.tmpdir()),
dir=await(0,promises_1.mkdtemp)(tmpDir+path_1.default.sep),file=path_1.default.join(dir,"tempfile");try{await(await(0,promises_1.open)(file,"a")).close()}catch(error){
throw await(0,promises_1.rm)(dir,{force:!0,recursive:!0,maxRetries:3}),error}return{path:file,async[Symbol.asyncDispose](){await(0,promises_1.rm)(dir,{force:!0,
recursive:!0,maxRetries:3})}}}}});var require_retry=__commonJS({"node_modules/@gar/promise-retry/lib/retry.js"(exports,module){var RetryOperation=class{#attempts=1;#cachedTimeouts=null;#errors=[];#fn=null;#maxRetryTime;#operationStart=null;#originalTimeouts;#timeouts;#timer=null;#unref;constructor(timeouts,options={}){
this.#originalTimeouts=[...timeouts],this.#timeouts=[...timeouts],this.#unref=options.unref,this.#maxRetryTime=options.maxRetryTime||1/0,options.forever&&(this.#cachedTimeouts=
[...this.#timeouts])}get timeouts(){return[...this.#timeouts]}get errors(){return[...this.#errors]}get attempts(){return this.#attempts}get mainError(){let mainError=null;
if(this.#errors.length){let mainErrorCount=0,counts={};for(let i=0;i<this.#errors.length;i++){let error=this.#errors[i],{message}=error;counts[message]||(counts[message]=
0),counts[message]++,counts[message]>=mainErrorCount&&(mainError=error,mainErrorCount=counts[message])}}return mainError}reset(){this.#attempts=1,this.#timeouts=
[...this.#originalTimeouts]}stop(){this.#timer&&clearTimeout(this.#timer),this.#timeouts=[],this.#cachedTimeouts=null}retry(err){if(this.#errors.push(err),new Date().
getTime()-this.#operationStart>=this.#maxRetryTime)return this.#errors.unshift(new Error("RetryOperation timeout occurred")),!1;let timeout=this.#timeouts.shift();
if(timeout===void 0)if(this.#cachedTimeouts)this.#errors.pop(),timeout=this.#cachedTimeouts.at(-1);else return!1;return this.#timer=setTimeout(()=>{this.#attempts++,
this.#fn(this.#attempts)},timeout),this.#unref&&this.#timer.unref(),!0}attempt(fn){this.#fn=fn,this.#operationStart=new Date().getTime(),this.#fn(this.#attempts)}};
module.exports={RetryOperation}}});var require_lib2=__commonJS({"node_modules/@gar/promise-retry/lib/index.js"(exports,module){var{RetryOperation}=require_retry(),createTimeout=(attempt,opts)=>Math.
min(Math.round((1+(opts.randomize?Math.random():0))*Math.max(opts.minTimeout,1)*Math.pow(opts.factor,attempt)),opts.maxTimeout),isRetryError=err=>err?.code==="E\
PROMISERETRY"&&Object.hasOwn(err,"retried"),promiseRetry=async(fn,options={})=>{let timeouts=[];if(options instanceof Array)timeouts=[...options];else{options.retries===
1/0&&(options.forever=!0,delete options.retries);let opts={retries:10,factor:2,minTimeout:1*1e3,maxTimeout:1/0,randomize:!1,...options};if(opts.minTimeout>opts.
maxTimeout)throw new Error("minTimeout is greater than maxTimeout");if(opts.retries){for(let i=0;i<opts.retries;i++)timeouts.push(createTimeout(i,opts));timeouts.
sort((a,b)=>a-b)}else options.forever&&timeouts.push(createTimeout(0,opts))}let operation=new RetryOperation(timeouts,{forever:options.forever,unref:options.unref,
maxRetryTime:options.maxRetryTime});return new Promise(function(resolve,reject){operation.attempt(async number=>{try{let result=await fn(err=>{throw Object.assign(
new Error("Retrying"),{code:"EPROMISERETRY",retried:err})},number,operation);return resolve(result)}catch(err){if(!isRetryError(err))return reject(err);if(!operation.
retry(err.retried||new Error))return reject(err.retried)}})})};module.exports={promiseRetry}}});var require_fetcher=__commonJS({"node_modules/tuf-js/dist/fetcher.js"(exports){"use strict";var __addDisposableResource=exports&&exports.__addDisposableResource||
function(env,value,async){if(value!=null){if(typeof value!="object"&&typeof value!="function")throw new TypeError("Object expected.");var dispose,inner;if(async){
if(!Symbol.asyncDispose)throw new TypeError("Symbol.asyncDispose is not defined.");dispose=value[Symbol.asyncDispose]}if(dispose===void 0){if(!Symbol.dispose)throw new TypeError(
"Symbol.dispose is not defined.");dispose=value[Symbol.dispose],async&&(inner=dispose)}if(typeof dispose!="function")throw new TypeError("Object not disposable.");
inner&&(dispose=function(){try{inner.call(this)}catch(e){return Promise.reject(e)}}),env.stack.push({value,dispose,async})}else async&&env.stack.push({async:!0});
return value},__disposeResources=exports&&exports.__disposeResources||(function(SuppressedError2){return function(env){function fail(e){env.error=env.hasError?new SuppressedError2(
e,env.error,"An error was suppressed during disposal."):e,env.hasError=!0}var r,s=0;function next(){for(;r=env.stack.pop();)try{if(!r.async&&s===1)return s=0,env.
stack.push(r),Promise.resolve().then(next);if(r.dispose){var result=r.dispose.call(r.value);if(r.async)return s|=2,Promise.resolve(result).then(next,function(e){
return fail(e),next()})}else s|=1}catch(e){fail(e)}if(s===1)return env.hasError?Promise.reject(env.error):Promise.resolve();if(env.hasError)throw env.error}return next()}})(
typeof SuppressedError=="function"?SuppressedError:function(error,suppressed,message){var e=new Error(message);return e.name="SuppressedError",e.error=error,e.suppressed=
suppressed,e}),__importDefault=exports&&exports.__importDefault||function(mod){return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__es\
Module",{value:!0});exports.DefaultFetcher=exports.BaseFetcher=void 0;var debug_1=__importDefault(require_src()),fs_1=__importDefault(__require("fs")),error_1=require_error2(),
tmpfile_1=require_tmpfile(),promise_retry_1=require_lib2(),log=(0,debug_1.default)("tuf:fetch"),USER_AGENT_HEADER="User-Agent",BaseFetcher=class{async downloadFile(url,maxLength,handler){
let env_1={stack:[],error:void 0,hasError:!1};try{let temporaryFile=__addDisposableResource(env_1,await(0,tmpfile_1.tempFile)(),!0),reader=await this.fetch(url);
{let env_2={stack:[],error:void 0,hasError:!1};try{let fileStream=__addDisposableResource(env_2,createFileWriteStream(temporaryFile.path),!0),numberOfBytesReceived=0,
streamReader=reader.getReader();try{for(;;){let{done,value:chunk}=await streamReader.read();if(done)break;if(numberOfBytesReceived+=chunk.length,numberOfBytesReceived>
maxLength)throw new error_1.DownloadLengthMismatchError("Max length reached");await fileStream.write(Buffer.from(chunk))}}finally{streamReader.releaseLock()}}catch(e_1){
env_2.error=e_1,env_2.hasError=!0}finally{let result_1=__disposeResources(env_2);result_1&&await result_1}}return await handler(temporaryFile.path)}catch(e_2){env_1.
error=e_2,env_1.hasError=!0}finally{let result_2=__disposeResources(env_1);result_2&&await result_2}}async downloadBytes(url,maxLength){return this.downloadFile(
url,maxLength,async file=>{let stream=fs_1.default.createReadStream(file),chunks=[];for await(let chunk of stream)chunks.push(chunk);return Buffer.concat(chunks)})}};
exports.BaseFetcher=BaseFetcher;var DefaultFetcher=class extends BaseFetcher{userAgent;timeout;retry;constructor(options={}){if(super(),this.userAgent=options.userAgent,
this.timeout=options.timeout,options.retry===!0)this.retry={forever:!0};else if(options.retry===!1||options.retry===void 0)this.retry=void 0;else if(typeof options.
retry=="number"){if(options.retry<0)throw new Error("Retry count must be non-negative number");this.retry={retries:options.retry}}else this.retry=options.retry}async fetch(url){
let shouldRetry=this.retry!==void 0;return(0,promise_retry_1.promiseRetry)(async(retry,number)=>{log("GET %s (attempt %d)",url,number);let response;try{response=
await fetch(url,{headers:{[USER_AGENT_HEADER]:this.userAgent||""},signal:this.timeout?AbortSignal.timeout(this.timeout):void 0})}catch(error){let err=error instanceof
Error?error:new Error(String(error));if(shouldRetry)return retry(err);throw err}if(!response.ok||!response.body){let err=new error_1.DownloadHTTPError("Failed t\
o download",response.status);if(shouldRetry&&response.status>=500&&response.status<600)return retry(err);throw err}return response.body},this.retry)}};exports.DefaultFetcher=
DefaultFetcher;var createFileWriteStream=file=>{let stream=fs_1.default.createWriteStream(file);return{write(buffer){return new Promise((resolve,reject)=>{stream.
write(buffer,error=>{if(error){reject(error);return}resolve()})})},async[Symbol.asyncDispose](){await new Promise((resolve,reject)=>{stream.close(error=>{if(error){
reject(error);return}resolve()})})}}}}});var require_package=__commonJS({"node_modules/tuf-js/package.json"(exports,module){module.exports={name:"tuf-js",version:"6.0.3"}}});var require_config=__commonJS({"node_modules/tuf-js/dist/config.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.defaultConfig=
void 0;exports.defaultConfig={maxRootRotations:256,maxDelegations:32,rootMaxLength:512e3,timestampMaxLength:16384,snapshotMaxLength:2e6,targetsMaxLength:5e6,prefixTargetsWithHash:!0,
fetchTimeout:1e5,fetchRetries:void 0,fetchRetry:2,userAgent:""}}});var require_store=__commonJS({"node_modules/tuf-js/dist/store.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.TrustedMetadataStore=
void 0;var models_1=require_dist2(),error_1=require_error2(),TrustedMetadataStore=class{trustedSet={};referenceTime;constructor(rootData){this.referenceTime=new Date,
this.loadTrustedRoot(rootData)}get root(){if(!this.trustedSet.root)throw new ReferenceError("No trusted root metadata");return this.trustedSet.root}get timestamp(){
return this.trustedSet.timestamp}get snapshot(){return this.trustedSet.snapshot}get targets(){return this.trustedSet.targets}getRole(name){return this.trustedSet[name]}updateRoot(bytesBuffer){
let data=JSON.parse(bytesBuffer.toString("utf8")),newRoot=models_1.Metadata.fromJSON(models_1.MetadataKind.Root,data);if(newRoot.signed.type!=models_1.MetadataKind.
Root)throw new error_1.RepositoryError(`Expected 'root', got ${newRoot.signed.type}`);if(this.root.verifyDelegate(models_1.MetadataKind.Root,newRoot),newRoot.signed.
version!=this.root.signed.version+1)throw new error_1.BadVersionError(`Expected version ${this.root.signed.version+1}, got ${newRoot.signed.version}`);return newRoot.
verifyDelegate(models_1.MetadataKind.Root,newRoot),this.trustedSet.root=newRoot,newRoot}updateTimestamp(bytesBuffer){if(this.snapshot)throw new error_1.RuntimeError(
"Cannot update timestamp after snapshot");if(this.root.signed.isExpired(this.referenceTime))throw new error_1.ExpiredMetadataError("Final root.json is expired");
let data=JSON.parse(bytesBuffer.toString("utf8")),newTimestamp=models_1.Metadata.fromJSON(models_1.MetadataKind.Timestamp,data);if(newTimestamp.signed.type!=models_1.
MetadataKind.Timestamp)throw new error_1.RepositoryError(`Expected 'timestamp', got ${newTimestamp.signed.type}`);if(this.root.verifyDelegate(models_1.MetadataKind.
Timestamp,newTimestamp),this.timestamp){if(newTimestamp.signed.version<this.timestamp.signed.version)throw new error_1.BadVersionError(`New timestamp version ${newTimestamp.
signed.version} is less than current version ${this.timestamp.signed.version}`);if(newTimestamp.signed.version===this.timestamp.signed.version)throw new error_1.
EqualVersionError(`New timestamp version ${newTimestamp.signed.version} is equal to current version ${this.timestamp.signed.version}`);let snapshotMeta=this.timestamp.
signed.snapshotMeta,newSnapshotMeta=newTimestamp.signed.snapshotMeta;if(newSnapshotMeta.version<snapshotMeta.version)throw new error_1.BadVersionError(`New snap\
shot version ${newSnapshotMeta.version} is less than current version ${snapshotMeta.version}`)}return this.trustedSet.timestamp=newTimestamp,this.checkFinalTimestamp(),
newTimestamp}updateSnapshot(bytesBuffer,trusted=!1){if(!this.timestamp)throw new error_1.RuntimeError("Cannot update snapshot before timestamp");if(this.targets)
throw new error_1.RuntimeError("Cannot update snapshot after targets");this.checkFinalTimestamp();let snapshotMeta=this.timestamp.signed.snapshotMeta;trusted||snapshotMeta.
verify(bytesBuffer);let data=JSON.parse(bytesBuffer.toString("utf8")),newSnapshot=models_1.Metadata.fromJSON(models_1.MetadataKind.Snapshot,data);if(newSnapshot.
signed.type!=models_1.MetadataKind.Snapshot)throw new error_1.RepositoryError(`Expected 'snapshot', got ${newSnapshot.signed.type}`);return this.root.verifyDelegate(
models_1.MetadataKind.Snapshot,newSnapshot),this.snapshot&&Object.entries(this.snapshot.signed.meta).forEach(([fileName,fileInfo])=>{let newFileInfo=newSnapshot.
signed.meta[fileName];if(!newFileInfo)throw new error_1.RepositoryError(`Missing file ${fileName} in new snapshot`);if(newFileInfo.version<fileInfo.version)throw new error_1.
BadVersionError(`New version ${newFileInfo.version} of ${fileName} is less than current version ${fileInfo.version}`)}),this.trustedSet.snapshot=newSnapshot,this.
checkFinalSnapsnot(),newSnapshot}updateDelegatedTargets(bytesBuffer,roleName,delegatorName){if(!this.snapshot)throw new error_1.RuntimeError("Cannot update dele\
gated targets before snapshot");this.checkFinalSnapsnot();let delegator=this.trustedSet[delegatorName];if(!delegator)throw new error_1.RuntimeError(`No trusted ${delegatorName}\
 metadata`);let meta=this.snapshot.signed.meta?.[`${roleName}.json`];if(!meta)throw new error_1.RepositoryError(`Missing ${roleName}.json in snapshot`);meta.verify(
bytesBuffer);let data=JSON.parse(bytesBuffer.toString("utf8")),newDelegate=models_1.Metadata.fromJSON(models_1.MetadataKind.Targets,data);if(newDelegate.signed.
type!=models_1.MetadataKind.Targets)throw new error_1.RepositoryError(`Expected 'targets', got ${newDelegate.signed.type}`);delegator.verifyDelegate(roleName,newDelegate);
let version=newDelegate.signed.version;if(version!=meta.version)throw new error_1.BadVersionError(`Version ${version} of ${roleName} does not match snapshot ver\
sion ${meta.version}`);if(newDelegate.signed.isExpired(this.referenceTime))throw new error_1.ExpiredMetadataError(`${roleName}.json is expired`);this.trustedSet[roleName]=
newDelegate}loadTrustedRoot(bytesBuffer){let data=JSON.parse(bytesBuffer.toString("utf8")),root=models_1.Metadata.fromJSON(models_1.MetadataKind.Root,data);if(root.
signed.type!=models_1.MetadataKind.Root)throw new error_1.RepositoryError(`Expected 'root', got ${root.signed.type}`);root.verifyDelegate(models_1.MetadataKind.
Root,root),this.trustedSet.root=root}checkFinalTimestamp(){if(!this.timestamp)throw new ReferenceError("No trusted timestamp metadata");if(this.timestamp.signed.
isExpired(this.referenceTime))throw new error_1.ExpiredMetadataError("Final timestamp.json is expired")}checkFinalSnapsnot(){if(!this.snapshot)throw new ReferenceError(
"No trusted snapshot metadata");if(!this.timestamp)throw new ReferenceError("No trusted timestamp metadata");if(this.snapshot.signed.isExpired(this.referenceTime))
throw new error_1.ExpiredMetadataError("snapshot.json is expired");let snapshotMeta=this.timestamp.signed.snapshotMeta;if(this.snapshot.signed.version!==snapshotMeta.
version)throw new error_1.BadVersionError("Snapshot version doesn't match timestamp")}};exports.TrustedMetadataStore=TrustedMetadataStore}});var require_url=__commonJS({"node_modules/tuf-js/dist/utils/url.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.join=join;
var url_1=__require("url");function join(base,path){return new url_1.URL(ensureTrailingSlash(base)+removeLeadingSlash(path)).toString()}function ensureTrailingSlash(path){
return path.endsWith("/")?path:path+"/"}function removeLeadingSlash(path){return path.startsWith("/")?path.slice(1):path}}});var require_updater=__commonJS({"node_modules/tuf-js/dist/updater.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||(Object.create?
(function(o,m,k,k2){k2===void 0&&(k2=k);var desc=Object.getOwnPropertyDescriptor(m,k);(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable))&&(desc=
{enumerable:!0,get:function(){return m[k]}}),Object.defineProperty(o,k2,desc)}):(function(o,m,k,k2){k2===void 0&&(k2=k),o[k2]=m[k]})),__setModuleDefault=exports&&
exports.__setModuleDefault||(Object.create?(function(o,v){Object.defineProperty(o,"default",{enumerable:!0,value:v})}):function(o,v){o.default=v}),__importStar=exports&&
exports.__importStar||(function(){var ownKeys=function(o){return ownKeys=Object.getOwnPropertyNames||function(o2){var ar=[];for(var k in o2)Object.prototype.hasOwnProperty.
call(o2,k)&&(ar[ar.length]=k);return ar},ownKeys(o)};return function(mod){if(mod&&mod.__esModule)return mod;var result={};if(mod!=null)for(var k=ownKeys(mod),i=0;i<
k.length;i++)k[i]!=="default"&&__createBinding(result,mod,k[i]);return __setModuleDefault(result,mod),result}})(),__importDefault=exports&&exports.__importDefault||
function(mod){return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.Updater=void 0;var models_1=require_dist2(),
debug_1=__importDefault(require_src()),fs=__importStar(__require("fs")),path=__importStar(__require("path")),package_json_1=require_package(),config_1=require_config(),
error_1=require_error2(),fetcher_1=require_fetcher(),store_1=require_store(),url=__importStar(require_url()),log=(0,debug_1.default)("tuf:cache"),Updater=class{dir;metadataBaseUrl;targetDir;targetBaseUrl;forceCache;trustedSet;config;fetcher;constructor(options){
let{metadataDir,metadataBaseUrl,targetDir,targetBaseUrl,fetcher,config}=options;this.dir=metadataDir,this.metadataBaseUrl=metadataBaseUrl,this.targetDir=targetDir,
this.targetBaseUrl=targetBaseUrl,this.forceCache=options.forceCache??!1;let data=this.loadLocalMetadata(models_1.MetadataKind.Root);this.trustedSet=new store_1.
TrustedMetadataStore(data),this.config={...config_1.defaultConfig,...config};let userAgent=config?.userAgent?`${config.userAgent} tuf-js/${package_json_1.version}`:
`tuf-js/${package_json_1.version}`;this.fetcher=fetcher||new fetcher_1.DefaultFetcher({userAgent,timeout:this.config.fetchTimeout,retry:this.config.fetchRetries??
this.config.fetchRetry})}async refresh(){if(this.forceCache)try{await this.loadTimestamp({checkRemote:!1})}catch{await this.loadRoot(),await this.loadTimestamp()}else
await this.loadRoot(),await this.loadTimestamp();await this.loadSnapshot(),await this.loadTargets(models_1.MetadataKind.Targets,models_1.MetadataKind.Root)}async getTargetInfo(targetPath){
return this.trustedSet.targets||await this.refresh(),this.preorderDepthFirstWalk(targetPath)}async downloadTarget(targetInfo,filePath,targetBaseUrl){let targetPath=filePath||
this.generateTargetPath(targetInfo);if(!targetBaseUrl){if(!this.targetBaseUrl)throw new error_1.ValueError("Target base URL not set");targetBaseUrl=this.targetBaseUrl}
let targetFilePath=targetInfo.path;if(this.trustedSet.root.signed.consistentSnapshot&&this.config.prefixTargetsWithHash){let hashes=Object.values(targetInfo.hashes),
{dir,base}=path.parse(targetFilePath),filename=`${hashes[0]}.${base}`;targetFilePath=dir?`${dir}/${filename}`:filename}let targetUrl=url.join(targetBaseUrl,targetFilePath);
return await this.fetcher.downloadFile(targetUrl,targetInfo.length,async fileName=>{await targetInfo.verify(fs.createReadStream(fileName)),log("WRITE %s",targetPath),
fs.copyFileSync(fileName,targetPath)}),targetPath}async findCachedTarget(targetInfo,filePath){filePath||(filePath=this.generateTargetPath(targetInfo));try{if(fs.
existsSync(filePath))return await targetInfo.verify(fs.createReadStream(filePath)),filePath}catch{return}}loadLocalMetadata(fileName){let filePath=path.join(this.
dir,`${fileName}.json`);return log("READ %s",filePath),fs.readFileSync(filePath)}async loadRoot(){let lowerBound=this.trustedSet.root.signed.version+1,upperBound=lowerBound+
this.config.maxRootRotations;for(let version=lowerBound;version<upperBound;version++){let rootUrl=url.join(this.metadataBaseUrl,`${version}.root.json`);try{let bytesData=await this.
fetcher.downloadBytes(rootUrl,this.config.rootMaxLength);this.trustedSet.updateRoot(bytesData),this.persistMetadata(models_1.MetadataKind.Root,bytesData)}catch(error){
if(error instanceof error_1.DownloadHTTPError&&[403,404].includes(error.statusCode))break;throw error}}}async loadTimestamp({checkRemote}={checkRemote:!0}){try{
let data=this.loadLocalMetadata(models_1.MetadataKind.Timestamp);if(this.trustedSet.updateTimestamp(data),!checkRemote)return}catch{}let timestampUrl=url.join(this.
metadataBaseUrl,"timestamp.json"),bytesData=await this.fetcher.downloadBytes(timestampUrl,this.config.timestampMaxLength);try{this.trustedSet.updateTimestamp(bytesData)}catch(error){
if(error instanceof error_1.EqualVersionError)return;throw error}this.persistMetadata(models_1.MetadataKind.Timestamp,bytesData)}async loadSnapshot(){try{let data=this.
loadLocalMetadata(models_1.MetadataKind.Snapshot);this.trustedSet.updateSnapshot(data,!0)}catch(error){if(!this.trustedSet.timestamp)throw new ReferenceError("N\
o timestamp metadata",{cause:error});let snapshotMeta=this.trustedSet.timestamp.signed.snapshotMeta,maxLength=snapshotMeta.length||this.config.snapshotMaxLength,
version=this.trustedSet.root.signed.consistentSnapshot?snapshotMeta.version:void 0,snapshotUrl=url.join(this.metadataBaseUrl,version?`${version}.snapshot.json`:
"snapshot.json");try{let bytesData=await this.fetcher.downloadBytes(snapshotUrl,maxLength);this.trustedSet.updateSnapshot(bytesData),this.persistMetadata(models_1.
MetadataKind.Snapshot,bytesData)}catch(error2){throw new error_1.RuntimeError(`Unable to load snapshot metadata error ${error2}`)}}}async loadTargets(role,parentRole){
let cachedRole=this.trustedSet.getRole(role);if(cachedRole){let delegator=this.trustedSet.getRole(parentRole);if(!delegator)throw new error_1.RuntimeError(`No t\
rusted ${parentRole} metadata`);return delegator.verifyDelegate(role,cachedRole),cachedRole}try{let buffer=this.loadLocalMetadata(role);this.trustedSet.updateDelegatedTargets(
buffer,role,parentRole)}catch(error){if(!this.trustedSet.snapshot)throw new ReferenceError("No snapshot metadata",{cause:error});let metaInfo=this.trustedSet.snapshot.
signed.meta[`${role}.json`],maxLength=metaInfo.length||this.config.targetsMaxLength,version=this.trustedSet.root.signed.consistentSnapshot?metaInfo.version:void 0,
encodedRole=encodeURIComponent(role),metadataUrl=url.join(this.metadataBaseUrl,version?`${version}.${encodedRole}.json`:`${encodedRole}.json`);try{let bytesData=await this.
fetcher.downloadBytes(metadataUrl,maxLength);this.trustedSet.updateDelegatedTargets(bytesData,role,parentRole),this.persistMetadata(role,bytesData)}catch(error2){
throw new error_1.RuntimeError(`Unable to load targets error ${error2}`)}}return this.trustedSet.getRole(role)}async preorderDepthFirstWalk(targetPath){let delegationsToVisit=[
{roleName:models_1.MetadataKind.Targets,parentRoleName:models_1.MetadataKind.Root}],visitedRoleNames=new Set;for(;visitedRoleNames.size<=this.config.maxDelegations&&
delegationsToVisit.length>0;){let{roleName,parentRoleName}=delegationsToVisit.pop();if(visitedRoleNames.has(roleName))continue;let targets=(await this.loadTargets(
roleName,parentRoleName))?.signed;if(!targets)continue;let target=targets.targets?.[targetPath];if(target)return target;if(visitedRoleNames.add(roleName),targets.
delegations){let childRolesToVisit=[],rolesForTarget=targets.delegations.rolesForTarget(targetPath);for(let{role:childName,terminating}of rolesForTarget)if(childRolesToVisit.
push({roleName:childName,parentRoleName:roleName}),terminating){delegationsToVisit.splice(0);break}childRolesToVisit.reverse(),delegationsToVisit.push(...childRolesToVisit)}}}generateTargetPath(targetInfo){
if(!this.targetDir)throw new error_1.ValueError("Target directory not set");let filePath=encodeURIComponent(targetInfo.path);return path.join(this.targetDir,filePath)}persistMetadata(metaDataName,bytesData){
let encodedName=encodeURIComponent(metaDataName);try{let filePath=path.join(this.dir,`${encodedName}.json`);log("WRITE %s",filePath),fs.writeFileSync(filePath,bytesData.
toString("utf8"))}catch(error){throw new error_1.PersistError(`Failed to persist metadata ${encodedName} error: ${error}`)}}};exports.Updater=Updater}});var require_dist3=__commonJS({"node_modules/tuf-js/dist/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.Updater=exports.
BaseFetcher=exports.TargetFile=void 0;var models_1=require_dist2();Object.defineProperty(exports,"TargetFile",{enumerable:!0,get:function(){return models_1.TargetFile}});
var fetcher_1=require_fetcher();Object.defineProperty(exports,"BaseFetcher",{enumerable:!0,get:function(){return fetcher_1.BaseFetcher}});var updater_1=require_updater();
Object.defineProperty(exports,"Updater",{enumerable:!0,get:function(){return updater_1.Updater}})}});var require_package2=__commonJS({"node_modules/@sigstore/tuf/package.json"(exports,module){module.exports={name:"@sigstore/tuf",version:"5.0.2"}}});var require_error3=__commonJS({"node_modules/@sigstore/tuf/dist/error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.TUFError=
void 0;var TUFError=class extends Error{code;cause;constructor({code,message,cause}){super(message),this.code=code,this.cause=cause,this.name=this.constructor.name}};
exports.TUFError=TUFError}});var require_target=__commonJS({"node_modules/@sigstore/tuf/dist/target.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.readTarget=readTarget;var fs_1=__importDefault(__require("fs")),
error_1=require_error3();async function readTarget(tuf,targetPath){let path=await getTargetPath(tuf,targetPath);return new Promise((resolve,reject)=>{fs_1.default.
readFile(path,"utf-8",(err,data)=>{err?reject(new error_1.TUFError({code:"TUF_READ_TARGET_ERROR",message:`error reading target ${path}`,cause:err})):resolve(data)})})}
async function getTargetPath(tuf,target){let targetInfo;try{targetInfo=await tuf.getTargetInfo(target)}catch(err){throw new error_1.TUFError({code:"TUF_REFRESH_\
METADATA_ERROR",message:"error refreshing TUF metadata",cause:err})}if(!targetInfo)throw new error_1.TUFError({code:"TUF_FIND_TARGET_ERROR",message:`target ${target}\
 not found`});let path=await tuf.findCachedTarget(targetInfo);if(!path)try{path=await tuf.downloadTarget(targetInfo)}catch(err){throw new error_1.TUFError({code:"\
TUF_DOWNLOAD_TARGET_ERROR",message:`error downloading target ${path}`,cause:err})}return path}}});var require_seeds=__commonJS({"node_modules/@sigstore/tuf/seeds.json"(exports,module){module.exports={"https://tuf-repo-cdn.sigstore.dev":{"root.json":"ewogInNp\
Z25hdHVyZXMiOiBbCiAgewogICAia2V5aWQiOiAiZTcxYTU0ZDU0MzgzNWJhODZhZGFkOTQ2MDM3OWM3NjQxZmI4NzI2ZDE2NGVhNzY2ODAxYTFjNTIyYWJhN2VhMiIsCiAgICJzaWciOiAiMzA0NTAyMjA2NWM2\
OGYyOGViZTQ0ZDBhNGUwNDdhNmUyODdmOTY2OWM4ZTNiMzFlMDg1MzYzOTZjNjdhMTQ4MzMyNmJlOGM2MDIyMTAwZTc1MjRhODg5ZTQwZGUwZGY4NDIzMWRkNDBlMWZjYzU3ZmJiYmY2MjA1NWMxNzA3NjU2ODMw\
N2RiYzUwOTA0NiIKICB9LAogIHsKICAgImtleWlkIjogIjIyZjRjYWVjNmQ4ZTZmOTU1NWFmNjZiM2Q0YzNjYjA2YTNiYjIzZmRjN2UzOWM5MTZjNjFmNDYyZTZmNTJiMDYiLAogICAic2lnIjogIjMwNDUwMjIw\
NmZlZGM0YTM4MmEwYzUxNTVlODEyYzliNzQ2MWZlMzg4ZWY3MDRmZWY5ZTA5M2M1YzIzNmUyMGFiYmY4ZTY2MjAyMjEwMDhiYmVjMzZiNjNiZjliYWViYzAzYTgzYzc3MGNmOTM4N2VmYzkwOTA3ZWI4MzA3MGI3\
YTg3NTEyOTUxMmQ2ODciCiAgfSwKICB7CiAgICJrZXlpZCI6ICI2MTY0MzgzODEyNWI0NDBiNDBkYjY5NDJmNWNiNWEzMWMwZGMwNDM2ODMxNmViMmFhYTU4Yjk1OTA0YTU4MjIyIiwKICAgInNpZyI6ICIzMDQ1\
MDIyMDQ2OGY0MjE5ZGI1MWM3ZTgxNWUxZTNkMzNkOTk4Nzg3OGFhMTJhZWFmMzMxNjA0ZDUxODBkZDYwYjE5ZGZiMzUwMjIxMDA5Zjc3OGVmNWU5NjY0N2MwOGJkMjNkNjNmNjljMGNjZTZmYzM1M2Q3NDdiOWQ1\
MWYzNWRjMGY4Njc4ZGU5ZmVmIgogIH0sCiAgewogICAia2V5aWQiOiAiYTY4N2U1YmY0ZmFiODJiMGVlNThkNDZlMDVjOTUzNTE0NWEyYzlhZmI0NThmNDNkNDJiNDVjYTBmZGNlMmE3MCIsCiAgICJzaWciOiAi\
MzA0NTAyMjAyOWUyNTE4YTdiY2FjMDVlYzBiMjI3ODA5Y2UwYzk2OTQwNjc0MzQxMmY5MGRjNTI1NTQwMWFmYjEzMzYzZjQ2MDIyMTAwODdhNjQxODIyNDllNDFkZDExZGU5MWM5ZjM4NWEzMzY1OWJkNjAxNDdh\
OTNkMTNjODZiN2E2NGU0NDdmOTgyNiIKICB9LAogIHsKICAgImtleWlkIjogIjE4M2U2NGYzNzY3MGRjMTNjYTBkMjg5OTVhMzA1M2YzNzQwOTU0ZGRjZTQ0MzIxYTQxZTQ2NTM0Y2Y0NGU2MzIiLAogICAic2ln\
IjogIjMwNDUwMjIxMDA4MDUxYzQ1NmVkMmJmNDhhYTVmYzU3NDI5MjhhYjA5MDQyNjZjMWQ2YmRkZTVmYzc1YWUyMGYxMmQwOThhOTU1MDIyMDNjYzY4M2JkODY3OTM4MDhlNmM5Zjg5ZTJjYTkzZjgwYjAwYzZl\
YTY0ODgwYWM0ZTM3ZGI2OWUyZTg2YjI0ZTMiCiAgfQogXSwKICJzaWduZWQiOiB7CiAgIl90eXBlIjogInJvb3QiLAogICJjb25zaXN0ZW50X3NuYXBzaG90IjogdHJ1ZSwKICAiZXhwaXJlcyI6ICIyMDI3LTA0\
LTIyVDE5OjI3OjMxWiIsCiAgImtleXMiOiB7CiAgICIwYzg3NDMyYzNiZjA5ZmQ5OTE4OWZkYzMyZmE1ZWFlZGY0ZTRhNWZhYzdiYWI3M2ZhMDRhMmUwZmM2NGFmNmY1IjogewogICAgImtleWlkX2hhc2hfYWxn\
b3JpdGhtcyI6IFsKICAgICAic2hhMjU2IiwKICAgICAic2hhNTEyIgogICAgXSwKICAgICJrZXl0eXBlIjogImVjZHNhIiwKICAgICJrZXl2YWwiOiB7CiAgICAgInB1YmxpYyI6ICItLS0tLUJFR0lOIFBVQkxJ\
QyBLRVktLS0tLVxuTUZrd0V3WUhLb1pJemowQ0FRWUlLb1pJemowREFRY0RRZ0FFV1JpR3I1K2orM0o1U3NIK1p0cjVuRTJIMndPN1xuQlYrbk8zczkzZ0xjYTE4cVRPekhZMW9XeUFHRHlrTVNzR1RVQlN0OUQr\
QW4wS2ZLc0QybWZTTTQyUT09XG4tLS0tLUVORCBQVUJMSUMgS0VZLS0tLS1cbiIKICAgIH0sCiAgICAic2NoZW1lIjogImVjZHNhLXNoYTItbmlzdHAyNTYiLAogICAgIngtdHVmLW9uLWNpLW9ubGluZS11cmki\
OiAiZ2Nwa21zOnByb2plY3RzL3NpZ3N0b3JlLXJvb3Qtc2lnbmluZy9sb2NhdGlvbnMvZ2xvYmFsL2tleVJpbmdzL3Jvb3QvY3J5cHRvS2V5cy90aW1lc3RhbXAvY3J5cHRvS2V5VmVyc2lvbnMvMSIKICAgfSwK\
ICAgIjE4M2U2NGYzNzY3MGRjMTNjYTBkMjg5OTVhMzA1M2YzNzQwOTU0ZGRjZTQ0MzIxYTQxZTQ2NTM0Y2Y0NGU2MzIiOiB7CiAgICAia2V5dHlwZSI6ICJlY2RzYSIsCiAgICAia2V5dmFsIjogewogICAgICJw\
dWJsaWMiOiAiLS0tLS1CRUdJTiBQVUJMSUMgS0VZLS0tLS1cbk1Ga3dFd1lIS29aSXpqMENBUVlJS29aSXpqMERBUWNEUWdBRU14cFBPSkNJWjVvdEc0MTA2ZkdKc2VFUWkzVjlcbnBrTVlRNHV5VjlUajFNN1dI\
WEl5TEcramtmdnVHMGdsUTFKWmJSWlpCVjNnQVI0c29qZEdISVNlb3c9PVxuLS0tLS1FTkQgUFVCTElDIEtFWS0tLS0tXG4iCiAgICB9LAogICAgInNjaGVtZSI6ICJlY2RzYS1zaGEyLW5pc3RwMjU2IiwKICAg\
ICJ4LXR1Zi1vbi1jaS1rZXlvd25lciI6ICJAbGFuY2UiCiAgIH0sCiAgICIyMmY0Y2FlYzZkOGU2Zjk1NTVhZjY2YjNkNGMzY2IwNmEzYmIyM2ZkYzdlMzljOTE2YzYxZjQ2MmU2ZjUyYjA2IjogewogICAgImtl\
eWlkX2hhc2hfYWxnb3JpdGhtcyI6IFsKICAgICAic2hhMjU2IiwKICAgICAic2hhNTEyIgogICAgXSwKICAgICJrZXl0eXBlIjogImVjZHNhIiwKICAgICJrZXl2YWwiOiB7CiAgICAgInB1YmxpYyI6ICItLS0t\
LUJFR0lOIFBVQkxJQyBLRVktLS0tLVxuTUZrd0V3WUhLb1pJemowQ0FRWUlLb1pJemowREFRY0RRZ0FFekJ6Vk9tSENQb2pNVkxTSTM2NFdpaVY4TlByRFxuNklnUnhWbGlza3ovdit5M0pFUjVtY1ZHY09ObGlE\
Y1dNQzVKMmxmSG1qUE5QaGI0SDd4bThMemZTQT09XG4tLS0tLUVORCBQVUJMSUMgS0VZLS0tLS1cbiIKICAgIH0sCiAgICAic2NoZW1lIjogImVjZHNhLXNoYTItbmlzdHAyNTYiLAogICAgIngtdHVmLW9uLWNp\
LWtleW93bmVyIjogIkBzYW50aWFnb3RvcnJlcyIKICAgfSwKICAgIjYxNjQzODM4MTI1YjQ0MGI0MGRiNjk0MmY1Y2I1YTMxYzBkYzA0MzY4MzE2ZWIyYWFhNThiOTU5MDRhNTgyMjIiOiB7CiAgICAia2V5aWRf\
aGFzaF9hbGdvcml0aG1zIjogWwogICAgICJzaGEyNTYiLAogICAgICJzaGE1MTIiCiAgICBdLAogICAgImtleXR5cGUiOiAiZWNkc2EiLAogICAgImtleXZhbCI6IHsKICAgICAicHVibGljIjogIi0tLS0tQkVH\
SU4gUFVCTElDIEtFWS0tLS0tXG5NRmt3RXdZSEtvWkl6ajBDQVFZSUtvWkl6ajBEQVFjRFFnQUVpbmlrU3NBUW1Za05lSDVlWXEvQ25JekxhYWNPXG54bFNhYXdRRE93cUt5L3RDcXhxNXh4UFNKYzIxSzRXSWhz\
OUd5T2tLZnp1ZVkzR0lMemNNSlo0Y1d3PT1cbi0tLS0tRU5EIFBVQkxJQyBLRVktLS0tLVxuIgogICAgfSwKICAgICJzY2hlbWUiOiAiZWNkc2Etc2hhMi1uaXN0cDI1NiIsCiAgICAieC10dWYtb24tY2kta2V5\
b3duZXIiOiAiQGJvYmNhbGxhd2F5IgogICB9LAogICAiYTY4N2U1YmY0ZmFiODJiMGVlNThkNDZlMDVjOTUzNTE0NWEyYzlhZmI0NThmNDNkNDJiNDVjYTBmZGNlMmE3MCI6IHsKICAgICJrZXlpZF9oYXNoX2Fs\
Z29yaXRobXMiOiBbCiAgICAgInNoYTI1NiIsCiAgICAgInNoYTUxMiIKICAgIF0sCiAgICAia2V5dHlwZSI6ICJlY2RzYSIsCiAgICAia2V5dmFsIjogewogICAgICJwdWJsaWMiOiAiLS0tLS1CRUdJTiBQVUJM\
SUMgS0VZLS0tLS1cbk1Ga3dFd1lIS29aSXpqMENBUVlJS29aSXpqMERBUWNEUWdBRTBnaHJoOTJMdzFZcjNpZEdWNVdxQ3RNREI4Q3hcbitEOGhkQzR3MlpMTklwbFZSb1ZHTHNrWWEzZ2hlTXlPamlKOGtQaTE1\
YVEyLy83UCtvajdVdkpQR3c9PVxuLS0tLS1FTkQgUFVCTElDIEtFWS0tLS0tXG4iCiAgICB9LAogICAgInNjaGVtZSI6ICJlY2RzYS1zaGEyLW5pc3RwMjU2IiwKICAgICJ4LXR1Zi1vbi1jaS1rZXlvd25lciI6\
ICJAam9zaHVhZ2wiCiAgIH0sCiAgICJlNzFhNTRkNTQzODM1YmE4NmFkYWQ5NDYwMzc5Yzc2NDFmYjg3MjZkMTY0ZWE3NjY4MDFhMWM1MjJhYmE3ZWEyIjogewogICAgImtleWlkX2hhc2hfYWxnb3JpdGhtcyI6\
IFsKICAgICAic2hhMjU2IiwKICAgICAic2hhNTEyIgogICAgXSwKICAgICJrZXl0eXBlIjogImVjZHNhIiwKICAgICJrZXl2YWwiOiB7CiAgICAgInB1YmxpYyI6ICItLS0tLUJFR0lOIFBVQkxJQyBLRVktLS0t\
LVxuTUZrd0V3WUhLb1pJemowQ0FRWUlLb1pJemowREFRY0RRZ0FFRVhzejNTWlhGYjhqTVY0Mmo2cEpseWpialI4S1xuTjNCd29jZXhxNkxNSWI1cXNXS09RdkxOMTZOVWVmTGM0SHN3T291bVJzVlZhYWpTcFFT\
NmZvYmtSdz09XG4tLS0tLUVORCBQVUJMSUMgS0VZLS0tLS1cbiIKICAgIH0sCiAgICAic2NoZW1lIjogImVjZHNhLXNoYTItbmlzdHAyNTYiLAogICAgIngtdHVmLW9uLWNpLWtleW93bmVyIjogIkBtbm02Nzgi\
CiAgIH0KICB9LAogICJyb2xlcyI6IHsKICAgInJvb3QiOiB7CiAgICAia2V5aWRzIjogWwogICAgICJlNzFhNTRkNTQzODM1YmE4NmFkYWQ5NDYwMzc5Yzc2NDFmYjg3MjZkMTY0ZWE3NjY4MDFhMWM1MjJhYmE3\
ZWEyIiwKICAgICAiMjJmNGNhZWM2ZDhlNmY5NTU1YWY2NmIzZDRjM2NiMDZhM2JiMjNmZGM3ZTM5YzkxNmM2MWY0NjJlNmY1MmIwNiIsCiAgICAgIjYxNjQzODM4MTI1YjQ0MGI0MGRiNjk0MmY1Y2I1YTMxYzBk\
YzA0MzY4MzE2ZWIyYWFhNThiOTU5MDRhNTgyMjIiLAogICAgICJhNjg3ZTViZjRmYWI4MmIwZWU1OGQ0NmUwNWM5NTM1MTQ1YTJjOWFmYjQ1OGY0M2Q0MmI0NWNhMGZkY2UyYTcwIiwKICAgICAiMTgzZTY0ZjM3\
NjcwZGMxM2NhMGQyODk5NWEzMDUzZjM3NDA5NTRkZGNlNDQzMjFhNDFlNDY1MzRjZjQ0ZTYzMiIKICAgIF0sCiAgICAidGhyZXNob2xkIjogMwogICB9LAogICAic25hcHNob3QiOiB7CiAgICAia2V5aWRzIjog\
WwogICAgICIwYzg3NDMyYzNiZjA5ZmQ5OTE4OWZkYzMyZmE1ZWFlZGY0ZTRhNWZhYzdiYWI3M2ZhMDRhMmUwZmM2NGFmNmY1IgogICAgXSwKICAgICJ0aHJlc2hvbGQiOiAxLAogICAgIngtdHVmLW9uLWNpLWV4\
cGlyeS1wZXJpb2QiOiAzNjUwLAogICAgIngtdHVmLW9uLWNpLXNpZ25pbmctcGVyaW9kIjogMzY1CiAgIH0sCiAgICJ0YXJnZXRzIjogewogICAgImtleWlkcyI6IFsKICAgICAiZTcxYTU0ZDU0MzgzNWJhODZh\
ZGFkOTQ2MDM3OWM3NjQxZmI4NzI2ZDE2NGVhNzY2ODAxYTFjNTIyYWJhN2VhMiIsCiAgICAgIjIyZjRjYWVjNmQ4ZTZmOTU1NWFmNjZiM2Q0YzNjYjA2YTNiYjIzZmRjN2UzOWM5MTZjNjFmNDYyZTZmNTJiMDYi\
LAogICAgICI2MTY0MzgzODEyNWI0NDBiNDBkYjY5NDJmNWNiNWEzMWMwZGMwNDM2ODMxNmViMmFhYTU4Yjk1OTA0YTU4MjIyIiwKICAgICAiYTY4N2U1YmY0ZmFiODJiMGVlNThkNDZlMDVjOTUzNTE0NWEyYzlh\
ZmI0NThmNDNkNDJiNDVjYTBmZGNlMmE3MCIsCiAgICAgIjE4M2U2NGYzNzY3MGRjMTNjYTBkMjg5OTVhMzA1M2YzNzQwOTU0ZGRjZTQ0MzIxYTQxZTQ2NTM0Y2Y0NGU2MzIiCiAgICBdLAogICAgInRocmVzaG9s\
ZCI6IDMKICAgfSwKICAgInRpbWVzdGFtcCI6IHsKICAgICJrZXlpZHMiOiBbCiAgICAgIjBjODc0MzJjM2JmMDlmZDk5MTg5ZmRjMzJmYTVlYWVkZjRlNGE1ZmFjN2JhYjczZmEwNGEyZTBmYzY0YWY2ZjUiCiAg\
ICBdLAogICAgInRocmVzaG9sZCI6IDEsCiAgICAieC10dWYtb24tY2ktZXhwaXJ5LXBlcmlvZCI6IDcsCiAgICAieC10dWYtb24tY2ktc2lnbmluZy1wZXJpb2QiOiA2CiAgIH0KICB9LAogICJzcGVjX3ZlcnNp\
b24iOiAiMS4wIiwKICAidmVyc2lvbiI6IDE2LAogICJ4LXR1Zi1vbi1jaS1leHBpcnktcGVyaW9kIjogMTk3LAogICJ4LXR1Zi1vbi1jaS1zaWduaW5nLXBlcmlvZCI6IDQ2CiB9Cn0=",targets:{"trusted_\
root.json":"ewogICJtZWRpYVR5cGUiOiAiYXBwbGljYXRpb24vdm5kLmRldi5zaWdzdG9yZS50cnVzdGVkcm9vdCtqc29uO3ZlcnNpb249MC4xIiwKICAidGxvZ3MiOiBbCiAgICB7CiAgICAgICJiYXNlVXJs\
IjogImh0dHBzOi8vcmVrb3Iuc2lnc3RvcmUuZGV2IiwKICAgICAgImhhc2hBbGdvcml0aG0iOiAiU0hBMl8yNTYiLAogICAgICAicHVibGljS2V5IjogewogICAgICAgICJyYXdCeXRlcyI6ICJNRmt3RXdZSEtv\
Wkl6ajBDQVFZSUtvWkl6ajBEQVFjRFFnQUUyRzJZKzJ0YWJkVFY1QmNHaUJJeDBhOWZBRndya0JibUxTR3RrczRMM3FYNnlZWTB6dWZCbmhDOFVyL2l5NTVHaFdQLzlBL2JZMkxoQzMwTTkrUll0dz09IiwKICAg\
ICAgICAia2V5RGV0YWlscyI6ICJQS0lYX0VDRFNBX1AyNTZfU0hBXzI1NiIsCiAgICAgICAgInZhbGlkRm9yIjogewogICAgICAgICAgInN0YXJ0IjogIjIwMjEtMDEtMTJUMTE6NTM6MjdaIgogICAgICAgIH0K\
ICAgICAgfSwKICAgICAgImxvZ0lkIjogewogICAgICAgICJrZXlJZCI6ICJ3Tkk5YXRRR2x6K1ZXZk82TFJ5Z0g0UVVmWS84VzRSRndpVDVpNVdSZ0IwPSIKICAgICAgfQogICAgfSwKICAgIHsKICAgICAgImJh\
c2VVcmwiOiAiaHR0cHM6Ly9sb2cyMDI1LTEucmVrb3Iuc2lnc3RvcmUuZGV2IiwKICAgICAgImhhc2hBbGdvcml0aG0iOiAiU0hBMl8yNTYiLAogICAgICAicHVibGljS2V5IjogewogICAgICAgICJyYXdCeXRl\
cyI6ICJNQ293QlFZREsyVndBeUVBdDhybHAxa25Hd2pmYmNYQVlQWUFrbjBYaUx6MXg4TzR0MFlrRWhpZTI0ND0iLAogICAgICAgICJrZXlEZXRhaWxzIjogIlBLSVhfRUQyNTUxOSIsCiAgICAgICAgInZhbGlk\
Rm9yIjogewogICAgICAgICAgInN0YXJ0IjogIjIwMjUtMDktMjNUMDA6MDA6MDBaIgogICAgICAgIH0KICAgICAgfSwKICAgICAgImxvZ0lkIjogewogICAgICAgICJrZXlJZCI6ICJ6eEdaRlZ2ZDBGRW1qUjhX\
ckZ3TWRjQUo5dnRhWS9RWGY0NFkxd1VlUDZBPSIKICAgICAgfQogICAgfQogIF0sCiAgImNlcnRpZmljYXRlQXV0aG9yaXRpZXMiOiBbCiAgICB7CiAgICAgICJzdWJqZWN0IjogewogICAgICAgICJvcmdhbml6\
YXRpb24iOiAic2lnc3RvcmUuZGV2IiwKICAgICAgICAiY29tbW9uTmFtZSI6ICJzaWdzdG9yZSIKICAgICAgfSwKICAgICAgInVyaSI6ICJodHRwczovL2Z1bGNpby5zaWdzdG9yZS5kZXYiLAogICAgICAiY2Vy\
dENoYWluIjogewogICAgICAgICJjZXJ0aWZpY2F0ZXMiOiBbCiAgICAgICAgICB7CiAgICAgICAgICAgICJyYXdCeXRlcyI6ICJNSUlCK0RDQ0FYNmdBd0lCQWdJVE5Wa0Rab0Npb2ZQRHN5N2RmbTZnZUxidWh6\
QUtCZ2dxaGtqT1BRUURBekFxTVJVd0V3WURWUVFLRXd4emFXZHpkRzl5WlM1a1pYWXhFVEFQQmdOVkJBTVRDSE5wWjNOMGIzSmxNQjRYRFRJeE1ETXdOekF6TWpBeU9Wb1hEVE14TURJeU16QXpNakF5T1Zvd0tq\
RVZNQk1HQTFVRUNoTU1jMmxuYzNSdmNtVXVaR1YyTVJFd0R3WURWUVFERXdoemFXZHpkRzl5WlRCMk1CQUdCeXFHU000OUFnRUdCU3VCQkFBaUEySUFCTFN5QTdJaTVrK3BOTzhaRVdZMHlsZW1XRG93T2tOYTNr\
TCtHWkU1WjVHV2VoTDkvQTliUk5BM1JicnNaNWkwSmNhc3RhUkw3U3A1ZnAvakQ1ZHhxYy9VZFRWbmx2UzE2YW4rMllmc3dlL1F1TG9sUlVDcmNPRTIrMmlBNSt0emQ2Tm1NR1F3RGdZRFZSMFBBUUgvQkFRREFn\
RUdNQklHQTFVZEV3RUIvd1FJTUFZQkFmOENBUUV3SFFZRFZSME9CQllFRk1qRkhRQkJtaVFwTWxFazZ3MnVTdTFLQnRQc01COEdBMVVkSXdRWU1CYUFGTWpGSFFCQm1pUXBNbEVrNncydVN1MUtCdFBzTUFvR0ND\
cUdTTTQ5QkFNREEyZ0FNR1VDTUg4bGlXSmZNdWk2dlhYQmhqRGdZNE13c2xtTi9USnhWZS84M1dyRm9td21OZjA1NnkxWDQ4RjljNG0zYTNvelhBSXhBS2pSYXk1L2FqL2pzS0tHSWttUWF0akk4dXVwSHIvK0N4\
RnZhSldtcFlxTmtMREdSVSs5b3J6aDVoSTJScmN1YVE9PSIKICAgICAgICAgIH0KICAgICAgICBdCiAgICAgIH0sCiAgICAgICJ2YWxpZEZvciI6IHsKICAgICAgICAic3RhcnQiOiAiMjAyMS0wMy0wN1QwMzoy\
MDoyOVoiLAogICAgICAgICJlbmQiOiAiMjAyMi0xMi0zMVQyMzo1OTo1OS45OTlaIgogICAgICB9CiAgICB9LAogICAgewogICAgICAic3ViamVjdCI6IHsKICAgICAgICAib3JnYW5pemF0aW9uIjogInNpZ3N0\
b3JlLmRldiIsCiAgICAgICAgImNvbW1vbk5hbWUiOiAic2lnc3RvcmUiCiAgICAgIH0sCiAgICAgICJ1cmkiOiAiaHR0cHM6Ly9mdWxjaW8uc2lnc3RvcmUuZGV2IiwKICAgICAgImNlcnRDaGFpbiI6IHsKICAg\
ICAgICAiY2VydGlmaWNhdGVzIjogWwogICAgICAgICAgewogICAgICAgICAgICAicmF3Qnl0ZXMiOiAiTUlJQ0dqQ0NBYUdnQXdJQkFnSVVBTG5WaVZmblUwYnJKYXNtUmtIcm4vVW5mYVF3Q2dZSUtvWkl6ajBF\
QXdNd0tqRVZNQk1HQTFVRUNoTU1jMmxuYzNSdmNtVXVaR1YyTVJFd0R3WURWUVFERXdoemFXZHpkRzl5WlRBZUZ3MHlNakEwTVRNeU1EQTJNVFZhRncwek1URXdNRFV4TXpVMk5UaGFNRGN4RlRBVEJnTlZCQW9U\
REhOcFozTjBiM0psTG1SbGRqRWVNQndHQTFVRUF4TVZjMmxuYzNSdmNtVXRhVzUwWlhKdFpXUnBZWFJsTUhZd0VBWUhLb1pJemowQ0FRWUZLNEVFQUNJRFlnQUU4UlZTL3lzSCtOT3Z1RFp5UEladGlsZ1VGOU5s\
YXJZcEFkOUhQMXZCQkgxVTVDVjc3TFNTN3MwWmlING5FN0h2N3B0UzZMdnZSL1NUazc5OExWZ016TGxKNEhlSWZGM3RIU2FleExjWXBTQVNyMWtTME4vUmdCSnovOWpXQ2lYbm8zc3dlVEFPQmdOVkhROEJBZjhF\
QkFNQ0FRWXdFd1lEVlIwbEJBd3dDZ1lJS3dZQkJRVUhBd013RWdZRFZSMFRBUUgvQkFnd0JnRUIvd0lCQURBZEJnTlZIUTRFRmdRVTM5UHB6MVlrRVpiNXFOanBLRldpeGk0WVpEOHdId1lEVlIwakJCZ3dGb0FV\
V01BZVg1RkZwV2FwZXN5UW9aTWkwQ3JGeGZvd0NnWUlLb1pJemowRUF3TURad0F3WkFJd1BDc1FLNERZaVpZRFBJYURpNUhGS25meFh4NkFTU1ZtRVJmc3luWUJpWDJYNlNKUm5aVTg0LzlEWmRuRnZ2eG1BakJP\
dDZRcEJsYzRKLzBEeHZrVENxcGNsdnppTDZCQ0NQbmpkbElCM1B1M0J4c1BteWdVWTdJaTJ6YmRDZGxpaW93PSIKICAgICAgICAgIH0sCiAgICAgICAgICB7CiAgICAgICAgICAgICJyYXdCeXRlcyI6ICJNSUlC\
OXpDQ0FYeWdBd0lCQWdJVUFMWk5BUEZkeEhQd2plRGxvRHd5WUNoQU8vNHdDZ1lJS29aSXpqMEVBd013S2pFVk1CTUdBMVVFQ2hNTWMybG5jM1J2Y21VdVpHVjJNUkV3RHdZRFZRUURFd2h6YVdkemRHOXlaVEFl\
RncweU1URXdNRGN4TXpVMk5UbGFGdzB6TVRFd01EVXhNelUyTlRoYU1Db3hGVEFUQmdOVkJBb1RESE5wWjNOMGIzSmxMbVJsZGpFUk1BOEdBMVVFQXhNSWMybG5jM1J2Y21Vd2RqQVFCZ2NxaGtqT1BRSUJCZ1Vy\
Z1FRQUlnTmlBQVQ3WGVGVDRyYjNQUUd3UzRJYWp0TGszL09sbnBnYW5nYUJjbFlwc1lCcjVpKzR5bkIwN2NlYjNMUDBPSU9aZHhleFg2OWM1aVZ1eUpSUStIejA1eWkrVUYzdUJXQWxIcGlTNXNoMCtIMkdIRTdT\
WHJrMUVDNW0xVHIxOUw5Z2c5MmpZekJoTUE0R0ExVWREd0VCL3dRRUF3SUJCakFQQmdOVkhSTUJBZjhFQlRBREFRSC9NQjBHQTFVZERnUVdCQlJZd0I1ZmtVV2xacWw2ekpDaGt5TFFLc1hGK2pBZkJnTlZIU01F\
R0RBV2dCUll3QjVma1VXbFpxbDZ6SkNoa3lMUUtzWEYrakFLQmdncWhrak9QUVFEQXdOcEFEQm1BakVBajFuSGVYWnArMTNOV0JOYStFRHNEUDhHMVdXZzF0Q01XUC9XSFBxcGFWbzBqaHN3ZU5GWmdTczBlRTd3\
WUk0cUFqRUEyV0I5b3Q5OHNJa29GM3ZaWWRkMy9WdFdCNWI5VE5NZWE3SXgvc3RKNVRmY0xMZUFCTEU0Qk5KT3NRNHZuQkhKIgogICAgICAgICAgfQogICAgICAgIF0KICAgICAgfSwKICAgICAgInZhbGlkRm9y\
IjogewogICAgICAgICJzdGFydCI6ICIyMDIyLTA0LTEzVDIwOjA2OjE1WiIKICAgICAgfQogICAgfQogIF0sCiAgImN0bG9ncyI6IFsKICAgIHsKICAgICAgImJhc2VVcmwiOiAiaHR0cHM6Ly9jdGZlLnNpZ3N0\
b3JlLmRldi90ZXN0IiwKICAgICAgImhhc2hBbGdvcml0aG0iOiAiU0hBMl8yNTYiLAogICAgICAicHVibGljS2V5IjogewogICAgICAgICJyYXdCeXRlcyI6ICJNRmt3RXdZSEtvWkl6ajBDQVFZSUtvWkl6ajBE\
QVFjRFFnQUViZndSK1JKdWRYc2NnUkJScEtYMVhGRHkzUHl1ZER4ei9TZm5SaTFmVDhla3BmQmQyTzF1b3o3anIzWjhuS3p4QTY5RVVRK2VGQ0ZJM3pldWJQV1U3dz09IiwKICAgICAgICAia2V5RGV0YWlscyI6\
ICJQS0lYX0VDRFNBX1AyNTZfU0hBXzI1NiIsCiAgICAgICAgInZhbGlkRm9yIjogewogICAgICAgICAgInN0YXJ0IjogIjIwMjEtMDMtMTRUMDA6MDA6MDBaIiwKICAgICAgICAgICJlbmQiOiAiMjAyMi0xMC0z\
MVQyMzo1OTo1OS45OTlaIgogICAgICAgIH0KICAgICAgfSwKICAgICAgImxvZ0lkIjogewogICAgICAgICJrZXlJZCI6ICJDR0NTOENoUy8yaEYwZEZySjRTY1JXY1lyQlk5d3pqU2JlYThJZ1kyYjNJPSIKICAg\
ICAgfQogICAgfSwKICAgIHsKICAgICAgImJhc2VVcmwiOiAiaHR0cHM6Ly9jdGZlLnNpZ3N0b3JlLmRldi8yMDIyIiwKICAgICAgImhhc2hBbGdvcml0aG0iOiAiU0hBMl8yNTYiLAogICAgICAicHVibGljS2V5\
IjogewogICAgICAgICJyYXdCeXRlcyI6ICJNRmt3RXdZSEtvWkl6ajBDQVFZSUtvWkl6ajBEQVFjRFFnQUVpUFNsRmkwQ21GVGZFakNVcUY5SHVDRWNZWE5LQWFZYWxJSm1CWjh5eWV6UGpUcWh4cktCcE1uYW9j\
VnRMSkJJMWVNM3VYblF6UUdBSmRKNGdzOUZ5dz09IiwKICAgICAgICAia2V5RGV0YWlscyI6ICJQS0lYX0VDRFNBX1AyNTZfU0hBXzI1NiIsCiAgICAgICAgInZhbGlkRm9yIjogewogICAgICAgICAgInN0YXJ0\
IjogIjIwMjItMTAtMjBUMDA6MDA6MDBaIgogICAgICAgIH0KICAgICAgfSwKICAgICAgImxvZ0lkIjogewogICAgICAgICJrZXlJZCI6ICIzVDB3YXNiSEVUSmpHUjRjbVdjM0FxSktYcmplUEszL2g0cHlnQzhw\
N280PSIKICAgICAgfQogICAgfQogIF0sCiAgInRpbWVzdGFtcEF1dGhvcml0aWVzIjogWwogICAgewogICAgICAic3ViamVjdCI6IHsKICAgICAgICAib3JnYW5pemF0aW9uIjogInNpZ3N0b3JlLmRldiIsCiAg\
ICAgICAgImNvbW1vbk5hbWUiOiAic2lnc3RvcmUtdHNhLXNlbGZzaWduZWQiCiAgICAgIH0sCiAgICAgICJ1cmkiOiAiaHR0cHM6Ly90aW1lc3RhbXAuc2lnc3RvcmUuZGV2L2FwaS92MS90aW1lc3RhbXAiLAog\
ICAgICAiY2VydENoYWluIjogewogICAgICAgICJjZXJ0aWZpY2F0ZXMiOiBbCiAgICAgICAgICB7CiAgICAgICAgICAgICJyYXdCeXRlcyI6ICJNSUlDRURDQ0FaYWdBd0lCQWdJVU9oTlVMd3lRWWU2OHdVTXZ5\
NHFPaXlvaml3d3dDZ1lJS29aSXpqMEVBd013T1RFVk1CTUdBMVVFQ2hNTWMybG5jM1J2Y21VdVpHVjJNU0F3SGdZRFZRUURFeGR6YVdkemRHOXlaUzEwYzJFdGMyVnNabk5wWjI1bFpEQWVGdzB5TlRBME1EZ3dO\
alU1TkROYUZ3MHpOVEEwTURZd05qVTVORE5hTUM0eEZUQVRCZ05WQkFvVERITnBaM04wYjNKbExtUmxkakVWTUJNR0ExVUVBeE1NYzJsbmMzUnZjbVV0ZEhOaE1IWXdFQVlIS29aSXpqMENBUVlGSzRFRUFDSURZ\
Z0FFNHJhMlo4aEtOaWcyVDlrRmpDQVRvR0czMGpreStXUXYzQnpMK21LdmgxU0tOUi9Vd3V3c2ZOQ2c0c3J5b1lBZDhFNmlzb3ZWQTNNNGFvTmRtOVFEaTUwWjhuVEV5dnFnZkRQdFRJd1hJdGZpVy9BRmYxVjd1\
d2tia0FvajB4eGNvMm93YURBT0JnTlZIUThCQWY4RUJBTUNCNEF3SFFZRFZSME9CQllFRkluOWVVT0h6OUJsUnNNQ1JzY3NjMXQ5dE9zRE1COEdBMVVkSXdRWU1CYUFGSmpzQWU5L3UxSC8xSlVlYjRxSW1GTUhp\
YzYvTUJZR0ExVWRKUUVCL3dRTU1Bb0dDQ3NHQVFVRkJ3TUlNQW9HQ0NxR1NNNDlCQU1EQTJnQU1HVUNNRHRwc1YvNkthTzBxeUYvVU1zWDJhU1VYS1FGZG9HVHB0UUdjMGZ0cTFjc3VsSFBHRzZkc215TU5kM0pC\
K0czRVFJeEFPYWp2QmNqcEptS2I0TnYrMlRhb2o4VWM1K2I2aWg2RlhDQ0tyYVNxdXBlMDd6cXN3TWNYSlRlMWNFeHZIdnZsdz09IgogICAgICAgICAgfSwKICAgICAgICAgIHsKICAgICAgICAgICAgInJhd0J5\
dGVzIjogIk1JSUI5ekNDQVh5Z0F3SUJBZ0lVVjdmMEdMRE9vRXpJaDhMWFNXODBPSmlVcDE0d0NnWUlLb1pJemowRUF3TXdPVEVWTUJNR0ExVUVDaE1NYzJsbmMzUnZjbVV1WkdWMk1TQXdIZ1lEVlFRREV4ZHph\
V2R6ZEc5eVpTMTBjMkV0YzJWc1puTnBaMjVsWkRBZUZ3MHlOVEEwTURnd05qVTVORE5hRncwek5UQTBNRFl3TmpVNU5ETmFNRGt4RlRBVEJnTlZCQW9UREhOcFozTjBiM0psTG1SbGRqRWdNQjRHQTFVRUF4TVhj\
MmxuYzNSdmNtVXRkSE5oTFhObGJHWnphV2R1WldRd2RqQVFCZ2NxaGtqT1BRSUJCZ1VyZ1FRQUlnTmlBQVFVUU50ZlJUL291M1lBVGE2d0Iva0tUZTcwY2ZKd3lSSUJvdk1udDhSY0pwaC9DT0U4MnV5UzZGbXBw\
TExMMVZCUEdjUGZwUVBZSk5Yeld3aThpY3doS1E2Vy9RZTJoM29lYkJiMkZIcHdOSkRxbytUTWFDL3RkZmt2L0VsSkI3MmpSVEJETUE0R0ExVWREd0VCL3dRRUF3SUJCakFTQmdOVkhSTUJBZjhFQ0RBR0FRSC9B\
Z0VBTUIwR0ExVWREZ1FXQkJTWTdBSHZmN3RSLzlTVkhtK0tpSmhUQjRuT3Z6QUtCZ2dxaGtqT1BRUURBd05wQURCbUFqRUF3R0VHcmZHWlIxY2VuMVI4L0RUVk1JOTQzTHNzWm1KUnREcC9pN1NmR0htR1JQNmdS\
YnVqOXZPSzNiNjdaMFFRQWpFQXVUMkg2NzNMUUVhSFRjeVFTWnJrcDRtWDdXd2ttRitzVmJrWVk1bVhOK1JNSDEzS1VFSEhPcUFTYWVtWVdLL0UiCiAgICAgICAgICB9CiAgICAgICAgXQogICAgICB9LAogICAg\
ICAidmFsaWRGb3IiOiB7CiAgICAgICAgInN0YXJ0IjogIjIwMjUtMDctMDRUMDA6MDA6MDBaIgogICAgICB9CiAgICB9CiAgXQp9Cg=="}}}}});var require_client=__commonJS({"node_modules/@sigstore/tuf/dist/client.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.TUFClient=void 0;var fs_1=__importDefault(__require("fs")),
path_1=__importDefault(__require("path")),tuf_js_1=require_dist3(),_1=require_dist4(),package_json_1=require_package2(),target_1=require_target(),TARGETS_DIR_NAME="\
targets",TUFClient=class{updater;constructor(options){let url=new URL(options.mirrorURL),repoName=encodeURIComponent(url.host+url.pathname.replace(/\/$/,"")),cachePath=path_1.
default.join(options.cachePath,repoName);initTufCache(cachePath),seedCache({cachePath,mirrorURL:options.mirrorURL,tufRootPath:options.rootPath,forceInit:options.
forceInit}),this.updater=initClient({mirrorURL:options.mirrorURL,cachePath,forceCache:options.forceCache,retry:options.retry,timeout:options.timeout})}async refresh(){
return this.updater.refresh()}getTarget(targetName){return(0,target_1.readTarget)(this.updater,targetName)}};exports.TUFClient=TUFClient;function initTufCache(cachePath){
let targetsPath=path_1.default.join(cachePath,TARGETS_DIR_NAME);fs_1.default.existsSync(cachePath)||fs_1.default.mkdirSync(cachePath,{recursive:!0}),fs_1.default.
existsSync(targetsPath)||fs_1.default.mkdirSync(targetsPath)}function seedCache({cachePath,mirrorURL,tufRootPath,forceInit}){let cachedRootPath=path_1.default.join(
cachePath,"root.json");if(!fs_1.default.existsSync(cachedRootPath)||forceInit)if(tufRootPath)fs_1.default.copyFileSync(tufRootPath,cachedRootPath);else{let repoSeed=require_seeds()[mirrorURL];
if(!repoSeed)throw new _1.TUFError({code:"TUF_INIT_CACHE_ERROR",message:`No root.json found for mirror: ${mirrorURL}`});fs_1.default.writeFileSync(cachedRootPath,
Buffer.from(repoSeed["root.json"],"base64")),Object.entries(repoSeed.targets).forEach(([targetName,target])=>{fs_1.default.writeFileSync(path_1.default.join(cachePath,
TARGETS_DIR_NAME,targetName),Buffer.from(target,"base64"))})}}function initClient(options){let config={fetchTimeout:options.timeout,fetchRetry:options.retry,userAgent:`${encodeURIComponent(
package_json_1.name)}/${package_json_1.version}`};return new tuf_js_1.Updater({metadataBaseUrl:options.mirrorURL,targetBaseUrl:`${options.mirrorURL}/targets`,metadataDir:options.
cachePath,targetDir:path_1.default.join(options.cachePath,TARGETS_DIR_NAME),forceCache:options.forceCache,config})}}});var require_dist4=__commonJS({"node_modules/@sigstore/tuf/dist/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.TUFError=
exports.DEFAULT_MIRROR_URL=void 0;exports.getTrustedRoot=getTrustedRoot2;exports.initTUF=initTUF;var protobuf_specs_1=require_dist(),appdata_1=require_appdata(),
client_1=require_client();exports.DEFAULT_MIRROR_URL="https://tuf-repo-cdn.sigstore.dev";var DEFAULT_CACHE_DIR="sigstore-js",DEFAULT_RETRY={retries:2},DEFAULT_TIMEOUT=5e3,
TRUSTED_ROOT_TARGET="trusted_root.json";async function getTrustedRoot2(options={}){let trustedRoot=await createClient(options).getTarget(TRUSTED_ROOT_TARGET);return protobuf_specs_1.
TrustedRoot.fromJSON(JSON.parse(trustedRoot))}async function initTUF(options={}){let client=createClient(options);return client.refresh().then(()=>client)}function createClient(options){
return new client_1.TUFClient({cachePath:options.cachePath||(0,appdata_1.appDataPath)(DEFAULT_CACHE_DIR),rootPath:options.rootPath,mirrorURL:options.mirrorURL||
exports.DEFAULT_MIRROR_URL,retry:options.retry??DEFAULT_RETRY,timeout:options.timeout??DEFAULT_TIMEOUT,forceCache:options.forceCache??!1,forceInit:options.forceInit??
options.force??!1})}var error_1=require_error3();Object.defineProperty(exports,"TUFError",{enumerable:!0,get:function(){return error_1.TUFError}})}});var import_protobuf_specs=__toESM(require_dist(),1),import_tuf=__toESM(require_dist4(),1);var seeds_default={"https://tuf-repo-cdn.sigstore.dev":{"root.json":"ewogInNpZ25hdHVyZXMiOiBbCiAgewogICAia2V5aWQiOiAiZTcxYTU0ZDU0MzgzNWJhODZhZGFkOTQ2MDM3OWM3NjQ\
xZmI4NzI2ZDE2NGVhNzY2ODAxYTFjNTIyYWJhN2VhMiIsCiAgICJzaWciOiAiMzA0NTAyMjA2NWM2OGYyOGViZTQ0ZDBhNGUwNDdhNmUyODdmOTY2OWM4ZTNiMzFlMDg1MzYzOTZjNjdhMTQ4MzMyNmJlOGM2MDI\
yMTAwZTc1MjRhODg5ZTQwZGUwZGY4NDIzMWRkNDBlMWZjYzU3ZmJiYmY2MjA1NWMxNzA3NjU2ODMwN2RiYzUwOTA0NiIKICB9LAogIHsKICAgImtleWlkIjogIjIyZjRjYWVjNmQ4ZTZmOTU1NWFmNjZiM2Q0YzN\
jYjA2YTNiYjIzZmRjN2UzOWM5MTZjNjFmNDYyZTZmNTJiMDYiLAogICAic2lnIjogIjMwNDUwMjIwNmZlZGM0YTM4MmEwYzUxNTVlODEyYzliNzQ2MWZlMzg4ZWY3MDRmZWY5ZTA5M2M1YzIzNmUyMGFiYmY4ZTY\
2MjAyMjEwMDhiYmVjMzZiNjNiZjliYWViYzAzYTgzYzc3MGNmOTM4N2VmYzkwOTA3ZWI4MzA3MGI3YTg3NTEyOTUxMmQ2ODciCiAgfSwKICB7CiAgICJrZXlpZCI6ICI2MTY0MzgzODEyNWI0NDBiNDBkYjY5NDJ\
mNWNiNWEzMWMwZGMwNDM2ODMxNmViMmFhYTU4Yjk1OTA0YTU4MjIyIiwKICAgInNpZyI6ICIzMDQ1MDIyMDQ2OGY0MjE5ZGI1MWM3ZTgxNWUxZTNkMzNkOTk4Nzg3OGFhMTJhZWFmMzMxNjA0ZDUxODBkZDYwYjE\
5ZGZiMzUwMjIxMDA5Zjc3OGVmNWU5NjY0N2MwOGJkMjNkNjNmNjljMGNjZTZmYzM1M2Q3NDdiOWQ1MWYzNWRjMGY4Njc4ZGU5ZmVmIgogIH0sCiAgewogICAia2V5aWQiOiAiYTY4N2U1YmY0ZmFiODJiMGVlNTh\
kNDZlMDVjOTUzNTE0NWEyYzlhZmI0NThmNDNkNDJiNDVjYTBmZGNlMmE3MCIsCiAgICJzaWciOiAiMzA0NTAyMjAyOWUyNTE4YTdiY2FjMDVlYzBiMjI3ODA5Y2UwYzk2OTQwNjc0MzQxMmY5MGRjNTI1NTQwMWF\
mYjEzMzYzZjQ2MDIyMTAwODdhNjQxODIyNDllNDFkZDExZGU5MWM5ZjM4NWEzMzY1OWJkNjAxNDdhOTNkMTNjODZiN2E2NGU0NDdmOTgyNiIKICB9LAogIHsKICAgImtleWlkIjogIjE4M2U2NGYzNzY3MGRjMTN\
jYTBkMjg5OTVhMzA1M2YzNzQwOTU0ZGRjZTQ0MzIxYTQxZTQ2NTM0Y2Y0NGU2MzIiLAogICAic2lnIjogIjMwNDUwMjIxMDA4MDUxYzQ1NmVkMmJmNDhhYTVmYzU3NDI5MjhhYjA5MDQyNjZjMWQ2YmRkZTVmYzc\
1YWUyMGYxMmQwOThhOTU1MDIyMDNjYzY4M2JkODY3OTM4MDhlNmM5Zjg5ZTJjYTkzZjgwYjAwYzZlYTY0ODgwYWM0ZTM3ZGI2OWUyZTg2YjI0ZTMiCiAgfQogXSwKICJzaWduZWQiOiB7CiAgIl90eXBlIjogInJ\
vb3QiLAogICJjb25zaXN0ZW50X3NuYXBzaG90IjogdHJ1ZSwKICAiZXhwaXJlcyI6ICIyMDI3LTA0LTIyVDE5OjI3OjMxWiIsCiAgImtleXMiOiB7CiAgICIwYzg3NDMyYzNiZjA5ZmQ5OTE4OWZkYzMyZmE1ZWF\
lZGY0ZTRhNWZhYzdiYWI3M2ZhMDRhMmUwZmM2NGFmNmY1IjogewogICAgImtleWlkX2hhc2hfYWxnb3JpdGhtcyI6IFsKICAgICAic2hhMjU2IiwKICAgICAic2hhNTEyIgogICAgXSwKICAgICJrZXl0eXBlIjo\
gImVjZHNhIiwKICAgICJrZXl2YWwiOiB7CiAgICAgInB1YmxpYyI6ICItLS0tLUJFR0lOIFBVQkxJQyBLRVktLS0tLVxuTUZrd0V3WUhLb1pJemowQ0FRWUlLb1pJemowREFRY0RRZ0FFV1JpR3I1K2orM0o1U3N\
IK1p0cjVuRTJIMndPN1xuQlYrbk8zczkzZ0xjYTE4cVRPekhZMW9XeUFHRHlrTVNzR1RVQlN0OUQrQW4wS2ZLc0QybWZTTTQyUT09XG4tLS0tLUVORCBQVUJMSUMgS0VZLS0tLS1cbiIKICAgIH0sCiAgICAic2N\
oZW1lIjogImVjZHNhLXNoYTItbmlzdHAyNTYiLAogICAgIngtdHVmLW9uLWNpLW9ubGluZS11cmkiOiAiZ2Nwa21zOnByb2plY3RzL3NpZ3N0b3JlLXJvb3Qtc2lnbmluZy9sb2NhdGlvbnMvZ2xvYmFsL2tleVJ\
pbmdzL3Jvb3QvY3J5cHRvS2V5cy90aW1lc3RhbXAvY3J5cHRvS2V5VmVyc2lvbnMvMSIKICAgfSwKICAgIjE4M2U2NGYzNzY3MGRjMTNjYTBkMjg5OTVhMzA1M2YzNzQwOTU0ZGRjZTQ0MzIxYTQxZTQ2NTM0Y2Y\
0NGU2MzIiOiB7CiAgICAia2V5dHlwZSI6ICJlY2RzYSIsCiAgICAia2V5dmFsIjogewogICAgICJwdWJsaWMiOiAiLS0tLS1CRUdJTiBQVUJMSUMgS0VZLS0tLS1cbk1Ga3dFd1lIS29aSXpqMENBUVlJS29aSXp\
qMERBUWNEUWdBRU14cFBPSkNJWjVvdEc0MTA2ZkdKc2VFUWkzVjlcbnBrTVlRNHV5VjlUajFNN1dIWEl5TEcramtmdnVHMGdsUTFKWmJSWlpCVjNnQVI0c29qZEdISVNlb3c9PVxuLS0tLS1FTkQgUFVCTElDIEt\
FWS0tLS0tXG4iCiAgICB9LAogICAgInNjaGVtZSI6ICJlY2RzYS1zaGEyLW5pc3RwMjU2IiwKICAgICJ4LXR1Zi1vbi1jaS1rZXlvd25lciI6ICJAbGFuY2UiCiAgIH0sCiAgICIyMmY0Y2FlYzZkOGU2Zjk1NTV\
hZjY2YjNkNGMzY2IwNmEzYmIyM2ZkYzdlMzljOTE2YzYxZjQ2MmU2ZjUyYjA2IjogewogICAgImtleWlkX2hhc2hfYWxnb3JpdGhtcyI6IFsKICAgICAic2hhMjU2IiwKICAgICAic2hhNTEyIgogICAgXSwKICA\
gICJrZXl0eXBlIjogImVjZHNhIiwKICAgICJrZXl2YWwiOiB7CiAgICAgInB1YmxpYyI6ICItLS0tLUJFR0lOIFBVQkxJQyBLRVktLS0tLVxuTUZrd0V3WUhLb1pJemowQ0FRWUlLb1pJemowREFRY0RRZ0FFekJ\
6Vk9tSENQb2pNVkxTSTM2NFdpaVY4TlByRFxuNklnUnhWbGlza3ovdit5M0pFUjVtY1ZHY09ObGlEY1dNQzVKMmxmSG1qUE5QaGI0SDd4bThMemZTQT09XG4tLS0tLUVORCBQVUJMSUMgS0VZLS0tLS1cbiIKICA\
gIH0sCiAgICAic2NoZW1lIjogImVjZHNhLXNoYTItbmlzdHAyNTYiLAogICAgIngtdHVmLW9uLWNpLWtleW93bmVyIjogIkBzYW50aWFnb3RvcnJlcyIKICAgfSwKICAgIjYxNjQzODM4MTI1YjQ0MGI0MGRiNjk\
0MmY1Y2I1YTMxYzBkYzA0MzY4MzE2ZWIyYWFhNThiOTU5MDRhNTgyMjIiOiB7CiAgICAia2V5aWRfaGFzaF9hbGdvcml0aG1zIjogWwogICAgICJzaGEyNTYiLAogICAgICJzaGE1MTIiCiAgICBdLAogICAgImt\
leXR5cGUiOiAiZWNkc2EiLAogICAgImtleXZhbCI6IHsKICAgICAicHVibGljIjogIi0tLS0tQkVHSU4gUFVCTElDIEtFWS0tLS0tXG5NRmt3RXdZSEtvWkl6ajBDQVFZSUtvWkl6ajBEQVFjRFFnQUVpbmlrU3N\
BUW1Za05lSDVlWXEvQ25JekxhYWNPXG54bFNhYXdRRE93cUt5L3RDcXhxNXh4UFNKYzIxSzRXSWhzOUd5T2tLZnp1ZVkzR0lMemNNSlo0Y1d3PT1cbi0tLS0tRU5EIFBVQkxJQyBLRVktLS0tLVxuIgogICAgfSw\
KICAgICJzY2hlbWUiOiAiZWNkc2Etc2hhMi1uaXN0cDI1NiIsCiAgICAieC10dWYtb24tY2kta2V5b3duZXIiOiAiQGJvYmNhbGxhd2F5IgogICB9LAogICAiYTY4N2U1YmY0ZmFiODJiMGVlNThkNDZlMDVjOTU\
zNTE0NWEyYzlhZmI0NThmNDNkNDJiNDVjYTBmZGNlMmE3MCI6IHsKICAgICJrZXlpZF9oYXNoX2FsZ29yaXRobXMiOiBbCiAgICAgInNoYTI1NiIsCiAgICAgInNoYTUxMiIKICAgIF0sCiAgICAia2V5dHlwZSI\
6ICJlY2RzYSIsCiAgICAia2V5dmFsIjogewogICAgICJwdWJsaWMiOiAiLS0tLS1CRUdJTiBQVUJMSUMgS0VZLS0tLS1cbk1Ga3dFd1lIS29aSXpqMENBUVlJS29aSXpqMERBUWNEUWdBRTBnaHJoOTJMdzFZcjN\
pZEdWNVdxQ3RNREI4Q3hcbitEOGhkQzR3MlpMTklwbFZSb1ZHTHNrWWEzZ2hlTXlPamlKOGtQaTE1YVEyLy83UCtvajdVdkpQR3c9PVxuLS0tLS1FTkQgUFVCTElDIEtFWS0tLS0tXG4iCiAgICB9LAogICAgInN\
jaGVtZSI6ICJlY2RzYS1zaGEyLW5pc3RwMjU2IiwKICAgICJ4LXR1Zi1vbi1jaS1rZXlvd25lciI6ICJAam9zaHVhZ2wiCiAgIH0sCiAgICJlNzFhNTRkNTQzODM1YmE4NmFkYWQ5NDYwMzc5Yzc2NDFmYjg3MjZ\
kMTY0ZWE3NjY4MDFhMWM1MjJhYmE3ZWEyIjogewogICAgImtleWlkX2hhc2hfYWxnb3JpdGhtcyI6IFsKICAgICAic2hhMjU2IiwKICAgICAic2hhNTEyIgogICAgXSwKICAgICJrZXl0eXBlIjogImVjZHNhIiw\
KICAgICJrZXl2YWwiOiB7CiAgICAgInB1YmxpYyI6ICItLS0tLUJFR0lOIFBVQkxJQyBLRVktLS0tLVxuTUZrd0V3WUhLb1pJemowQ0FRWUlLb1pJemowREFRY0RRZ0FFRVhzejNTWlhGYjhqTVY0Mmo2cEpseWp\
ialI4S1xuTjNCd29jZXhxNkxNSWI1cXNXS09RdkxOMTZOVWVmTGM0SHN3T291bVJzVlZhYWpTcFFTNmZvYmtSdz09XG4tLS0tLUVORCBQVUJMSUMgS0VZLS0tLS1cbiIKICAgIH0sCiAgICAic2NoZW1lIjogImV\
jZHNhLXNoYTItbmlzdHAyNTYiLAogICAgIngtdHVmLW9uLWNpLWtleW93bmVyIjogIkBtbm02NzgiCiAgIH0KICB9LAogICJyb2xlcyI6IHsKICAgInJvb3QiOiB7CiAgICAia2V5aWRzIjogWwogICAgICJlNzF\
hNTRkNTQzODM1YmE4NmFkYWQ5NDYwMzc5Yzc2NDFmYjg3MjZkMTY0ZWE3NjY4MDFhMWM1MjJhYmE3ZWEyIiwKICAgICAiMjJmNGNhZWM2ZDhlNmY5NTU1YWY2NmIzZDRjM2NiMDZhM2JiMjNmZGM3ZTM5YzkxNmM\
2MWY0NjJlNmY1MmIwNiIsCiAgICAgIjYxNjQzODM4MTI1YjQ0MGI0MGRiNjk0MmY1Y2I1YTMxYzBkYzA0MzY4MzE2ZWIyYWFhNThiOTU5MDRhNTgyMjIiLAogICAgICJhNjg3ZTViZjRmYWI4MmIwZWU1OGQ0NmU\
wNWM5NTM1MTQ1YTJjOWFmYjQ1OGY0M2Q0MmI0NWNhMGZkY2UyYTcwIiwKICAgICAiMTgzZTY0ZjM3NjcwZGMxM2NhMGQyODk5NWEzMDUzZjM3NDA5NTRkZGNlNDQzMjFhNDFlNDY1MzRjZjQ0ZTYzMiIKICAgIF0\
sCiAgICAidGhyZXNob2xkIjogMwogICB9LAogICAic25hcHNob3QiOiB7CiAgICAia2V5aWRzIjogWwogICAgICIwYzg3NDMyYzNiZjA5ZmQ5OTE4OWZkYzMyZmE1ZWFlZGY0ZTRhNWZhYzdiYWI3M2ZhMDRhMmU\
wZmM2NGFmNmY1IgogICAgXSwKICAgICJ0aHJlc2hvbGQiOiAxLAogICAgIngtdHVmLW9uLWNpLWV4cGlyeS1wZXJpb2QiOiAzNjUwLAogICAgIngtdHVmLW9uLWNpLXNpZ25pbmctcGVyaW9kIjogMzY1CiAgIH0\
sCiAgICJ0YXJnZXRzIjogewogICAgImtleWlkcyI6IFsKICAgICAiZTcxYTU0ZDU0MzgzNWJhODZhZGFkOTQ2MDM3OWM3NjQxZmI4NzI2ZDE2NGVhNzY2ODAxYTFjNTIyYWJhN2VhMiIsCiAgICAgIjIyZjRjYWV\
jNmQ4ZTZmOTU1NWFmNjZiM2Q0YzNjYjA2YTNiYjIzZmRjN2UzOWM5MTZjNjFmNDYyZTZmNTJiMDYiLAogICAgICI2MTY0MzgzODEyNWI0NDBiNDBkYjY5NDJmNWNiNWEzMWMwZGMwNDM2ODMxNmViMmFhYTU4Yjk\
1OTA0YTU4MjIyIiwKICAgICAiYTY4N2U1YmY0ZmFiODJiMGVlNThkNDZlMDVjOTUzNTE0NWEyYzlhZmI0NThmNDNkNDJiNDVjYTBmZGNlMmE3MCIsCiAgICAgIjE4M2U2NGYzNzY3MGRjMTNjYTBkMjg5OTVhMzA\
1M2YzNzQwOTU0ZGRjZTQ0MzIxYTQxZTQ2NTM0Y2Y0NGU2MzIiCiAgICBdLAogICAgInRocmVzaG9sZCI6IDMKICAgfSwKICAgInRpbWVzdGFtcCI6IHsKICAgICJrZXlpZHMiOiBbCiAgICAgIjBjODc0MzJjM2J\
mMDlmZDk5MTg5ZmRjMzJmYTVlYWVkZjRlNGE1ZmFjN2JhYjczZmEwNGEyZTBmYzY0YWY2ZjUiCiAgICBdLAogICAgInRocmVzaG9sZCI6IDEsCiAgICAieC10dWYtb24tY2ktZXhwaXJ5LXBlcmlvZCI6IDcsCiA\
gICAieC10dWYtb24tY2ktc2lnbmluZy1wZXJpb2QiOiA2CiAgIH0KICB9LAogICJzcGVjX3ZlcnNpb24iOiAiMS4wIiwKICAidmVyc2lvbiI6IDE2LAogICJ4LXR1Zi1vbi1jaS1leHBpcnktcGVyaW9kIjogMTk\
3LAogICJ4LXR1Zi1vbi1jaS1zaWduaW5nLXBlcmlvZCI6IDQ2CiB9Cn0=",targets:{"trusted_root.json":"ewogICJtZWRpYVR5cGUiOiAiYXBwbGljYXRpb24vdm5kLmRldi5zaWdzdG9yZS50cnVzdGV\
kcm9vdCtqc29uO3ZlcnNpb249MC4xIiwKICAidGxvZ3MiOiBbCiAgICB7CiAgICAgICJiYXNlVXJsIjogImh0dHBzOi8vcmVrb3Iuc2lnc3RvcmUuZGV2IiwKICAgICAgImhhc2hBbGdvcml0aG0iOiAiU0hBMl8\
yNTYiLAogICAgICAicHVibGljS2V5IjogewogICAgICAgICJyYXdCeXRlcyI6ICJNRmt3RXdZSEtvWkl6ajBDQVFZSUtvWkl6ajBEQVFjRFFnQUUyRzJZKzJ0YWJkVFY1QmNHaUJJeDBhOWZBRndya0JibUxTR3R\
rczRMM3FYNnlZWTB6dWZCbmhDOFVyL2l5NTVHaFdQLzlBL2JZMkxoQzMwTTkrUll0dz09IiwKICAgICAgICAia2V5RGV0YWlscyI6ICJQS0lYX0VDRFNBX1AyNTZfU0hBXzI1NiIsCiAgICAgICAgInZhbGlkRm9\
yIjogewogICAgICAgICAgInN0YXJ0IjogIjIwMjEtMDEtMTJUMTE6NTM6MjdaIgogICAgICAgIH0KICAgICAgfSwKICAgICAgImxvZ0lkIjogewogICAgICAgICJrZXlJZCI6ICJ3Tkk5YXRRR2x6K1ZXZk82TFJ\
5Z0g0UVVmWS84VzRSRndpVDVpNVdSZ0IwPSIKICAgICAgfQogICAgfSwKICAgIHsKICAgICAgImJhc2VVcmwiOiAiaHR0cHM6Ly9sb2cyMDI1LTEucmVrb3Iuc2lnc3RvcmUuZGV2IiwKICAgICAgImhhc2hBbGd\
vcml0aG0iOiAiU0hBMl8yNTYiLAogICAgICAicHVibGljS2V5IjogewogICAgICAgICJyYXdCeXRlcyI6ICJNQ293QlFZREsyVndBeUVBdDhybHAxa25Hd2pmYmNYQVlQWUFrbjBYaUx6MXg4TzR0MFlrRWhpZTI\
0ND0iLAogICAgICAgICJrZXlEZXRhaWxzIjogIlBLSVhfRUQyNTUxOSIsCiAgICAgICAgInZhbGlkRm9yIjogewogICAgICAgICAgInN0YXJ0IjogIjIwMjUtMDktMjNUMDA6MDA6MDBaIgogICAgICAgIH0KICA\
gICAgfSwKICAgICAgImxvZ0lkIjogewogICAgICAgICJrZXlJZCI6ICJ6eEdaRlZ2ZDBGRW1qUjhXckZ3TWRjQUo5dnRhWS9RWGY0NFkxd1VlUDZBPSIKICAgICAgfQogICAgfQogIF0sCiAgImNlcnRpZmljYXR\
lQXV0aG9yaXRpZXMiOiBbCiAgICB7CiAgICAgICJzdWJqZWN0IjogewogICAgICAgICJvcmdhbml6YXRpb24iOiAic2lnc3RvcmUuZGV2IiwKICAgICAgICAiY29tbW9uTmFtZSI6ICJzaWdzdG9yZSIKICAgICA\
gfSwKICAgICAgInVyaSI6ICJodHRwczovL2Z1bGNpby5zaWdzdG9yZS5kZXYiLAogICAgICAiY2VydENoYWluIjogewogICAgICAgICJjZXJ0aWZpY2F0ZXMiOiBbCiAgICAgICAgICB7CiAgICAgICAgICAgICJ\
yYXdCeXRlcyI6ICJNSUlCK0RDQ0FYNmdBd0lCQWdJVE5Wa0Rab0Npb2ZQRHN5N2RmbTZnZUxidWh6QUtCZ2dxaGtqT1BRUURBekFxTVJVd0V3WURWUVFLRXd4emFXZHpkRzl5WlM1a1pYWXhFVEFQQmdOVkJBTVR\
DSE5wWjNOMGIzSmxNQjRYRFRJeE1ETXdOekF6TWpBeU9Wb1hEVE14TURJeU16QXpNakF5T1Zvd0tqRVZNQk1HQTFVRUNoTU1jMmxuYzNSdmNtVXVaR1YyTVJFd0R3WURWUVFERXdoemFXZHpkRzl5WlRCMk1CQUd\
CeXFHU000OUFnRUdCU3VCQkFBaUEySUFCTFN5QTdJaTVrK3BOTzhaRVdZMHlsZW1XRG93T2tOYTNrTCtHWkU1WjVHV2VoTDkvQTliUk5BM1JicnNaNWkwSmNhc3RhUkw3U3A1ZnAvakQ1ZHhxYy9VZFRWbmx2UzE\
2YW4rMllmc3dlL1F1TG9sUlVDcmNPRTIrMmlBNSt0emQ2Tm1NR1F3RGdZRFZSMFBBUUgvQkFRREFnRUdNQklHQTFVZEV3RUIvd1FJTUFZQkFmOENBUUV3SFFZRFZSME9CQllFRk1qRkhRQkJtaVFwTWxFazZ3MnV\
TdTFLQnRQc01COEdBMVVkSXdRWU1CYUFGTWpGSFFCQm1pUXBNbEVrNncydVN1MUtCdFBzTUFvR0NDcUdTTTQ5QkFNREEyZ0FNR1VDTUg4bGlXSmZNdWk2dlhYQmhqRGdZNE13c2xtTi9USnhWZS84M1dyRm9td21\
OZjA1NnkxWDQ4RjljNG0zYTNvelhBSXhBS2pSYXk1L2FqL2pzS0tHSWttUWF0akk4dXVwSHIvK0N4RnZhSldtcFlxTmtMREdSVSs5b3J6aDVoSTJScmN1YVE9PSIKICAgICAgICAgIH0KICAgICAgICBdCiAgICA\
gIH0sCiAgICAgICJ2YWxpZEZvciI6IHsKICAgICAgICAic3RhcnQiOiAiMjAyMS0wMy0wN1QwMzoyMDoyOVoiLAogICAgICAgICJlbmQiOiAiMjAyMi0xMi0zMVQyMzo1OTo1OS45OTlaIgogICAgICB9CiAgICB\
9LAogICAgewogICAgICAic3ViamVjdCI6IHsKICAgICAgICAib3JnYW5pemF0aW9uIjogInNpZ3N0b3JlLmRldiIsCiAgICAgICAgImNvbW1vbk5hbWUiOiAic2lnc3RvcmUiCiAgICAgIH0sCiAgICAgICJ1cmk\
iOiAiaHR0cHM6Ly9mdWxjaW8uc2lnc3RvcmUuZGV2IiwKICAgICAgImNlcnRDaGFpbiI6IHsKICAgICAgICAiY2VydGlmaWNhdGVzIjogWwogICAgICAgICAgewogICAgICAgICAgICAicmF3Qnl0ZXMiOiAiTUl\
JQ0dqQ0NBYUdnQXdJQkFnSVVBTG5WaVZmblUwYnJKYXNtUmtIcm4vVW5mYVF3Q2dZSUtvWkl6ajBFQXdNd0tqRVZNQk1HQTFVRUNoTU1jMmxuYzNSdmNtVXVaR1YyTVJFd0R3WURWUVFERXdoemFXZHpkRzl5WlR\
BZUZ3MHlNakEwTVRNeU1EQTJNVFZhRncwek1URXdNRFV4TXpVMk5UaGFNRGN4RlRBVEJnTlZCQW9UREhOcFozTjBiM0psTG1SbGRqRWVNQndHQTFVRUF4TVZjMmxuYzNSdmNtVXRhVzUwWlhKdFpXUnBZWFJsTUh\
Zd0VBWUhLb1pJemowQ0FRWUZLNEVFQUNJRFlnQUU4UlZTL3lzSCtOT3Z1RFp5UEladGlsZ1VGOU5sYXJZcEFkOUhQMXZCQkgxVTVDVjc3TFNTN3MwWmlING5FN0h2N3B0UzZMdnZSL1NUazc5OExWZ016TGxKNEh\
lSWZGM3RIU2FleExjWXBTQVNyMWtTME4vUmdCSnovOWpXQ2lYbm8zc3dlVEFPQmdOVkhROEJBZjhFQkFNQ0FRWXdFd1lEVlIwbEJBd3dDZ1lJS3dZQkJRVUhBd013RWdZRFZSMFRBUUgvQkFnd0JnRUIvd0lCQUR\
BZEJnTlZIUTRFRmdRVTM5UHB6MVlrRVpiNXFOanBLRldpeGk0WVpEOHdId1lEVlIwakJCZ3dGb0FVV01BZVg1RkZwV2FwZXN5UW9aTWkwQ3JGeGZvd0NnWUlLb1pJemowRUF3TURad0F3WkFJd1BDc1FLNERZaVp\
ZRFBJYURpNUhGS25meFh4NkFTU1ZtRVJmc3luWUJpWDJYNlNKUm5aVTg0LzlEWmRuRnZ2eG1BakJPdDZRcEJsYzRKLzBEeHZrVENxcGNsdnppTDZCQ0NQbmpkbElCM1B1M0J4c1BteWdVWTdJaTJ6YmRDZGxpaW9\
3PSIKICAgICAgICAgIH0sCiAgICAgICAgICB7CiAgICAgICAgICAgICJyYXdCeXRlcyI6ICJNSUlCOXpDQ0FYeWdBd0lCQWdJVUFMWk5BUEZkeEhQd2plRGxvRHd5WUNoQU8vNHdDZ1lJS29aSXpqMEVBd013S2p\
FVk1CTUdBMVVFQ2hNTWMybG5jM1J2Y21VdVpHVjJNUkV3RHdZRFZRUURFd2h6YVdkemRHOXlaVEFlRncweU1URXdNRGN4TXpVMk5UbGFGdzB6TVRFd01EVXhNelUyTlRoYU1Db3hGVEFUQmdOVkJBb1RESE5wWjN\
OMGIzSmxMbVJsZGpFUk1BOEdBMVVFQXhNSWMybG5jM1J2Y21Vd2RqQVFCZ2NxaGtqT1BRSUJCZ1VyZ1FRQUlnTmlBQVQ3WGVGVDRyYjNQUUd3UzRJYWp0TGszL09sbnBnYW5nYUJjbFlwc1lCcjVpKzR5bkIwN2N\
lYjNMUDBPSU9aZHhleFg2OWM1aVZ1eUpSUStIejA1eWkrVUYzdUJXQWxIcGlTNXNoMCtIMkdIRTdTWHJrMUVDNW0xVHIxOUw5Z2c5MmpZekJoTUE0R0ExVWREd0VCL3dRRUF3SUJCakFQQmdOVkhSTUJBZjhFQlR\
BREFRSC9NQjBHQTFVZERnUVdCQlJZd0I1ZmtVV2xacWw2ekpDaGt5TFFLc1hGK2pBZkJnTlZIU01FR0RBV2dCUll3QjVma1VXbFpxbDZ6SkNoa3lMUUtzWEYrakFLQmdncWhrak9QUVFEQXdOcEFEQm1BakVBajF\
uSGVYWnArMTNOV0JOYStFRHNEUDhHMVdXZzF0Q01XUC9XSFBxcGFWbzBqaHN3ZU5GWmdTczBlRTd3WUk0cUFqRUEyV0I5b3Q5OHNJa29GM3ZaWWRkMy9WdFdCNWI5VE5NZWE3SXgvc3RKNVRmY0xMZUFCTEU0Qk5\
KT3NRNHZuQkhKIgogICAgICAgICAgfQogICAgICAgIF0KICAgICAgfSwKICAgICAgInZhbGlkRm9yIjogewogICAgICAgICJzdGFydCI6ICIyMDIyLTA0LTEzVDIwOjA2OjE1WiIKICAgICAgfQogICAgfQogIF0\
sCiAgImN0bG9ncyI6IFsKICAgIHsKICAgICAgImJhc2VVcmwiOiAiaHR0cHM6Ly9jdGZlLnNpZ3N0b3JlLmRldi90ZXN0IiwKICAgICAgImhhc2hBbGdvcml0aG0iOiAiU0hBMl8yNTYiLAogICAgICAicHVibGl\
jS2V5IjogewogICAgICAgICJyYXdCeXRlcyI6ICJNRmt3RXdZSEtvWkl6ajBDQVFZSUtvWkl6ajBEQVFjRFFnQUViZndSK1JKdWRYc2NnUkJScEtYMVhGRHkzUHl1ZER4ei9TZm5SaTFmVDhla3BmQmQyTzF1b3o\
3anIzWjhuS3p4QTY5RVVRK2VGQ0ZJM3pldWJQV1U3dz09IiwKICAgICAgICAia2V5RGV0YWlscyI6ICJQS0lYX0VDRFNBX1AyNTZfU0hBXzI1NiIsCiAgICAgICAgInZhbGlkRm9yIjogewogICAgICAgICAgInN\
0YXJ0IjogIjIwMjEtMDMtMTRUMDA6MDA6MDBaIiwKICAgICAgICAgICJlbmQiOiAiMjAyMi0xMC0zMVQyMzo1OTo1OS45OTlaIgogICAgICAgIH0KICAgICAgfSwKICAgICAgImxvZ0lkIjogewogICAgICAgICJ\
rZXlJZCI6ICJDR0NTOENoUy8yaEYwZEZySjRTY1JXY1lyQlk5d3pqU2JlYThJZ1kyYjNJPSIKICAgICAgfQogICAgfSwKICAgIHsKICAgICAgImJhc2VVcmwiOiAiaHR0cHM6Ly9jdGZlLnNpZ3N0b3JlLmRldi8\
yMDIyIiwKICAgICAgImhhc2hBbGdvcml0aG0iOiAiU0hBMl8yNTYiLAogICAgICAicHVibGljS2V5IjogewogICAgICAgICJyYXdCeXRlcyI6ICJNRmt3RXdZSEtvWkl6ajBDQVFZSUtvWkl6ajBEQVFjRFFnQUV\
pUFNsRmkwQ21GVGZFakNVcUY5SHVDRWNZWE5LQWFZYWxJSm1CWjh5eWV6UGpUcWh4cktCcE1uYW9jVnRMSkJJMWVNM3VYblF6UUdBSmRKNGdzOUZ5dz09IiwKICAgICAgICAia2V5RGV0YWlscyI6ICJQS0lYX0V\
DRFNBX1AyNTZfU0hBXzI1NiIsCiAgICAgICAgInZhbGlkRm9yIjogewogICAgICAgICAgInN0YXJ0IjogIjIwMjItMTAtMjBUMDA6MDA6MDBaIgogICAgICAgIH0KICAgICAgfSwKICAgICAgImxvZ0lkIjogewo\
gICAgICAgICJrZXlJZCI6ICIzVDB3YXNiSEVUSmpHUjRjbVdjM0FxSktYcmplUEszL2g0cHlnQzhwN280PSIKICAgICAgfQogICAgfQogIF0sCiAgInRpbWVzdGFtcEF1dGhvcml0aWVzIjogWwogICAgewogICA\
gICAic3ViamVjdCI6IHsKICAgICAgICAib3JnYW5pemF0aW9uIjogInNpZ3N0b3JlLmRldiIsCiAgICAgICAgImNvbW1vbk5hbWUiOiAic2lnc3RvcmUtdHNhLXNlbGZzaWduZWQiCiAgICAgIH0sCiAgICAgICJ\
1cmkiOiAiaHR0cHM6Ly90aW1lc3RhbXAuc2lnc3RvcmUuZGV2L2FwaS92MS90aW1lc3RhbXAiLAogICAgICAiY2VydENoYWluIjogewogICAgICAgICJjZXJ0aWZpY2F0ZXMiOiBbCiAgICAgICAgICB7CiAgICA\
gICAgICAgICJyYXdCeXRlcyI6ICJNSUlDRURDQ0FaYWdBd0lCQWdJVU9oTlVMd3lRWWU2OHdVTXZ5NHFPaXlvaml3d3dDZ1lJS29aSXpqMEVBd013T1RFVk1CTUdBMVVFQ2hNTWMybG5jM1J2Y21VdVpHVjJNU0F\
3SGdZRFZRUURFeGR6YVdkemRHOXlaUzEwYzJFdGMyVnNabk5wWjI1bFpEQWVGdzB5TlRBME1EZ3dOalU1TkROYUZ3MHpOVEEwTURZd05qVTVORE5hTUM0eEZUQVRCZ05WQkFvVERITnBaM04wYjNKbExtUmxkakV\
WTUJNR0ExVUVBeE1NYzJsbmMzUnZjbVV0ZEhOaE1IWXdFQVlIS29aSXpqMENBUVlGSzRFRUFDSURZZ0FFNHJhMlo4aEtOaWcyVDlrRmpDQVRvR0czMGpreStXUXYzQnpMK21LdmgxU0tOUi9Vd3V3c2ZOQ2c0c3J\
5b1lBZDhFNmlzb3ZWQTNNNGFvTmRtOVFEaTUwWjhuVEV5dnFnZkRQdFRJd1hJdGZpVy9BRmYxVjd1d2tia0FvajB4eGNvMm93YURBT0JnTlZIUThCQWY4RUJBTUNCNEF3SFFZRFZSME9CQllFRkluOWVVT0h6OUJ\
sUnNNQ1JzY3NjMXQ5dE9zRE1COEdBMVVkSXdRWU1CYUFGSmpzQWU5L3UxSC8xSlVlYjRxSW1GTUhpYzYvTUJZR0ExVWRKUUVCL3dRTU1Bb0dDQ3NHQVFVRkJ3TUlNQW9HQ0NxR1NNNDlCQU1EQTJnQU1HVUNNRHR\
wc1YvNkthTzBxeUYvVU1zWDJhU1VYS1FGZG9HVHB0UUdjMGZ0cTFjc3VsSFBHRzZkc215TU5kM0pCK0czRVFJeEFPYWp2QmNqcEptS2I0TnYrMlRhb2o4VWM1K2I2aWg2RlhDQ0tyYVNxdXBlMDd6cXN3TWNYSlR\
lMWNFeHZIdnZsdz09IgogICAgICAgICAgfSwKICAgICAgICAgIHsKICAgICAgICAgICAgInJhd0J5dGVzIjogIk1JSUI5ekNDQVh5Z0F3SUJBZ0lVVjdmMEdMRE9vRXpJaDhMWFNXODBPSmlVcDE0d0NnWUlLb1p\
JemowRUF3TXdPVEVWTUJNR0ExVUVDaE1NYzJsbmMzUnZjbVV1WkdWMk1TQXdIZ1lEVlFRREV4ZHphV2R6ZEc5eVpTMTBjMkV0YzJWc1puTnBaMjVsWkRBZUZ3MHlOVEEwTURnd05qVTVORE5hRncwek5UQTBNRFl\
3TmpVNU5ETmFNRGt4RlRBVEJnTlZCQW9UREhOcFozTjBiM0psTG1SbGRqRWdNQjRHQTFVRUF4TVhjMmxuYzNSdmNtVXRkSE5oTFhObGJHWnphV2R1WldRd2RqQVFCZ2NxaGtqT1BRSUJCZ1VyZ1FRQUlnTmlBQVF\
VUU50ZlJUL291M1lBVGE2d0Iva0tUZTcwY2ZKd3lSSUJvdk1udDhSY0pwaC9DT0U4MnV5UzZGbXBwTExMMVZCUEdjUGZwUVBZSk5Yeld3aThpY3doS1E2Vy9RZTJoM29lYkJiMkZIcHdOSkRxbytUTWFDL3RkZmt\
2L0VsSkI3MmpSVEJETUE0R0ExVWREd0VCL3dRRUF3SUJCakFTQmdOVkhSTUJBZjhFQ0RBR0FRSC9BZ0VBTUIwR0ExVWREZ1FXQkJTWTdBSHZmN3RSLzlTVkhtK0tpSmhUQjRuT3Z6QUtCZ2dxaGtqT1BRUURBd05\
wQURCbUFqRUF3R0VHcmZHWlIxY2VuMVI4L0RUVk1JOTQzTHNzWm1KUnREcC9pN1NmR0htR1JQNmdSYnVqOXZPSzNiNjdaMFFRQWpFQXVUMkg2NzNMUUVhSFRjeVFTWnJrcDRtWDdXd2ttRitzVmJrWVk1bVhOK1J\
NSDEzS1VFSEhPcUFTYWVtWVdLL0UiCiAgICAgICAgICB9CiAgICAgICAgXQogICAgICB9LAogICAgICAidmFsaWRGb3IiOiB7CiAgICAgICAgInN0YXJ0IjogIjIwMjUtMDctMDRUMDA6MDA6MDBaIgogICAgICB\
9CiAgICB9CiAgXQp9Cg=="}}};var import_undici=__toESM(require_undici(),1);function parseTrustRoot(json){return{root:import_protobuf_specs.TrustedRoot.fromJSON(json),origin:"file"}}async function fetchTrustRoot(dispatcher){(0,import_undici.setGlobalDispatcher)(
dispatcher);let cachePath=makeTemporaryFolder();try{return{root:await(0,import_tuf.getTrustedRoot)({cachePath,retry:{retries:1}}),origin:"tuf"}}catch{let encoded=seeds_default[import_tuf.DEFAULT_MIRROR_URL].
targets["trusted_root.json"];return{root:import_protobuf_specs.TrustedRoot.fromJSON(JSON.parse(Buffer.from(encoded,"base64").toString())),origin:"bundled"}}finally{
removeTemporaryFolder(cachePath)}}export{fetchTrustRoot,parseTrustRoot};
