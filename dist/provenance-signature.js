import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{require_dist,require_envelope,require_sigstore_common}from"./shared-sigstore-protobuf-specs.js";import{cached,once}from"./shared-collections.js";import{__commonJS,
__require,__toESM}from"./shared-esbuild-runtime.js";var require_bundle=__commonJS({"node_modules/@sigstore/bundle/dist/bundle.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
BUNDLE_V03_MEDIA_TYPE=exports.BUNDLE_V03_LEGACY_MEDIA_TYPE=exports.BUNDLE_V02_MEDIA_TYPE=exports.BUNDLE_V01_MEDIA_TYPE=void 0;exports.isBundleWithCertificateChain=
isBundleWithCertificateChain;exports.isBundleWithPublicKey=isBundleWithPublicKey;exports.isBundleWithMessageSignature=isBundleWithMessageSignature;exports.isBundleWithDsseEnvelope=
isBundleWithDsseEnvelope;exports.BUNDLE_V01_MEDIA_TYPE="application/vnd.dev.sigstore.bundle+json;version=0.1";exports.BUNDLE_V02_MEDIA_TYPE="application/vnd.dev\
.sigstore.bundle+json;version=0.2";exports.BUNDLE_V03_LEGACY_MEDIA_TYPE="application/vnd.dev.sigstore.bundle+json;version=0.3";exports.BUNDLE_V03_MEDIA_TYPE="ap\
plication/vnd.dev.sigstore.bundle.v0.3+json";function isBundleWithCertificateChain(b){return b.verificationMaterial.content.$case==="x509CertificateChain"}function isBundleWithPublicKey(b){
return b.verificationMaterial.content.$case==="publicKey"}function isBundleWithMessageSignature(b){return b.content.$case==="messageSignature"}function isBundleWithDsseEnvelope(b){
return b.content.$case==="dsseEnvelope"}}});var require_build=__commonJS({"node_modules/@sigstore/bundle/dist/build.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
toMessageSignatureBundle=toMessageSignatureBundle;exports.toDSSEBundle=toDSSEBundle;var protobuf_specs_1=require_dist(),bundle_1=require_bundle();function toMessageSignatureBundle(options){
return{mediaType:options.certificateChain?bundle_1.BUNDLE_V02_MEDIA_TYPE:bundle_1.BUNDLE_V03_MEDIA_TYPE,content:{$case:"messageSignature",messageSignature:{messageDigest:{
algorithm:protobuf_specs_1.HashAlgorithm.SHA2_256,digest:options.digest},signature:options.signature}},verificationMaterial:toVerificationMaterial(options)}}function toDSSEBundle(options){
return{mediaType:options.certificateChain?bundle_1.BUNDLE_V02_MEDIA_TYPE:bundle_1.BUNDLE_V03_MEDIA_TYPE,content:{$case:"dsseEnvelope",dsseEnvelope:toEnvelope(options)},
verificationMaterial:toVerificationMaterial(options)}}function toEnvelope(options){return{payloadType:options.artifactType,payload:options.artifact,signatures:[
toSignature(options)]}}function toSignature(options){return{keyid:options.keyHint||"",sig:options.signature}}function toVerificationMaterial(options){return{content:toKeyContent(
options),tlogEntries:[],timestampVerificationData:{rfc3161Timestamps:[]}}}function toKeyContent(options){return options.certificate?options.certificateChain?{$case:"\
x509CertificateChain",x509CertificateChain:{certificates:[{rawBytes:options.certificate}]}}:{$case:"certificate",certificate:{rawBytes:options.certificate}}:{$case:"\
publicKey",publicKey:{hint:options.keyHint||""}}}}});var require_error=__commonJS({"node_modules/@sigstore/bundle/dist/error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
ValidationError=void 0;var ValidationError=class extends Error{fields;constructor(message,fields){super(message),this.fields=fields}};exports.ValidationError=ValidationError}});var require_validate=__commonJS({"node_modules/@sigstore/bundle/dist/validate.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
assertBundle=assertBundle;exports.assertBundleV01=assertBundleV01;exports.isBundleV01=isBundleV01;exports.assertBundleV02=assertBundleV02;exports.assertBundleLatest=
assertBundleLatest;var error_1=require_error();function assertBundle(b){let invalidValues=validateBundleBase(b);if(invalidValues.length>0)throw new error_1.ValidationError(
"invalid bundle",invalidValues)}function assertBundleV01(b){let invalidValues=[];if(invalidValues.push(...validateBundleBase(b)),invalidValues.push(...validateInclusionPromise(
b)),invalidValues.length>0)throw new error_1.ValidationError("invalid v0.1 bundle",invalidValues)}function isBundleV01(b){try{return assertBundleV01(b),!0}catch{
return!1}}function assertBundleV02(b){let invalidValues=[];if(invalidValues.push(...validateBundleBase(b)),invalidValues.push(...validateInclusionProof(b)),invalidValues.
length>0)throw new error_1.ValidationError("invalid v0.2 bundle",invalidValues)}function assertBundleLatest(b){let invalidValues=[];if(invalidValues.push(...validateBundleBase(
b)),invalidValues.push(...validateInclusionProof(b)),invalidValues.push(...validateNoCertificateChain(b)),invalidValues.length>0)throw new error_1.ValidationError(
"invalid bundle",invalidValues)}function validateBundleBase(b){let invalidValues=[];if((b.mediaType===void 0||!b.mediaType.match(/^application\/vnd\.dev\.sigstore\.bundle\+json;version=\d\.\d/)&&
!b.mediaType.match(/^application\/vnd\.dev\.sigstore\.bundle\.v\d\.\d\+json/))&&invalidValues.push("mediaType"),b.content===void 0)invalidValues.push("content");else
switch(b.content.$case){case"messageSignature":b.content.messageSignature.messageDigest===void 0?invalidValues.push("content.messageSignature.messageDigest"):b.
content.messageSignature.messageDigest.digest.length===0&&invalidValues.push("content.messageSignature.messageDigest.digest"),b.content.messageSignature.signature.
length===0&&invalidValues.push("content.messageSignature.signature");break;case"dsseEnvelope":b.content.dsseEnvelope.payload.length===0&&invalidValues.push("con\
tent.dsseEnvelope.payload"),b.content.dsseEnvelope.signatures.length!==1?invalidValues.push("content.dsseEnvelope.signatures"):b.content.dsseEnvelope.signatures[0].
sig.length===0&&invalidValues.push("content.dsseEnvelope.signatures[0].sig");break}if(b.verificationMaterial===void 0)invalidValues.push("verificationMaterial");else{
if(b.verificationMaterial.content===void 0)invalidValues.push("verificationMaterial.content");else switch(b.verificationMaterial.content.$case){case"x509Certifi\
cateChain":b.verificationMaterial.content.x509CertificateChain.certificates.length===0&&invalidValues.push("verificationMaterial.content.x509CertificateChain.ce\
rtificates"),b.verificationMaterial.content.x509CertificateChain.certificates.forEach((cert,i)=>{cert.rawBytes.length===0&&invalidValues.push(`verificationMater\
ial.content.x509CertificateChain.certificates[${i}].rawBytes`)});break;case"certificate":b.verificationMaterial.content.certificate.rawBytes.length===0&&invalidValues.
push("verificationMaterial.content.certificate.rawBytes");break}b.verificationMaterial.tlogEntries===void 0?invalidValues.push("verificationMaterial.tlogEntries"):
b.verificationMaterial.tlogEntries.length>0&&b.verificationMaterial.tlogEntries.forEach((entry,i)=>{entry.logId===void 0&&invalidValues.push(`verificationMateri\
al.tlogEntries[${i}].logId`),entry.kindVersion===void 0&&invalidValues.push(`verificationMaterial.tlogEntries[${i}].kindVersion`)})}return invalidValues}function validateInclusionPromise(b){
let invalidValues=[];return b.verificationMaterial&&b.verificationMaterial.tlogEntries?.length>0&&b.verificationMaterial.tlogEntries.forEach((entry,i)=>{entry.inclusionPromise===
void 0&&invalidValues.push(`verificationMaterial.tlogEntries[${i}].inclusionPromise`)}),invalidValues}function validateInclusionProof(b){let invalidValues=[];return b.
verificationMaterial&&b.verificationMaterial.tlogEntries?.length>0&&b.verificationMaterial.tlogEntries.forEach((entry,i)=>{entry.inclusionProof===void 0?invalidValues.
push(`verificationMaterial.tlogEntries[${i}].inclusionProof`):entry.inclusionProof.checkpoint===void 0&&invalidValues.push(`verificationMaterial.tlogEntries[${i}\
].inclusionProof.checkpoint`)}),invalidValues}function validateNoCertificateChain(b){let invalidValues=[];return b.verificationMaterial?.content?.$case==="x509C\
ertificateChain"&&invalidValues.push("verificationMaterial.content.$case"),invalidValues}}});var require_serialized=__commonJS({"node_modules/@sigstore/bundle/dist/serialized.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.envelopeToJSON=exports.envelopeFromJSON=exports.bundleToJSON=exports.bundleFromJSON=void 0;var protobuf_specs_1=require_dist(),bundle_1=require_bundle(),
validate_1=require_validate(),bundleFromJSON2=obj=>{let bundle=protobuf_specs_1.Bundle.fromJSON(obj);switch(bundle.mediaType){case bundle_1.BUNDLE_V01_MEDIA_TYPE:
(0,validate_1.assertBundleV01)(bundle);break;case bundle_1.BUNDLE_V02_MEDIA_TYPE:(0,validate_1.assertBundleV02)(bundle);break;default:(0,validate_1.assertBundleLatest)(
bundle);break}return bundle};exports.bundleFromJSON=bundleFromJSON2;var bundleToJSON=bundle=>protobuf_specs_1.Bundle.toJSON(bundle);exports.bundleToJSON=bundleToJSON;
var envelopeFromJSON=obj=>protobuf_specs_1.Envelope.fromJSON(obj);exports.envelopeFromJSON=envelopeFromJSON;var envelopeToJSON=envelope=>protobuf_specs_1.Envelope.
toJSON(envelope);exports.envelopeToJSON=envelopeToJSON}});var require_dist2=__commonJS({"node_modules/@sigstore/bundle/dist/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
isBundleV01=exports.assertBundleV02=exports.assertBundleV01=exports.assertBundleLatest=exports.assertBundle=exports.envelopeToJSON=exports.envelopeFromJSON=exports.
bundleToJSON=exports.bundleFromJSON=exports.ValidationError=exports.isBundleWithPublicKey=exports.isBundleWithMessageSignature=exports.isBundleWithDsseEnvelope=
exports.isBundleWithCertificateChain=exports.BUNDLE_V03_MEDIA_TYPE=exports.BUNDLE_V03_LEGACY_MEDIA_TYPE=exports.BUNDLE_V02_MEDIA_TYPE=exports.BUNDLE_V01_MEDIA_TYPE=
exports.toMessageSignatureBundle=exports.toDSSEBundle=void 0;var build_1=require_build();Object.defineProperty(exports,"toDSSEBundle",{enumerable:!0,get:function(){
return build_1.toDSSEBundle}});Object.defineProperty(exports,"toMessageSignatureBundle",{enumerable:!0,get:function(){return build_1.toMessageSignatureBundle}});
var bundle_1=require_bundle();Object.defineProperty(exports,"BUNDLE_V01_MEDIA_TYPE",{enumerable:!0,get:function(){return bundle_1.BUNDLE_V01_MEDIA_TYPE}});Object.
defineProperty(exports,"BUNDLE_V02_MEDIA_TYPE",{enumerable:!0,get:function(){return bundle_1.BUNDLE_V02_MEDIA_TYPE}});Object.defineProperty(exports,"BUNDLE_V03_\
LEGACY_MEDIA_TYPE",{enumerable:!0,get:function(){return bundle_1.BUNDLE_V03_LEGACY_MEDIA_TYPE}});Object.defineProperty(exports,"BUNDLE_V03_MEDIA_TYPE",{enumerable:!0,
get:function(){return bundle_1.BUNDLE_V03_MEDIA_TYPE}});Object.defineProperty(exports,"isBundleWithCertificateChain",{enumerable:!0,get:function(){return bundle_1.
isBundleWithCertificateChain}});Object.defineProperty(exports,"isBundleWithDsseEnvelope",{enumerable:!0,get:function(){return bundle_1.isBundleWithDsseEnvelope}});
Object.defineProperty(exports,"isBundleWithMessageSignature",{enumerable:!0,get:function(){return bundle_1.isBundleWithMessageSignature}});Object.defineProperty(
exports,"isBundleWithPublicKey",{enumerable:!0,get:function(){return bundle_1.isBundleWithPublicKey}});var error_1=require_error();Object.defineProperty(exports,
"ValidationError",{enumerable:!0,get:function(){return error_1.ValidationError}});var serialized_1=require_serialized();Object.defineProperty(exports,"bundleFro\
mJSON",{enumerable:!0,get:function(){return serialized_1.bundleFromJSON}});Object.defineProperty(exports,"bundleToJSON",{enumerable:!0,get:function(){return serialized_1.
bundleToJSON}});Object.defineProperty(exports,"envelopeFromJSON",{enumerable:!0,get:function(){return serialized_1.envelopeFromJSON}});Object.defineProperty(exports,
"envelopeToJSON",{enumerable:!0,get:function(){return serialized_1.envelopeToJSON}});var validate_1=require_validate();Object.defineProperty(exports,"assertBund\
le",{enumerable:!0,get:function(){return validate_1.assertBundle}});Object.defineProperty(exports,"assertBundleLatest",{enumerable:!0,get:function(){return validate_1.
assertBundleLatest}});Object.defineProperty(exports,"assertBundleV01",{enumerable:!0,get:function(){return validate_1.assertBundleV01}});Object.defineProperty(exports,
"assertBundleV02",{enumerable:!0,get:function(){return validate_1.assertBundleV02}});Object.defineProperty(exports,"isBundleV01",{enumerable:!0,get:function(){return validate_1.
isBundleV01}})}});var require_stream=__commonJS({"node_modules/@sigstore/core/dist/stream.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
ByteStream=void 0;var StreamError=class extends Error{},ByteStream=class _ByteStream{static BLOCK_SIZE=1024;buf;view;start=0;constructor(buffer){buffer?(this.buf=
buffer,this.view=Buffer.from(buffer)):(this.buf=Buffer.alloc(0),this.view=Buffer.from(this.buf))}get buffer(){return this.view.subarray(0,this.start)}get length(){
return this.view.byteLength}get position(){return this.start}seek(position){this.start=position}slice(start,len){let end=start+len;if(end>this.length)throw new StreamError(
"request past end of buffer");return this.view.subarray(start,end)}appendChar(char){this.ensureCapacity(1),this.view[this.start]=char,this.start+=1}appendUint16(num){
this.ensureCapacity(2);let value=new Uint16Array([num]),view=new Uint8Array(value.buffer);this.view[this.start]=view[1],this.view[this.start+1]=view[0],this.start+=
2}appendUint24(num){this.ensureCapacity(3);let value=new Uint32Array([num]),view=new Uint8Array(value.buffer);this.view[this.start]=view[2],this.view[this.start+
1]=view[1],this.view[this.start+2]=view[0],this.start+=3}appendView(view){this.ensureCapacity(view.length),this.view.set(view,this.start),this.start+=view.length}getBlock(size){
if(size<=0)return Buffer.alloc(0);if(this.start+size>this.view.length)throw new Error("request past end of buffer");let result=this.view.subarray(this.start,this.
start+size);return this.start+=size,result}getUint8(){return this.getBlock(1)[0]}getUint16(){let block=this.getBlock(2);return block[0]<<8|block[1]}ensureCapacity(size){
if(this.start+size>this.view.byteLength){let blockSize=_ByteStream.BLOCK_SIZE+(size>_ByteStream.BLOCK_SIZE?size:0);this.realloc(this.view.byteLength+blockSize)}}realloc(size){
let newArray=Buffer.alloc(size),newView=Buffer.from(newArray);newView.set(this.view),this.buf=newArray,this.view=newView}};exports.ByteStream=ByteStream}});var require_error2=__commonJS({"node_modules/@sigstore/core/dist/asn1/error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
ASN1TypeError=exports.ASN1ParseError=void 0;var ASN1ParseError=class extends Error{};exports.ASN1ParseError=ASN1ParseError;var ASN1TypeError=class extends Error{};
exports.ASN1TypeError=ASN1TypeError}});var require_length=__commonJS({"node_modules/@sigstore/core/dist/asn1/length.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
decodeLength=decodeLength;exports.encodeLength=encodeLength;var error_1=require_error2();function decodeLength(stream){let buf=stream.getUint8();if((buf&128)===
0)return buf;let byteCount=buf&127;if(byteCount>6)throw new error_1.ASN1ParseError("length exceeds 6 byte limit");let len=0;for(let i=0;i<byteCount;i++){let byte=stream.
getUint8();if(i===0&&byte===0)throw new error_1.ASN1ParseError("non-minimal length encoding");len=len*256+byte}if(len===0)throw new error_1.ASN1ParseError("inde\
finite length encoding not supported");if(len<128)throw new error_1.ASN1ParseError("non-minimal length encoding");return len}function encodeLength(len){if(len<128)
return Buffer.from([len]);let val=BigInt(len),bytes=[];for(;val>0n;)bytes.unshift(Number(val&255n)),val=val>>8n;return Buffer.from([128|bytes.length,...bytes])}}});var require_parse=__commonJS({"node_modules/@sigstore/core/dist/asn1/parse.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
parseInteger=parseInteger;exports.parseStringASCII=parseStringASCII;exports.parseTime=parseTime;exports.parseOID=parseOID;exports.parseBoolean=parseBoolean;exports.
parseBitString=parseBitString;var error_1=require_error2(),RE_TIME_SHORT_YEAR=/^(\d{2})(\d{2})(\d{2})(\d{2})(\d{2})(\d{2})(\.\d{3})?Z$/,RE_TIME_LONG_YEAR=/^(\d{4})(\d{2})(\d{2})(\d{2})(\d{2})(\d{2})(\.\d{3})?Z$/;
function parseInteger(buf){let pos=0,end=buf.length,val=buf[pos],neg=val>127,pad=neg?255:0;for(;val==pad&&++pos<end;)val=buf[pos];if(end-pos===0)return BigInt(neg?
-1:0);val=neg?val-256:val;let n=BigInt(val);for(let i=pos+1;i<end;++i)n=n*BigInt(256)+BigInt(buf[i]);return n}function parseStringASCII(buf){return buf.toString(
"ascii")}function parseTime(buf,shortYear){let timeStr=parseStringASCII(buf),m=shortYear?RE_TIME_SHORT_YEAR.exec(timeStr):RE_TIME_LONG_YEAR.exec(timeStr);if(!m)
throw new Error("invalid time");if(shortYear){let year=Number(m[1]);year+=year>=50?1900:2e3,m[1]=year.toString()}return new Date(`${m[1]}-${m[2]}-${m[3]}T${m[4]}\
:${m[5]}:${m[6]}Z`)}function parseOID(buf){let pos=0,end=buf.length,n=buf[pos++],first=Math.floor(n/40),second=n%40,oid=`${first}.${second}`,val=0n;for(;pos<end;++pos)
n=buf[pos],val=(val<<7n)+BigInt(n&127),(n&128)===0&&(oid+=`.${val}`,val=0n);return oid}function parseBoolean(buf){if(buf.length!==1)throw new error_1.ASN1ParseError(
"invalid boolean");switch(buf[0]){case 0:return!1;case 255:return!0;default:throw new error_1.ASN1ParseError("invalid boolean")}}function parseBitString(buf){let unused=buf[0];
if(unused>7)throw new error_1.ASN1ParseError("invalid bit string");let start=1,end=buf.length,bits=[];for(let i=start;i<end;++i){let byte=buf[i],skip=i===end-1?
unused:0;for(let j=7;j>=skip;--j)bits.push(byte>>j&1)}return bits}}});var require_tag=__commonJS({"node_modules/@sigstore/core/dist/asn1/tag.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
ASN1Tag=void 0;var error_1=require_error2(),UNIVERSAL_TAG={BOOLEAN:1,INTEGER:2,BIT_STRING:3,OCTET_STRING:4,OBJECT_IDENTIFIER:6,SEQUENCE:16,SET:17,PRINTABLE_STRING:19,
UTC_TIME:23,GENERALIZED_TIME:24},TAG_CLASS={UNIVERSAL:0,APPLICATION:1,CONTEXT_SPECIFIC:2,PRIVATE:3},ASN1Tag=class{number;constructed;class;constructor(enc){if(this.
number=enc&31,this.constructed=(enc&32)===32,this.class=enc>>6,this.number===31)throw new error_1.ASN1ParseError("long form tags not supported");if(this.class===
TAG_CLASS.UNIVERSAL&&this.number===0)throw new error_1.ASN1ParseError("unsupported tag 0x00")}isUniversal(){return this.class===TAG_CLASS.UNIVERSAL}isContextSpecific(num){
let res=this.class===TAG_CLASS.CONTEXT_SPECIFIC;return num!==void 0?res&&this.number===num:res}isBoolean(){return this.isUniversal()&&this.number===UNIVERSAL_TAG.
BOOLEAN}isInteger(){return this.isUniversal()&&this.number===UNIVERSAL_TAG.INTEGER}isBitString(){return this.isUniversal()&&this.number===UNIVERSAL_TAG.BIT_STRING}isOctetString(){
return this.isUniversal()&&this.number===UNIVERSAL_TAG.OCTET_STRING}isOID(){return this.isUniversal()&&this.number===UNIVERSAL_TAG.OBJECT_IDENTIFIER}isUTCTime(){
return this.isUniversal()&&this.number===UNIVERSAL_TAG.UTC_TIME}isGeneralizedTime(){return this.isUniversal()&&this.number===UNIVERSAL_TAG.GENERALIZED_TIME}toDER(){
return this.number|(this.constructed?32:0)|this.class<<6}};exports.ASN1Tag=ASN1Tag}});var require_obj=__commonJS({"node_modules/@sigstore/core/dist/asn1/obj.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
ASN1Obj=void 0;var stream_1=require_stream(),error_1=require_error2(),length_1=require_length(),parse_1=require_parse(),tag_1=require_tag(),ASN1Obj2=class{tag;subs;value;constructor(tag,value,subs){
this.tag=tag,this.value=value,this.subs=subs}static parseBuffer(buf){let stream=new stream_1.ByteStream(buf),obj=parseStream(stream);if(stream.position!==stream.
length)throw new error_1.ASN1ParseError("invalid trailing data");return obj}toDER(){let valueStream=new stream_1.ByteStream;if(this.subs.length>0)for(let sub of this.
subs)valueStream.appendView(sub.toDER());else valueStream.appendView(this.value);let value=valueStream.buffer,obj=new stream_1.ByteStream;return obj.appendChar(
this.tag.toDER()),obj.appendView((0,length_1.encodeLength)(value.length)),obj.appendView(value),obj.buffer}toBoolean(){if(!this.tag.isBoolean())throw new error_1.
ASN1TypeError("not a boolean");return(0,parse_1.parseBoolean)(this.value)}toInteger(){if(!this.tag.isInteger())throw new error_1.ASN1TypeError("not an integer");
return(0,parse_1.parseInteger)(this.value)}toOID(){if(!this.tag.isOID())throw new error_1.ASN1TypeError("not an OID");return(0,parse_1.parseOID)(this.value)}toDate(){
switch(!0){case this.tag.isUTCTime():return(0,parse_1.parseTime)(this.value,!0);case this.tag.isGeneralizedTime():return(0,parse_1.parseTime)(this.value,!1);default:
throw new error_1.ASN1TypeError("not a date")}}toBitString(){if(!this.tag.isBitString())throw new error_1.ASN1TypeError("not a bit string");return(0,parse_1.parseBitString)(
this.value)}};exports.ASN1Obj=ASN1Obj2;var MAX_DEPTH=100;function parseStream(stream,depth=0){if(depth>MAX_DEPTH)throw new error_1.ASN1ParseError("maximum nesti\
ng depth exceeded");let tag=new tag_1.ASN1Tag(stream.getUint8()),len=(0,length_1.decodeLength)(stream),value=stream.slice(stream.position,len),start=stream.position,
subs=[];if(tag.constructed)subs=collectSubs(stream,len,depth);else if(tag.isOctetString())try{subs=collectSubs(stream,len,depth)}catch{}return subs.length===0&&
stream.seek(start+len),new ASN1Obj2(tag,value,subs)}function collectSubs(stream,len,depth){let end=stream.position+len;if(end>stream.length)throw new error_1.ASN1ParseError(
"invalid length");let subs=[];for(;stream.position<end;)subs.push(parseStream(stream,depth+1));if(stream.position!==end)throw new error_1.ASN1ParseError("invali\
d length");return subs}}});var require_asn1=__commonJS({"node_modules/@sigstore/core/dist/asn1/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
ASN1Obj=void 0;var obj_1=require_obj();Object.defineProperty(exports,"ASN1Obj",{enumerable:!0,get:function(){return obj_1.ASN1Obj}})}});var require_ed25519=__commonJS({"node_modules/@sigstore/core/dist/ed25519.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
ED25519_D=void 0;exports.isEd25519Key=isEd25519Key;exports.assertValidEd25519Key=assertValidEd25519Key;exports.isValidEd25519Key=isValidEd25519Key;exports.isValidEd25519Signature=
isValidEd25519Signature;exports.isValidEd25519Point=isValidEd25519Point;var ED25519_P=(BigInt(1)<<BigInt(255))-BigInt(19);exports.ED25519_D=mod(-BigInt(121665)*
modPow(BigInt(121666),ED25519_P-BigInt(2),ED25519_P),ED25519_P);var ED25519_ORDER_8_Y=BigInt("0x7a03ac9277fdc74ec6cc392cfa53202a0f67100d760b3cba4fd84d3d706a17c7"),
ED25519_SMALL_ORDER_Y=new Set([BigInt(0),BigInt(1),ED25519_P-BigInt(1),ED25519_ORDER_8_Y,ED25519_P-ED25519_ORDER_8_Y]);function isEd25519Key(key){return key.asymmetricKeyType===
"ed25519"}function assertValidEd25519Key(key){if(!isValidEd25519Key(key))throw new Error("invalid Ed25519 public key: small-order, non-canonical or off-curve po\
int")}function isValidEd25519Key(key){let spki=key.export({format:"der",type:"spki"});return spki.length!==44?!1:isValidEd25519Point(spki.subarray(12))}function isValidEd25519Signature(signature){
return signature.length===64&&isValidEd25519Point(signature.subarray(0,32))}function isValidEd25519Point(encoded){if(encoded.length!==32)return!1;let y=BigInt(0);
for(let i=31;i>=0;i--){let byte=i===31?encoded[i]&127:encoded[i];y=y<<BigInt(8)|BigInt(byte)}if(y>=ED25519_P||ED25519_SMALL_ORDER_Y.has(y))return!1;let y2=mod(y*
y,ED25519_P),u=mod(y2-BigInt(1),ED25519_P),v=mod(exports.ED25519_D*y2+BigInt(1),ED25519_P),x2=mod(u*modPow(v,ED25519_P-BigInt(2),ED25519_P),ED25519_P);return modPow(
x2,(ED25519_P-BigInt(1))/BigInt(2),ED25519_P)===BigInt(1)}function mod(a,m){let r=a%m;return r>=BigInt(0)?r:r+m}function modPow(base,exp,m){let result=BigInt(1),
b=mod(base,m),e=exp;for(;e>BigInt(0);)e&BigInt(1)&&(result=result*b%m),b=b*b%m,e>>=BigInt(1);return result}}});var require_crypto=__commonJS({"node_modules/@sigstore/core/dist/crypto.js"(exports){"use strict";var __importDefault=exports&&exports.__importDefault||function(mod){
return mod&&mod.__esModule?mod:{default:mod}};Object.defineProperty(exports,"__esModule",{value:!0});exports.createPublicKey=createPublicKey;exports.digest=digest;
exports.verify=verify;exports.bufferEqual=bufferEqual;var crypto_1=__importDefault(__require("crypto")),ed25519_1=require_ed25519();function createPublicKey(key,type="\
spki"){let keyObject;return typeof key=="string"?key.startsWith("-----")?keyObject=crypto_1.default.createPublicKey(key):keyObject=crypto_1.default.createPublicKey(
{key:Buffer.from(key,"base64"),format:"der",type}):keyObject=crypto_1.default.createPublicKey({key,format:"der",type}),(0,ed25519_1.isEd25519Key)(keyObject)&&(0,ed25519_1.
assertValidEd25519Key)(keyObject),keyObject}function digest(algorithm,...data){let hash=crypto_1.default.createHash(algorithm);for(let d of data)typeof d=="stri\
ng"||ArrayBuffer.isView(d)?hash.update(d):hash.update(new Uint8Array(d));return hash.digest()}function verify(data,key,signature,algorithm){try{let keyObject=key instanceof
crypto_1.default.KeyObject?key:crypto_1.default.createPublicKey(key);if((0,ed25519_1.isEd25519Key)(keyObject)&&(!(0,ed25519_1.isValidEd25519Key)(keyObject)||!(0,ed25519_1.
isValidEd25519Signature)(signature)))return!1;let verificationAlgorithm=algorithm;if(verificationAlgorithm===void 0){let keyType=keyObject.asymmetricKeyType;(keyType===
"ec"||keyType==="rsa")&&(verificationAlgorithm="sha256")}return crypto_1.default.verify(verificationAlgorithm,data,keyObject,signature)}catch{return!1}}function bufferEqual(a,b){
try{return crypto_1.default.timingSafeEqual(a,b)}catch{return!1}}}});var require_dsse=__commonJS({"node_modules/@sigstore/core/dist/dsse.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.preAuthEncoding=
preAuthEncoding;var PAE_PREFIX="DSSEv1";function preAuthEncoding(payloadType,payload){let typeBytes=Buffer.from(payloadType,"utf-8");return Buffer.concat([Buffer.
from(`${PAE_PREFIX} ${typeBytes.length} `,"ascii"),typeBytes,Buffer.from(` ${payload.length} `,"ascii"),payload])}}});var require_encoding=__commonJS({"node_modules/@sigstore/core/dist/encoding.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
base64Encode=base64Encode;exports.base64Decode=base64Decode;var BASE64_ENCODING="base64",UTF8_ENCODING="utf-8";function base64Encode(str){return Buffer.from(str,
UTF8_ENCODING).toString(BASE64_ENCODING)}function base64Decode(str){return Buffer.from(str,BASE64_ENCODING).toString(UTF8_ENCODING)}}});var require_json=__commonJS({"node_modules/@sigstore/core/dist/json.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.canonicalize=
canonicalize;function canonicalize(object){let buffer="";if(object===null||typeof object!="object"||object.toJSON!=null)buffer+=JSON.stringify(object);else if(Array.
isArray(object)){buffer+="[";let first=!0;object.forEach(element=>{first||(buffer+=","),first=!1,buffer+=canonicalize(element)}),buffer+="]"}else{buffer+="{";let first=!0;
Object.keys(object).sort().forEach(property=>{first||(buffer+=","),first=!1,buffer+=JSON.stringify(property),buffer+=":",buffer+=canonicalize(object[property])}),
buffer+="}"}return buffer}}});var require_pem=__commonJS({"node_modules/@sigstore/core/dist/pem.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.toDER=
toDER;exports.fromDER=fromDER;var PEM_HEADER=/-----BEGIN (.*)-----/,PEM_FOOTER=/-----END (.*)-----/;function toDER(certificate){let der="";return certificate.split(
`
`).forEach(line=>{line.match(PEM_HEADER)||line.match(PEM_FOOTER)||(der+=line)}),Buffer.from(der,"base64")}function fromDER(certificate,type="CERTIFICATE"){let lines=certificate.
toString("base64").match(/.{1,64}/g)||"";return[`-----BEGIN ${type}-----`,...lines,`-----END ${type}-----`].join(`
`).concat(`
`)}}});var require_oid=__commonJS({"node_modules/@sigstore/core/dist/oid.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.SHA2_HASH_ALGOS=
exports.RSA_SIGNATURE_ALGOS=exports.ECDSA_SIGNATURE_ALGOS=void 0;exports.ECDSA_SIGNATURE_ALGOS={"1.2.840.10045.4.3.1":"sha224","1.2.840.10045.4.3.2":"sha256","1\
.2.840.10045.4.3.3":"sha384","1.2.840.10045.4.3.4":"sha512"};exports.RSA_SIGNATURE_ALGOS={"1.2.840.113549.1.1.14":"sha224","1.2.840.113549.1.1.11":"sha256","1.2\
.840.113549.1.1.12":"sha384","1.2.840.113549.1.1.13":"sha512"};exports.SHA2_HASH_ALGOS={"2.16.840.1.101.3.4.2.1":"sha256","2.16.840.1.101.3.4.2.2":"sha384","2.1\
6.840.1.101.3.4.2.3":"sha512"}}});var require_error3=__commonJS({"node_modules/@sigstore/core/dist/rfc3161/error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.RFC3161TimestampVerificationError=void 0;var RFC3161TimestampVerificationError=class extends Error{};exports.RFC3161TimestampVerificationError=RFC3161TimestampVerificationError}});var require_tstinfo=__commonJS({"node_modules/@sigstore/core/dist/rfc3161/tstinfo.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||
(Object.create?(function(o,m,k,k2){k2===void 0&&(k2=k);var desc=Object.getOwnPropertyDescriptor(m,k);(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable))&&
(desc={enumerable:!0,get:function(){return m[k]}}),Object.defineProperty(o,k2,desc)}):(function(o,m,k,k2){k2===void 0&&(k2=k),o[k2]=m[k]})),__setModuleDefault=exports&&
exports.__setModuleDefault||(Object.create?(function(o,v){Object.defineProperty(o,"default",{enumerable:!0,value:v})}):function(o,v){o.default=v}),__importStar=exports&&
exports.__importStar||(function(){var ownKeys=function(o){return ownKeys=Object.getOwnPropertyNames||function(o2){var ar=[];for(var k in o2)Object.prototype.hasOwnProperty.
call(o2,k)&&(ar[ar.length]=k);return ar},ownKeys(o)};return function(mod){if(mod&&mod.__esModule)return mod;var result={};if(mod!=null)for(var k=ownKeys(mod),i=0;i<
k.length;i++)k[i]!=="default"&&__createBinding(result,mod,k[i]);return __setModuleDefault(result,mod),result}})();Object.defineProperty(exports,"__esModule",{value:!0});
exports.TSTInfo=void 0;var crypto=__importStar(require_crypto()),oid_1=require_oid(),error_1=require_error3(),TSTInfo=class{root;constructor(asn1){this.root=asn1}get version(){
return this.root.subs[0].toInteger()}get genTime(){return this.root.subs[4].toDate()}get messageImprintHashAlgorithm(){let oid=this.messageImprintObj.subs[0].subs[0].
toOID();return oid_1.SHA2_HASH_ALGOS[oid]}get messageImprintHashedMessage(){return this.messageImprintObj.subs[1].value}get raw(){return this.root.toDER()}verify(data){
let digest=crypto.digest(this.messageImprintHashAlgorithm,data);if(!crypto.bufferEqual(digest,this.messageImprintHashedMessage))throw new error_1.RFC3161TimestampVerificationError(
"message imprint does not match artifact")}get messageImprintObj(){return this.root.subs[2]}};exports.TSTInfo=TSTInfo}});var require_timestamp=__commonJS({"node_modules/@sigstore/core/dist/rfc3161/timestamp.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||
(Object.create?(function(o,m,k,k2){k2===void 0&&(k2=k);var desc=Object.getOwnPropertyDescriptor(m,k);(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable))&&
(desc={enumerable:!0,get:function(){return m[k]}}),Object.defineProperty(o,k2,desc)}):(function(o,m,k,k2){k2===void 0&&(k2=k),o[k2]=m[k]})),__setModuleDefault=exports&&
exports.__setModuleDefault||(Object.create?(function(o,v){Object.defineProperty(o,"default",{enumerable:!0,value:v})}):function(o,v){o.default=v}),__importStar=exports&&
exports.__importStar||(function(){var ownKeys=function(o){return ownKeys=Object.getOwnPropertyNames||function(o2){var ar=[];for(var k in o2)Object.prototype.hasOwnProperty.
call(o2,k)&&(ar[ar.length]=k);return ar},ownKeys(o)};return function(mod){if(mod&&mod.__esModule)return mod;var result={};if(mod!=null)for(var k=ownKeys(mod),i=0;i<
k.length;i++)k[i]!=="default"&&__createBinding(result,mod,k[i]);return __setModuleDefault(result,mod),result}})();Object.defineProperty(exports,"__esModule",{value:!0});
exports.RFC3161Timestamp=void 0;var asn1_1=require_asn1(),crypto=__importStar(require_crypto()),oid_1=require_oid(),error_1=require_error3(),tstinfo_1=require_tstinfo(),
OID_PKCS9_CONTENT_TYPE_SIGNED_DATA="1.2.840.113549.1.7.2",OID_PKCS9_CONTENT_TYPE_TSTINFO="1.2.840.113549.1.9.16.1.4",OID_PKCS9_MESSAGE_DIGEST_KEY="1.2.840.11354\
9.1.9.4",RFC3161Timestamp=class _RFC3161Timestamp{root;constructor(asn1){this.root=asn1}static parse(der){let asn1=asn1_1.ASN1Obj.parseBuffer(der);return new _RFC3161Timestamp(
asn1)}get status(){return this.pkiStatusInfoObj.subs[0].toInteger()}get contentType(){return this.contentTypeObj.toOID()}get eContentType(){return this.eContentTypeObj.
toOID()}get signingTime(){return this.tstInfo.genTime}get signerIssuer(){return this.signerSidObj.subs[0].value}get signerSerialNumber(){return this.signerSidObj.
subs[1].value}get signerDigestAlgorithm(){let oid=this.signerDigestAlgorithmObj.subs[0].toOID();return oid_1.SHA2_HASH_ALGOS[oid]}get signatureAlgorithm(){let oid=this.
signatureAlgorithmObj.subs[0].toOID();return oid_1.ECDSA_SIGNATURE_ALGOS[oid]}get signatureValue(){return this.signatureValueObj.value}get tstInfo(){return new tstinfo_1.
TSTInfo(this.eContentObj.subs[0].subs[0])}verify(data,publicKey){if(!this.timeStampTokenObj)throw new error_1.RFC3161TimestampVerificationError("timeStampToken \
is missing");if(this.contentType!==OID_PKCS9_CONTENT_TYPE_SIGNED_DATA)throw new error_1.RFC3161TimestampVerificationError(`incorrect content type: ${this.contentType}`);
if(this.eContentType!==OID_PKCS9_CONTENT_TYPE_TSTINFO)throw new error_1.RFC3161TimestampVerificationError(`incorrect encapsulated content type: ${this.eContentType}`);
this.tstInfo.verify(data),this.verifyMessageDigest(),this.verifySignature(publicKey)}verifyMessageDigest(){let tstInfoDigest=crypto.digest(this.signerDigestAlgorithm,
this.tstInfo.raw),expectedDigest=this.messageDigestAttributeObj.subs[1].subs[0].value;if(!crypto.bufferEqual(tstInfoDigest,expectedDigest))throw new error_1.RFC3161TimestampVerificationError(
"signed data does not match tstInfo")}verifySignature(key){let signedAttrs=this.signedAttrsObj.toDER();if(signedAttrs[0]=49,!crypto.verify(signedAttrs,key,this.
signatureValue,this.signatureAlgorithm))throw new error_1.RFC3161TimestampVerificationError("signature verification failed")}get pkiStatusInfoObj(){return this.
root.subs[0]}get timeStampTokenObj(){return this.root.subs[1]}get contentTypeObj(){return this.timeStampTokenObj.subs[0]}get signedDataObj(){return this.timeStampTokenObj.
subs.find(sub=>sub.tag.isContextSpecific(0)).subs[0]}get encapContentInfoObj(){return this.signedDataObj.subs[2]}get signerInfosObj(){let sd=this.signedDataObj;
return sd.subs[sd.subs.length-1]}get signerInfoObj(){return this.signerInfosObj.subs[0]}get eContentTypeObj(){return this.encapContentInfoObj.subs[0]}get eContentObj(){
return this.encapContentInfoObj.subs[1]}get signedAttrsObj(){return this.signerInfoObj.subs.find(sub=>sub.tag.isContextSpecific(0))}get messageDigestAttributeObj(){
return this.signedAttrsObj.subs.find(sub=>sub.subs[0].tag.isOID()&&sub.subs[0].toOID()===OID_PKCS9_MESSAGE_DIGEST_KEY)}get signerSidObj(){return this.signerInfoObj.
subs[1]}get signerDigestAlgorithmObj(){return this.signerInfoObj.subs[2]}get signatureAlgorithmObj(){return this.signerInfoObj.subs[4]}get signatureValueObj(){return this.
signerInfoObj.subs[5]}};exports.RFC3161Timestamp=RFC3161Timestamp}});var require_rfc3161=__commonJS({"node_modules/@sigstore/core/dist/rfc3161/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.RFC3161Timestamp=void 0;var timestamp_1=require_timestamp();Object.defineProperty(exports,"RFC3161Timestamp",{enumerable:!0,get:function(){return timestamp_1.
RFC3161Timestamp}})}});var require_sct=__commonJS({"node_modules/@sigstore/core/dist/x509/sct.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||(Object.create?
(function(o,m,k,k2){k2===void 0&&(k2=k);var desc=Object.getOwnPropertyDescriptor(m,k);(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable))&&(desc=
{enumerable:!0,get:function(){return m[k]}}),Object.defineProperty(o,k2,desc)}):(function(o,m,k,k2){k2===void 0&&(k2=k),o[k2]=m[k]})),__setModuleDefault=exports&&
exports.__setModuleDefault||(Object.create?(function(o,v){Object.defineProperty(o,"default",{enumerable:!0,value:v})}):function(o,v){o.default=v}),__importStar=exports&&
exports.__importStar||(function(){var ownKeys=function(o){return ownKeys=Object.getOwnPropertyNames||function(o2){var ar=[];for(var k in o2)Object.prototype.hasOwnProperty.
call(o2,k)&&(ar[ar.length]=k);return ar},ownKeys(o)};return function(mod){if(mod&&mod.__esModule)return mod;var result={};if(mod!=null)for(var k=ownKeys(mod),i=0;i<
k.length;i++)k[i]!=="default"&&__createBinding(result,mod,k[i]);return __setModuleDefault(result,mod),result}})();Object.defineProperty(exports,"__esModule",{value:!0});
exports.SignedCertificateTimestamp=void 0;var crypto=__importStar(require_crypto()),stream_1=require_stream(),SignedCertificateTimestamp=class _SignedCertificateTimestamp{version;logID;timestamp;extensions;hashAlgorithm;signatureAlgorithm;signature;constructor(options){
this.version=options.version,this.logID=options.logID,this.timestamp=options.timestamp,this.extensions=options.extensions,this.hashAlgorithm=options.hashAlgorithm,
this.signatureAlgorithm=options.signatureAlgorithm,this.signature=options.signature}get datetime(){return new Date(Number(this.timestamp.readBigInt64BE()))}get algorithm(){
switch(this.hashAlgorithm){case 0:return"none";case 1:return"md5";case 2:return"sha1";case 3:return"sha224";case 4:return"sha256";case 5:return"sha384";case 6:return"\
sha512";default:return"unknown"}}verify(preCert,key){let stream=new stream_1.ByteStream;return stream.appendChar(this.version),stream.appendChar(0),stream.appendView(
this.timestamp),stream.appendUint16(1),stream.appendView(preCert),stream.appendUint16(this.extensions.byteLength),this.extensions.byteLength>0&&stream.appendView(
this.extensions),crypto.verify(stream.buffer,key,this.signature,this.algorithm)}static parse(buf){let stream=new stream_1.ByteStream(buf),version=stream.getUint8(),
logID=stream.getBlock(32),timestamp=stream.getBlock(8),extenstionLength=stream.getUint16(),extensions=stream.getBlock(extenstionLength),hashAlgorithm=stream.getUint8(),
signatureAlgorithm=stream.getUint8(),sigLength=stream.getUint16(),signature=stream.getBlock(sigLength);if(stream.position!==buf.length)throw new Error("SCT buff\
er length mismatch");return new _SignedCertificateTimestamp({version,logID,timestamp,extensions,hashAlgorithm,signatureAlgorithm,signature})}};exports.SignedCertificateTimestamp=
SignedCertificateTimestamp}});var require_ext=__commonJS({"node_modules/@sigstore/core/dist/x509/ext.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
X509SCTExtension=exports.X509SubjectKeyIDExtension=exports.X509AuthorityKeyIDExtension=exports.X509SubjectAlternativeNameExtension=exports.X509KeyUsageExtension=
exports.X509BasicConstraintsExtension=exports.X509Extension=void 0;var stream_1=require_stream(),sct_1=require_sct(),X509Extension=class{root;constructor(asn1){
this.root=asn1}get oid(){return this.root.subs[0].toOID()}get critical(){return this.root.subs.length===3?this.root.subs[1].toBoolean():!1}get value(){return this.
extnValueObj.value}get valueObj(){return this.extnValueObj}get extnValueObj(){return this.root.subs[this.root.subs.length-1]}};exports.X509Extension=X509Extension;
var X509BasicConstraintsExtension=class extends X509Extension{get isCA(){return this.sequence.subs[0]?.toBoolean()??!1}get pathLenConstraint(){return this.sequence.
subs.length>1?this.sequence.subs[1].toInteger():void 0}get sequence(){return this.extnValueObj.subs[0]}};exports.X509BasicConstraintsExtension=X509BasicConstraintsExtension;
var X509KeyUsageExtension=class extends X509Extension{get digitalSignature(){return this.bitString[0]===1}get keyCertSign(){return this.bitString[5]===1}get crlSign(){
return this.bitString[6]===1}get bitString(){return this.extnValueObj.subs[0].toBitString()}};exports.X509KeyUsageExtension=X509KeyUsageExtension;var X509SubjectAlternativeNameExtension=class extends X509Extension{get rfc822Name(){
return this.findGeneralName(1)?.value.toString("ascii")}get uri(){return this.findGeneralName(6)?.value.toString("ascii")}otherName(oid){let otherName=this.findGeneralName(
0);return otherName===void 0||otherName.subs[0].toOID()!==oid?void 0:otherName.subs[1].subs[0].value.toString("ascii")}findGeneralName(tag){return this.generalNames.
find(gn=>gn.tag.isContextSpecific(tag))}get generalNames(){return this.extnValueObj.subs[0].subs}};exports.X509SubjectAlternativeNameExtension=X509SubjectAlternativeNameExtension;
var X509AuthorityKeyIDExtension=class extends X509Extension{get keyIdentifier(){return this.findSequenceMember(0)?.value}findSequenceMember(tag){return this.sequence.
subs.find(el=>el.tag.isContextSpecific(tag))}get sequence(){return this.extnValueObj.subs[0]}};exports.X509AuthorityKeyIDExtension=X509AuthorityKeyIDExtension;var X509SubjectKeyIDExtension=class extends X509Extension{get keyIdentifier(){
return this.extnValueObj.subs[0].value}};exports.X509SubjectKeyIDExtension=X509SubjectKeyIDExtension;var X509SCTExtension=class extends X509Extension{constructor(asn1){
super(asn1)}get signedCertificateTimestamps(){let buf=this.extnValueObj.subs[0].value,stream=new stream_1.ByteStream(buf),end=stream.getUint16()+2,sctList=[];for(;stream.
position<end;){let sctLength=stream.getUint16(),sct=stream.getBlock(sctLength);sctList.push(sct_1.SignedCertificateTimestamp.parse(sct))}if(stream.position!==end)
throw new Error("SCT list length does not match actual length");return sctList}};exports.X509SCTExtension=X509SCTExtension}});var require_cert=__commonJS({"node_modules/@sigstore/core/dist/x509/cert.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||(Object.
create?(function(o,m,k,k2){k2===void 0&&(k2=k);var desc=Object.getOwnPropertyDescriptor(m,k);(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable))&&
(desc={enumerable:!0,get:function(){return m[k]}}),Object.defineProperty(o,k2,desc)}):(function(o,m,k,k2){k2===void 0&&(k2=k),o[k2]=m[k]})),__setModuleDefault=exports&&
exports.__setModuleDefault||(Object.create?(function(o,v){Object.defineProperty(o,"default",{enumerable:!0,value:v})}):function(o,v){o.default=v}),__importStar=exports&&
exports.__importStar||(function(){var ownKeys=function(o){return ownKeys=Object.getOwnPropertyNames||function(o2){var ar=[];for(var k in o2)Object.prototype.hasOwnProperty.
call(o2,k)&&(ar[ar.length]=k);return ar},ownKeys(o)};return function(mod){if(mod&&mod.__esModule)return mod;var result={};if(mod!=null)for(var k=ownKeys(mod),i=0;i<
k.length;i++)k[i]!=="default"&&__createBinding(result,mod,k[i]);return __setModuleDefault(result,mod),result}})();Object.defineProperty(exports,"__esModule",{value:!0});
exports.X509Certificate=exports.EXTENSION_OID_SCT=void 0;var asn1_1=require_asn1(),crypto=__importStar(require_crypto()),oid_1=require_oid(),pem=__importStar(require_pem()),
ext_1=require_ext(),EXTENSION_OID_SUBJECT_KEY_ID="2.5.29.14",EXTENSION_OID_KEY_USAGE="2.5.29.15",EXTENSION_OID_SUBJECT_ALT_NAME="2.5.29.17",EXTENSION_OID_BASIC_CONSTRAINTS="\
2.5.29.19",EXTENSION_OID_AUTHORITY_KEY_ID="2.5.29.35";exports.EXTENSION_OID_SCT="1.3.6.1.4.1.11129.2.4.2";var X509Certificate=class _X509Certificate{root;constructor(asn1){
this.root=asn1}static parse(cert){let der=typeof cert=="string"?pem.toDER(cert):cert,asn1=asn1_1.ASN1Obj.parseBuffer(der);return new _X509Certificate(asn1)}get tbsCertificate(){
return this.tbsCertificateObj}get version(){return`v${(this.versionObj.subs[0].toInteger()+BigInt(1)).toString()}`}get serialNumber(){return this.serialNumberObj.
value}get notBefore(){return this.validityObj.subs[0].toDate()}get notAfter(){return this.validityObj.subs[1].toDate()}get issuer(){return this.issuerObj.value}get subject(){
return this.subjectObj.value}get publicKey(){return this.subjectPublicKeyInfoObj.toDER()}get signatureAlgorithm(){let oid=this.signatureAlgorithmObj.subs[0].toOID();
return oid_1.RSA_SIGNATURE_ALGOS[oid]?oid_1.RSA_SIGNATURE_ALGOS[oid]:oid_1.ECDSA_SIGNATURE_ALGOS[oid]}get signatureValue(){return this.signatureValueObj.value.subarray(
1)}get subjectAltName(){let ext=this.extSubjectAltName;return ext?.uri||ext?.rfc822Name}get extensions(){return this.extensionsObj?.subs[0]?.subs||[]}get extKeyUsage(){
let ext=this.findExtension(EXTENSION_OID_KEY_USAGE);return ext?new ext_1.X509KeyUsageExtension(ext):void 0}get extBasicConstraints(){let ext=this.findExtension(
EXTENSION_OID_BASIC_CONSTRAINTS);return ext?new ext_1.X509BasicConstraintsExtension(ext):void 0}get extSubjectAltName(){let ext=this.findExtension(EXTENSION_OID_SUBJECT_ALT_NAME);
return ext?new ext_1.X509SubjectAlternativeNameExtension(ext):void 0}get extAuthorityKeyID(){let ext=this.findExtension(EXTENSION_OID_AUTHORITY_KEY_ID);return ext?
new ext_1.X509AuthorityKeyIDExtension(ext):void 0}get extSubjectKeyID(){let ext=this.findExtension(EXTENSION_OID_SUBJECT_KEY_ID);return ext?new ext_1.X509SubjectKeyIDExtension(
ext):void 0}get extSCT(){let ext=this.findExtension(exports.EXTENSION_OID_SCT);return ext?new ext_1.X509SCTExtension(ext):void 0}get isCA(){let ca=this.extBasicConstraints?.
isCA||!1;return this.extKeyUsage?ca&&this.extKeyUsage.keyCertSign:ca}extension(oid){let ext=this.findExtension(oid);return ext?new ext_1.X509Extension(ext):void 0}verify(issuerCertificate){
let publicKey=issuerCertificate?.publicKey||this.publicKey,key=crypto.createPublicKey(publicKey);return crypto.verify(this.tbsCertificate.toDER(),key,this.signatureValue,
this.signatureAlgorithm)}validForDate(date){return this.notBefore<=date&&date<=this.notAfter}equals(other){return this.root.toDER().equals(other.root.toDER())}clone(){
let der=this.root.toDER(),clone=Buffer.alloc(der.length);return der.copy(clone),_X509Certificate.parse(clone)}findExtension(oid){return this.extensions.find(ext=>ext.
subs[0].toOID()===oid)}get tbsCertificateObj(){return this.root.subs[0]}get signatureAlgorithmObj(){return this.root.subs[1]}get signatureValueObj(){return this.
root.subs[2]}get versionObj(){return this.tbsCertificateObj.subs[0]}get serialNumberObj(){return this.tbsCertificateObj.subs[1]}get issuerObj(){return this.tbsCertificateObj.
subs[3]}get validityObj(){return this.tbsCertificateObj.subs[4]}get subjectObj(){return this.tbsCertificateObj.subs[5]}get subjectPublicKeyInfoObj(){return this.
tbsCertificateObj.subs[6]}get extensionsObj(){return this.tbsCertificateObj.subs.find(sub=>sub.tag.isContextSpecific(3))}};exports.X509Certificate=X509Certificate}});var require_x509=__commonJS({"node_modules/@sigstore/core/dist/x509/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
X509SCTExtension=exports.X509Certificate=exports.EXTENSION_OID_SCT=void 0;var cert_1=require_cert();Object.defineProperty(exports,"EXTENSION_OID_SCT",{enumerable:!0,
get:function(){return cert_1.EXTENSION_OID_SCT}});Object.defineProperty(exports,"X509Certificate",{enumerable:!0,get:function(){return cert_1.X509Certificate}});
var ext_1=require_ext();Object.defineProperty(exports,"X509SCTExtension",{enumerable:!0,get:function(){return ext_1.X509SCTExtension}})}});var require_dist3=__commonJS({"node_modules/@sigstore/core/dist/index.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||(Object.create?
(function(o,m,k,k2){k2===void 0&&(k2=k);var desc=Object.getOwnPropertyDescriptor(m,k);(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable))&&(desc=
{enumerable:!0,get:function(){return m[k]}}),Object.defineProperty(o,k2,desc)}):(function(o,m,k,k2){k2===void 0&&(k2=k),o[k2]=m[k]})),__setModuleDefault=exports&&
exports.__setModuleDefault||(Object.create?(function(o,v){Object.defineProperty(o,"default",{enumerable:!0,value:v})}):function(o,v){o.default=v}),__importStar=exports&&
exports.__importStar||(function(){var ownKeys=function(o){return ownKeys=Object.getOwnPropertyNames||function(o2){var ar=[];for(var k in o2)Object.prototype.hasOwnProperty.
call(o2,k)&&(ar[ar.length]=k);return ar},ownKeys(o)};return function(mod){if(mod&&mod.__esModule)return mod;var result={};if(mod!=null)for(var k=ownKeys(mod),i=0;i<
k.length;i++)k[i]!=="default"&&__createBinding(result,mod,k[i]);return __setModuleDefault(result,mod),result}})();Object.defineProperty(exports,"__esModule",{value:!0});
exports.X509SCTExtension=exports.X509Certificate=exports.EXTENSION_OID_SCT=exports.ByteStream=exports.RFC3161Timestamp=exports.pem=exports.json=exports.encoding=
exports.dsse=exports.crypto=exports.ASN1Obj=void 0;var asn1_1=require_asn1();Object.defineProperty(exports,"ASN1Obj",{enumerable:!0,get:function(){return asn1_1.
ASN1Obj}});exports.crypto=__importStar(require_crypto());exports.dsse=__importStar(require_dsse());exports.encoding=__importStar(require_encoding());exports.json=
__importStar(require_json());exports.pem=__importStar(require_pem());var rfc3161_1=require_rfc3161();Object.defineProperty(exports,"RFC3161Timestamp",{enumerable:!0,
get:function(){return rfc3161_1.RFC3161Timestamp}});var stream_1=require_stream();Object.defineProperty(exports,"ByteStream",{enumerable:!0,get:function(){return stream_1.
ByteStream}});var x509_1=require_x509();Object.defineProperty(exports,"EXTENSION_OID_SCT",{enumerable:!0,get:function(){return x509_1.EXTENSION_OID_SCT}});Object.
defineProperty(exports,"X509Certificate",{enumerable:!0,get:function(){return x509_1.X509Certificate}});Object.defineProperty(exports,"X509SCTExtension",{enumerable:!0,
get:function(){return x509_1.X509SCTExtension}})}});var require_dsse2=__commonJS({"node_modules/@sigstore/verify/dist/bundle/dsse.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
DSSESignatureContent=void 0;var core_1=require_dist3(),DSSESignatureContent=class{env;constructor(env){this.env=env}compareDigest(digest){return core_1.crypto.bufferEqual(
digest,core_1.crypto.digest("sha256",this.env.payload))}compareSignedDigest(digest){return core_1.crypto.bufferEqual(digest,core_1.crypto.digest("sha256",this.preAuthEncoding))}compareSignature(signature){
return core_1.crypto.bufferEqual(signature,this.signature)}verifySignature(key){return core_1.crypto.verify(this.preAuthEncoding,key,this.signature)}get signature(){
return this.env.signatures.length>0?this.env.signatures[0].sig:Buffer.from("")}get preAuthEncoding(){return core_1.dsse.preAuthEncoding(this.env.payloadType,this.
env.payload)}};exports.DSSESignatureContent=DSSESignatureContent}});var require_message=__commonJS({"node_modules/@sigstore/verify/dist/bundle/message.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.MessageSignatureContent=void 0;var core_1=require_dist3(),protobuf_specs_1=require_dist(),HASH_ALGORITHM_MAP={[protobuf_specs_1.HashAlgorithm.HASH_ALGORITHM_UNSPECIFIED]:"\
sha256",[protobuf_specs_1.HashAlgorithm.SHA2_256]:"sha256",[protobuf_specs_1.HashAlgorithm.SHA2_384]:"sha384",[protobuf_specs_1.HashAlgorithm.SHA2_512]:"sha512",
[protobuf_specs_1.HashAlgorithm.SHA3_256]:"sha3-256",[protobuf_specs_1.HashAlgorithm.SHA3_384]:"sha3-384"},MessageSignatureContent=class{signature;messageDigest;artifact;hashAlgorithm;constructor(messageSignature,artifact){
this.signature=messageSignature.signature,this.messageDigest=messageSignature.messageDigest.digest,this.artifact=artifact,this.hashAlgorithm=HASH_ALGORITHM_MAP[messageSignature.
messageDigest.algorithm]??"sha256"}compareSignature(signature){return core_1.crypto.bufferEqual(signature,this.signature)}compareDigest(digest){return core_1.crypto.
bufferEqual(digest,this.messageDigest)}compareSignedDigest(digest){return this.compareDigest(digest)}verifySignature(key){return key.asymmetricKeyType==="ed2551\
9"?this.artifact?core_1.crypto.verify(this.artifact,key,this.signature):!1:core_1.crypto.verify(this.artifact,key,this.signature,this.hashAlgorithm)}};exports.MessageSignatureContent=
MessageSignatureContent}});var require_bundle2=__commonJS({"node_modules/@sigstore/verify/dist/bundle/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.toSignedEntity=toSignedEntity2;exports.signatureContent=signatureContent;var core_1=require_dist3(),dsse_1=require_dsse2(),message_1=require_message();function toSignedEntity2(bundle,artifact){
let{tlogEntries,timestampVerificationData}=bundle.verificationMaterial,timestamps=[];for(let entry of tlogEntries)entry.integratedTime&&entry.integratedTime!=="\
0"&&timestamps.push({$case:"transparency-log",tlogEntry:entry});for(let ts of timestampVerificationData?.rfc3161Timestamps??[])timestamps.push({$case:"timestamp\
-authority",timestamp:core_1.RFC3161Timestamp.parse(Buffer.from(ts.signedTimestamp))});return{signature:signatureContent(bundle,artifact),key:key(bundle),tlogEntries,
timestamps}}function signatureContent(bundle,artifact){switch(bundle.content.$case){case"dsseEnvelope":return new dsse_1.DSSESignatureContent(bundle.content.dsseEnvelope);case"\
messageSignature":return new message_1.MessageSignatureContent(bundle.content.messageSignature,artifact)}}function key(bundle){switch(bundle.verificationMaterial.
content.$case){case"publicKey":return{$case:"public-key",hint:bundle.verificationMaterial.content.publicKey.hint};case"x509CertificateChain":return{$case:"certi\
ficate",certificate:core_1.X509Certificate.parse(Buffer.from(bundle.verificationMaterial.content.x509CertificateChain.certificates[0].rawBytes))};case"certifica\
te":return{$case:"certificate",certificate:core_1.X509Certificate.parse(Buffer.from(bundle.verificationMaterial.content.certificate.rawBytes))}}}}});var require_error4=__commonJS({"node_modules/@sigstore/verify/dist/error.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
PolicyError=exports.VerificationError=void 0;var BaseError=class extends Error{code;cause;constructor({code,message,cause}){super(message),this.code=code,this.cause=
cause,this.name=this.constructor.name}},VerificationError=class extends BaseError{};exports.VerificationError=VerificationError;var PolicyError=class extends BaseError{};
exports.PolicyError=PolicyError}});var require_filter=__commonJS({"node_modules/@sigstore/verify/dist/trust/filter.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.filterCertAuthorities=filterCertAuthorities;exports.filterTLogAuthorities=filterTLogAuthorities;function filterCertAuthorities(certAuthorities,timestamp){
return certAuthorities.filter(ca=>ca.validFor.start<=timestamp&&ca.validFor.end>=timestamp)}function filterTLogAuthorities(tlogAuthorities,criteria){return tlogAuthorities.
filter(tlog=>criteria.logID&&!tlog.logID.equals(criteria.logID)?!1:tlog.validFor.start<=criteria.targetDate&&criteria.targetDate<=tlog.validFor.end)}}});var require_trust=__commonJS({"node_modules/@sigstore/verify/dist/trust/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
filterTLogAuthorities=exports.filterCertAuthorities=void 0;exports.toTrustMaterial=toTrustMaterial2;var core_1=require_dist3(),protobuf_specs_1=require_dist(),error_1=require_error4(),
BEGINNING_OF_TIME=new Date(0),END_OF_TIME=new Date(864e13),filter_1=require_filter();Object.defineProperty(exports,"filterCertAuthorities",{enumerable:!0,get:function(){
return filter_1.filterCertAuthorities}});Object.defineProperty(exports,"filterTLogAuthorities",{enumerable:!0,get:function(){return filter_1.filterTLogAuthorities}});
function toTrustMaterial2(root,keys){let keyFinder=typeof keys=="function"?keys:keyLocator(keys);return{certificateAuthorities:root.certificateAuthorities.map(createCertAuthority),
timestampAuthorities:root.timestampAuthorities.map(createCertAuthority),tlogs:root.tlogs.map(createTLogAuthority),ctlogs:root.ctlogs.map(createTLogAuthority),publicKey:keyFinder}}
function createTLogAuthority(tlogInstance){let keyDetails=tlogInstance.publicKey.keyDetails,keyType=keyDetails===protobuf_specs_1.PublicKeyDetails.PKCS1_RSA_PKCS1V5||
keyDetails===protobuf_specs_1.PublicKeyDetails.PKIX_RSA_PKCS1V5||keyDetails===protobuf_specs_1.PublicKeyDetails.PKIX_RSA_PKCS1V15_2048_SHA256||keyDetails===protobuf_specs_1.
PublicKeyDetails.PKIX_RSA_PKCS1V15_3072_SHA256||keyDetails===protobuf_specs_1.PublicKeyDetails.PKIX_RSA_PKCS1V15_4096_SHA256?"pkcs1":"spki";return{baseURL:tlogInstance.
baseUrl,logID:tlogInstance.checkpointKeyId?tlogInstance.checkpointKeyId.keyId:tlogInstance.logId.keyId,publicKey:core_1.crypto.createPublicKey(tlogInstance.publicKey.
rawBytes,keyType),validFor:{start:tlogInstance.publicKey.validFor?.start||BEGINNING_OF_TIME,end:tlogInstance.publicKey.validFor?.end||END_OF_TIME}}}function createCertAuthority(ca){
return{uri:ca.uri,certChain:ca.certChain.certificates.map(cert=>core_1.X509Certificate.parse(Buffer.from(cert.rawBytes))),validFor:{start:ca.validFor?.start||BEGINNING_OF_TIME,
end:ca.validFor?.end||END_OF_TIME}}}function keyLocator(keys){return hint=>{let key=(keys||{})[hint];if(!key)throw new error_1.VerificationError({code:"PUBLIC_K\
EY_ERROR",message:`key not found: ${hint}`});return{publicKey:core_1.crypto.createPublicKey(key.rawBytes),validFor:date=>(key.validFor?.start||BEGINNING_OF_TIME)<=
date&&(key.validFor?.end||END_OF_TIME)>=date}}}}});var require_certificate=__commonJS({"node_modules/@sigstore/verify/dist/key/certificate.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.CertificateChainVerifier=void 0;exports.verifySigningCertificateProfile=verifySigningCertificateProfile;exports.verifyCertificateChain=verifyCertificateChain;
var core_1=require_dist3(),error_1=require_error4(),trust_1=require_trust(),EXTENSION_OID_EXTENDED_KEY_USAGE="2.5.29.37",EKU_OID_CODE_SIGNING="1.3.6.1.5.5.7.3.3",
SUPPORTED_CRITICAL_EXTENSIONS=new Set(["2.5.29.14","2.5.29.15","2.5.29.17","2.5.29.19",EXTENSION_OID_EXTENDED_KEY_USAGE,core_1.EXTENSION_OID_SCT]);function verifySigningCertificateProfile(leaf){
if(!leaf.extKeyUsage?.digitalSignature)throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"signing certificate is missing digitalSignature ke\
y usage"});if(!(leaf.extension(EXTENSION_OID_EXTENDED_KEY_USAGE)?.valueObj.subs[0]?.subs||[]).map(sub=>sub.toOID()).includes(EKU_OID_CODE_SIGNING))throw new error_1.
VerificationError({code:"CERTIFICATE_ERROR",message:"signing certificate is missing codeSigning extended key usage"})}function verifyCertificateChain(timestamp,leaf,certificateAuthorities,purpose){
let cas=(0,trust_1.filterCertAuthorities)(certificateAuthorities,timestamp),error;for(let ca of cas)try{return new CertificateChainVerifier({trustedCerts:ca.certChain,
untrustedCert:leaf,timestamp,purpose}).verify()}catch(err){error=err}throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"Failed to verify cer\
tificate chain",cause:error})}var CertificateChainVerifier=class{untrustedCert;trustedCerts;localCerts;timestamp;purpose;constructor(opts){this.untrustedCert=opts.
untrustedCert,this.trustedCerts=opts.trustedCerts,this.localCerts=dedupeCertificates([...opts.trustedCerts,opts.untrustedCert]),this.timestamp=opts.timestamp,this.
purpose=opts.purpose}verify(){let certificatePath=this.sort();if(this.checkPath(certificatePath),!certificatePath.every(cert=>cert.validForDate(this.timestamp)))
throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"certificate is not valid or expired at the specified date"});return certificatePath}sort(){
let leafCert=this.untrustedCert,paths=this.buildPaths(leafCert);if(paths=paths.filter(path2=>path2.some(cert=>this.trustedCerts.includes(cert))),paths.length===
0)throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"no trusted certificate path found"});let path=paths.reduce((prev,curr)=>prev.length<curr.
length?prev:curr);return[leafCert,...path].slice(0,-1)}buildPaths(certificate){let paths=[],issuers=this.findIssuer(certificate);if(issuers.length===0)throw new error_1.
VerificationError({code:"CERTIFICATE_ERROR",message:"no valid certificate path found"});for(let i=0;i<issuers.length;i++){let issuer=issuers[i];if(issuer.equals(
certificate)){paths.push([certificate]);continue}let subPaths=this.buildPaths(issuer);for(let j=0;j<subPaths.length;j++)paths.push([issuer,...subPaths[j]])}return paths}findIssuer(certificate){
let issuers=[],keyIdentifier;return certificate.subject.equals(certificate.issuer)&&certificate.verify()?[certificate]:(certificate.extAuthorityKeyID&&(keyIdentifier=
certificate.extAuthorityKeyID.keyIdentifier),this.localCerts.forEach(possibleIssuer=>{if(keyIdentifier&&possibleIssuer.extSubjectKeyID){possibleIssuer.extSubjectKeyID.
keyIdentifier.equals(keyIdentifier)&&issuers.push(possibleIssuer);return}possibleIssuer.subject.equals(certificate.issuer)&&issuers.push(possibleIssuer)}),issuers=
issuers.filter(issuer=>{try{return certificate.verify(issuer)}catch{return!1}}),issuers)}checkPath(path){if(path.length<1)throw new error_1.VerificationError({code:"\
CERTIFICATE_ERROR",message:"certificate chain must contain at least one certificate"});let requiredEKU=this.purpose==="timestamping"?"1.3.6.1.5.5.7.3.8":this.purpose===
"code-signing"?EKU_OID_CODE_SIGNING:void 0;for(let[index,cert]of path.entries()){let seen=new Set;for(let extension of cert.extensions){if(extension.subs.length!==
2&&extension.subs.length!==3||!extension.subs[extension.subs.length-1].tag.isOctetString())throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"\
invalid certificate extension"});let oid=extension.subs[0].toOID();if(seen.has(oid))throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:`dupli\
cate certificate extension: ${oid}`});if(seen.add(oid),extension.subs.length===3&&extension.subs[1].toBoolean()&&!SUPPORTED_CRITICAL_EXTENSIONS.has(oid))throw new error_1.
VerificationError({code:"CERTIFICATE_ERROR",message:`unsupported critical certificate extension: ${oid}`})}let eku=cert.extension(EXTENSION_OID_EXTENDED_KEY_USAGE);
if(eku){if(!requiredEKU&&eku.critical)throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"cannot verify critical extended key usage without a\
 purpose"});let sequence=eku.valueObj.subs[0];if(!sequence||!sequence.tag.isUniversal()||sequence.tag.number!==16||sequence.subs.length===0)throw new error_1.VerificationError(
{code:"CERTIFICATE_ERROR",message:"invalid extended key usage"});let usages=sequence.subs.map(usage=>usage.toOID());if(requiredEKU&&!usages.includes(requiredEKU)&&
!usages.includes("2.5.29.37.0"))throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"certificate extended key usage does not permit this purpo\
se"});if(index===0&&this.purpose==="timestamping"&&(!eku.critical||usages.length!==1||usages[0]!==requiredEKU))throw new error_1.VerificationError({code:"CERTIF\
ICATE_ERROR",message:"invalid timestamping extended key usage"})}else if(index===0&&this.purpose==="timestamping")throw new error_1.VerificationError({code:"CER\
TIFICATE_ERROR",message:"missing timestamping extended key usage"})}let leafKeyUsage=path[0].extKeyUsage;if(this.purpose&&leafKeyUsage&&!leafKeyUsage.digitalSignature&&
!(this.purpose==="timestamping"&&leafKeyUsage.valueObj.subs[0].toBitString()[1]===1))throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"cert\
ificate key usage does not permit digital signatures"});if(path.length>1&&path[0].extBasicConstraints?.isCA)throw new error_1.VerificationError({code:"CERTIFICA\
TE_ERROR",message:"leaf certificate must not be a CA"});if(!path.slice(1).every(cert=>cert.isCA))throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"\
intermediate certificate is not a CA"});for(let i=path.length-2;i>=0;i--)if(!path[i].issuer.equals(path[i+1].subject))throw new error_1.VerificationError({code:"\
CERTIFICATE_ERROR",message:"incorrect certificate name chaining"});for(let i=0;i<path.length;i++){let cert=path[i];if(cert.extBasicConstraints?.isCA){let pathLength=cert.
extBasicConstraints.pathLenConstraint;if(pathLength!==void 0&&pathLength<i-1)throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"path length \
constraint exceeded"})}}}};exports.CertificateChainVerifier=CertificateChainVerifier;function dedupeCertificates(certs){for(let i=0;i<certs.length;i++)for(let j=i+
1;j<certs.length;j++)certs[i].equals(certs[j])&&(certs.splice(j,1),j--);return certs}}});var require_sct2=__commonJS({"node_modules/@sigstore/verify/dist/key/sct.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
verifySCTs=verifySCTs;var core_1=require_dist3(),error_1=require_error4(),trust_1=require_trust();function verifySCTs(cert,issuer,ctlogs){let extSCT,clone=cert.
clone();for(let i=0;i<clone.extensions.length;i++){let ext=clone.extensions[i];if(ext.subs[0].toOID()===core_1.EXTENSION_OID_SCT){extSCT=new core_1.X509SCTExtension(
ext),clone.extensions.splice(i,1);break}}if(!extSCT)return[];if(extSCT.signedCertificateTimestamps.length===0)return[];let preCert=new core_1.ByteStream,issuerId=core_1.
crypto.digest("sha256",issuer.publicKey);preCert.appendView(issuerId);let tbs=clone.tbsCertificate.toDER();return preCert.appendUint24(tbs.length),preCert.appendView(
tbs),extSCT.signedCertificateTimestamps.map(sct=>{if(!(0,trust_1.filterTLogAuthorities)(ctlogs,{logID:sct.logID,targetDate:sct.datetime}).some(log=>sct.verify(preCert.
buffer,log.publicKey)))throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"SCT verification failed"});return sct.logID})}}});var require_key=__commonJS({"node_modules/@sigstore/verify/dist/key/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
verifyPublicKey=verifyPublicKey;exports.verifyCertificate=verifyCertificate;var core_1=require_dist3(),error_1=require_error4(),certificate_1=require_certificate(),
sct_1=require_sct2(),OID_FULCIO_ISSUER_V1="1.3.6.1.4.1.57264.1.1",OID_FULCIO_ISSUER_V2="1.3.6.1.4.1.57264.1.8";function verifyPublicKey(hint,timestamps,trustMaterial){
let key=trustMaterial.publicKey(hint);return timestamps.forEach(timestamp=>{if(!key.validFor(timestamp))throw new error_1.VerificationError({code:"PUBLIC_KEY_ER\
ROR",message:`Public key is not valid for timestamp: ${timestamp.toISOString()}`})}),{key:key.publicKey}}function verifyCertificate(leaf,timestamps,trustMaterial){
(0,certificate_1.verifySigningCertificateProfile)(leaf);let path=[];return timestamps.forEach(timestamp=>{path=(0,certificate_1.verifyCertificateChain)(timestamp,
leaf,trustMaterial.certificateAuthorities,"code-signing")}),{scts:(0,sct_1.verifySCTs)(path[0],path[1],trustMaterial.ctlogs),signer:getSigner(path[0])}}function getSigner(cert){
let issuer,issuerExtension=cert.extension(OID_FULCIO_ISSUER_V2);issuerExtension?issuer=issuerExtension.valueObj.subs?.[0]?.value.toString("ascii"):issuer=cert.extension(
OID_FULCIO_ISSUER_V1)?.value.toString("ascii");let oids=cert.extensions.map(ext=>({oid:{id:ext.subs[0].toOID().split(".").map(Number)},value:ext.subs[ext.subs.length-
1].value})),identity={extensions:{issuer},subjectAlternativeName:cert.subjectAltName,oids};return{key:core_1.crypto.createPublicKey(cert.publicKey),identity}}}});var require_policy=__commonJS({"node_modules/@sigstore/verify/dist/policy.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
verifySubjectAlternativeName=verifySubjectAlternativeName;exports.verifyExtensions=verifyExtensions;exports.verifyOIDs=verifyOIDs;var error_1=require_error4();function verifySubjectAlternativeName(policyIdentity,signerIdentity){
if(signerIdentity===void 0||!signerIdentity.match(policyIdentity))throw new error_1.PolicyError({code:"UNTRUSTED_SIGNER_ERROR",message:`certificate identity err\
or - expected ${policyIdentity}, got ${signerIdentity}`})}function verifyExtensions(policyExtensions,signerExtensions={}){let key;for(key in policyExtensions)if(signerExtensions[key]!==
policyExtensions[key])throw new error_1.PolicyError({code:"UNTRUSTED_SIGNER_ERROR",message:`invalid certificate extension - expected ${key}=${policyExtensions[key]}\
, got ${key}=${signerExtensions[key]}`})}function verifyOIDs(policyOIDs,signerOIDs=[]){for(let policyOID of policyOIDs)if(!signerOIDs.find(signerOID=>oidEquals(
policyOID.oid?.id,signerOID.oid?.id)&&(policyOID.value.equals(signerOID.value)||isFulcioV2OID(policyOID.oid?.id)&&encodeUTF8String(policyOID.value).equals(signerOID.
value)))){let oid=policyOID.oid?.id.join(".")??"<unknown>";throw new error_1.PolicyError({code:"UNTRUSTED_SIGNER_ERROR",message:`invalid certificate extension -\
 missing OID ${oid}`})}}function isFulcioV2OID(oid){let prefix=[1,3,6,1,4,1,57264,1];return oid!==void 0&&oid.length===prefix.length+1&&prefix.every((part,index)=>oid[index]===
part)&&oid[8]>=8&&oid[8]<=22}function encodeUTF8String(value){let length=value.length,lengthBytes=[];for(;length>0;)lengthBytes.unshift(length&255),length=Math.
floor(length/256);let encodedLength=value.length<128?Buffer.from([value.length]):Buffer.from([128|lengthBytes.length,...lengthBytes]);return Buffer.concat([Buffer.
from([12]),encodedLength,value])}function oidEquals(a,b){return a===void 0||b===void 0?!1:a.length===b.length&&a.every((v,i)=>v===b[i])}}});var require_tsa=__commonJS({"node_modules/@sigstore/verify/dist/timestamp/tsa.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
verifyRFC3161Timestamp=verifyRFC3161Timestamp;var core_1=require_dist3(),error_1=require_error4(),certificate_1=require_certificate(),trust_1=require_trust();function verifyRFC3161Timestamp(timestamp,data,timestampAuthorities){
let signingTime=timestamp.signingTime;timestampAuthorities=(0,trust_1.filterCertAuthorities)(timestampAuthorities,signingTime),timestampAuthorities=filterCAsBySerialAndIssuer(
timestampAuthorities,{serialNumber:timestamp.signerSerialNumber,issuer:timestamp.signerIssuer});let verified=timestampAuthorities.find(ca=>{try{return verifyTimestampForCA(
timestamp,data,ca),!0}catch{return!1}});if(!verified)throw new error_1.VerificationError({code:"TIMESTAMP_ERROR",message:"timestamp could not be verified"});return verified}
function verifyTimestampForCA(timestamp,data,ca){let[leaf,...cas]=ca.certChain,signingKey=core_1.crypto.createPublicKey(leaf.publicKey),signingTime=timestamp.signingTime;
try{new certificate_1.CertificateChainVerifier({untrustedCert:leaf,trustedCerts:cas,timestamp:signingTime,purpose:"timestamping"}).verify()}catch{throw new error_1.
VerificationError({code:"TIMESTAMP_ERROR",message:"invalid certificate chain"})}timestamp.verify(data,signingKey)}function filterCAsBySerialAndIssuer(timestampAuthorities,criteria){
return timestampAuthorities.filter(ca=>ca.certChain.length>0&&core_1.crypto.bufferEqual(ca.certChain[0].serialNumber,criteria.serialNumber)&&core_1.crypto.bufferEqual(
ca.certChain[0].issuer,criteria.issuer))}}});var require_timestamp2=__commonJS({"node_modules/@sigstore/verify/dist/timestamp/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.getTSATimestamp=getTSATimestamp;exports.getTLogTimestamp=getTLogTimestamp;var tsa_1=require_tsa();function getTSATimestamp(timestamp,data,timestampAuthorities){
return{type:"timestamp-authority",uri:(0,tsa_1.verifyRFC3161Timestamp)(timestamp,data,timestampAuthorities).uri||"",timestamp:timestamp.signingTime}}function getTLogTimestamp(entry){
if(entry.inclusionPromise)return{type:"transparency-log",logID:entry.logId.keyId,timestamp:new Date(Number(entry.integratedTime)*1e3)}}}});var require_verifier=__commonJS({"node_modules/@sigstore/protobuf-specs/dist/__generated__/rekor/v2/verifier.js"(exports){"use strict";Object.defineProperty(exports,
"__esModule",{value:!0});exports.Signature=exports.Verifier=exports.PublicKey=void 0;var sigstore_common_1=require_sigstore_common();exports.PublicKey={fromJSON(object){
return{rawBytes:isSet(object.rawBytes)?Buffer.from(bytesFromBase64(object.rawBytes)):Buffer.alloc(0)}},toJSON(message){let obj={};return message.rawBytes.length!==
0&&(obj.rawBytes=base64FromBytes(message.rawBytes)),obj}};exports.Verifier={fromJSON(object){return{verifier:isSet(object.publicKey)?{$case:"publicKey",publicKey:exports.
PublicKey.fromJSON(object.publicKey)}:isSet(object.x509Certificate)?{$case:"x509Certificate",x509Certificate:sigstore_common_1.X509Certificate.fromJSON(object.x509Certificate)}:
void 0,keyDetails:isSet(object.keyDetails)?(0,sigstore_common_1.publicKeyDetailsFromJSON)(object.keyDetails):0}},toJSON(message){let obj={};return message.verifier?.
$case==="publicKey"?obj.publicKey=exports.PublicKey.toJSON(message.verifier.publicKey):message.verifier?.$case==="x509Certificate"&&(obj.x509Certificate=sigstore_common_1.
X509Certificate.toJSON(message.verifier.x509Certificate)),message.keyDetails!==0&&(obj.keyDetails=(0,sigstore_common_1.publicKeyDetailsToJSON)(message.keyDetails)),
obj}};exports.Signature={fromJSON(object){return{content:isSet(object.content)?Buffer.from(bytesFromBase64(object.content)):Buffer.alloc(0),verifier:isSet(object.
verifier)?exports.Verifier.fromJSON(object.verifier):void 0}},toJSON(message){let obj={};return message.content.length!==0&&(obj.content=base64FromBytes(message.
content)),message.verifier!==void 0&&(obj.verifier=exports.Verifier.toJSON(message.verifier)),obj}};function bytesFromBase64(b64){return Uint8Array.from(globalThis.
Buffer.from(b64,"base64"))}function base64FromBytes(arr){return globalThis.Buffer.from(arr).toString("base64")}function isSet(value){return value!=null}}});var require_dsse3=__commonJS({"node_modules/@sigstore/protobuf-specs/dist/__generated__/rekor/v2/dsse.js"(exports){"use strict";Object.defineProperty(exports,"_\
_esModule",{value:!0});exports.DSSELogEntryV002=exports.DSSERequestV002=void 0;var envelope_1=require_envelope(),sigstore_common_1=require_sigstore_common(),verifier_1=require_verifier();
exports.DSSERequestV002={fromJSON(object){return{envelope:isSet(object.envelope)?envelope_1.Envelope.fromJSON(object.envelope):void 0,verifiers:globalThis.Array.
isArray(object?.verifiers)?object.verifiers.map(e=>verifier_1.Verifier.fromJSON(e)):[]}},toJSON(message){let obj={};return message.envelope!==void 0&&(obj.envelope=
envelope_1.Envelope.toJSON(message.envelope)),message.verifiers?.length&&(obj.verifiers=message.verifiers.map(e=>verifier_1.Verifier.toJSON(e))),obj}};exports.DSSELogEntryV002=
{fromJSON(object){return{payloadHash:isSet(object.payloadHash)?sigstore_common_1.HashOutput.fromJSON(object.payloadHash):void 0,signatures:globalThis.Array.isArray(
object?.signatures)?object.signatures.map(e=>verifier_1.Signature.fromJSON(e)):[]}},toJSON(message){let obj={};return message.payloadHash!==void 0&&(obj.payloadHash=
sigstore_common_1.HashOutput.toJSON(message.payloadHash)),message.signatures?.length&&(obj.signatures=message.signatures.map(e=>verifier_1.Signature.toJSON(e))),
obj}};function isSet(value){return value!=null}}});var require_hashedrekord=__commonJS({"node_modules/@sigstore/protobuf-specs/dist/__generated__/rekor/v2/hashedrekord.js"(exports){"use strict";Object.defineProperty(
exports,"__esModule",{value:!0});exports.HashedRekordLogEntryV002=exports.HashedRekordRequestV002=void 0;var sigstore_common_1=require_sigstore_common(),verifier_1=require_verifier();
exports.HashedRekordRequestV002={fromJSON(object){return{digest:isSet(object.digest)?Buffer.from(bytesFromBase64(object.digest)):Buffer.alloc(0),signature:isSet(
object.signature)?verifier_1.Signature.fromJSON(object.signature):void 0}},toJSON(message){let obj={};return message.digest.length!==0&&(obj.digest=base64FromBytes(
message.digest)),message.signature!==void 0&&(obj.signature=verifier_1.Signature.toJSON(message.signature)),obj}};exports.HashedRekordLogEntryV002={fromJSON(object){
return{data:isSet(object.data)?sigstore_common_1.HashOutput.fromJSON(object.data):void 0,signature:isSet(object.signature)?verifier_1.Signature.fromJSON(object.
signature):void 0}},toJSON(message){let obj={};return message.data!==void 0&&(obj.data=sigstore_common_1.HashOutput.toJSON(message.data)),message.signature!==void 0&&
(obj.signature=verifier_1.Signature.toJSON(message.signature)),obj}};function bytesFromBase64(b64){return Uint8Array.from(globalThis.Buffer.from(b64,"base64"))}
function base64FromBytes(arr){return globalThis.Buffer.from(arr).toString("base64")}function isSet(value){return value!=null}}});var require_entry=__commonJS({"node_modules/@sigstore/protobuf-specs/dist/__generated__/rekor/v2/entry.js"(exports){"use strict";Object.defineProperty(exports,"\
__esModule",{value:!0});exports.CreateEntryRequest=exports.Spec=exports.Entry=void 0;var dsse_1=require_dsse3(),hashedrekord_1=require_hashedrekord();exports.Entry=
{fromJSON(object){return{kind:isSet(object.kind)?globalThis.String(object.kind):"",apiVersion:isSet(object.apiVersion)?globalThis.String(object.apiVersion):"",spec:isSet(
object.spec)?exports.Spec.fromJSON(object.spec):void 0}},toJSON(message){let obj={};return message.kind!==""&&(obj.kind=message.kind),message.apiVersion!==""&&(obj.
apiVersion=message.apiVersion),message.spec!==void 0&&(obj.spec=exports.Spec.toJSON(message.spec)),obj}};exports.Spec={fromJSON(object){return{spec:isSet(object.
hashedRekordV002)?{$case:"hashedRekordV002",hashedRekordV002:hashedrekord_1.HashedRekordLogEntryV002.fromJSON(object.hashedRekordV002)}:isSet(object.dsseV002)?{
$case:"dsseV002",dsseV002:dsse_1.DSSELogEntryV002.fromJSON(object.dsseV002)}:void 0}},toJSON(message){let obj={};return message.spec?.$case==="hashedRekordV002"?
obj.hashedRekordV002=hashedrekord_1.HashedRekordLogEntryV002.toJSON(message.spec.hashedRekordV002):message.spec?.$case==="dsseV002"&&(obj.dsseV002=dsse_1.DSSELogEntryV002.
toJSON(message.spec.dsseV002)),obj}};exports.CreateEntryRequest={fromJSON(object){return{spec:isSet(object.hashedRekordRequestV002)?{$case:"hashedRekordRequestV\
002",hashedRekordRequestV002:hashedrekord_1.HashedRekordRequestV002.fromJSON(object.hashedRekordRequestV002)}:isSet(object.dsseRequestV002)?{$case:"dsseRequestV\
002",dsseRequestV002:dsse_1.DSSERequestV002.fromJSON(object.dsseRequestV002)}:void 0}},toJSON(message){let obj={};return message.spec?.$case==="hashedRekordRequ\
estV002"?obj.hashedRekordRequestV002=hashedrekord_1.HashedRekordRequestV002.toJSON(message.spec.hashedRekordRequestV002):message.spec?.$case==="dsseRequestV002"&&
(obj.dsseRequestV002=dsse_1.DSSERequestV002.toJSON(message.spec.dsseRequestV002)),obj}};function isSet(value){return value!=null}}});var require_v2=__commonJS({"node_modules/@sigstore/protobuf-specs/dist/rekor/v2/index.js"(exports){"use strict";var __createBinding=exports&&exports.__createBinding||
(Object.create?(function(o,m,k,k2){k2===void 0&&(k2=k);var desc=Object.getOwnPropertyDescriptor(m,k);(!desc||("get"in desc?!m.__esModule:desc.writable||desc.configurable))&&
(desc={enumerable:!0,get:function(){return m[k]}}),Object.defineProperty(o,k2,desc)}):(function(o,m,k,k2){k2===void 0&&(k2=k),o[k2]=m[k]})),__exportStar=exports&&
exports.__exportStar||function(m,exports2){for(var p in m)p!=="default"&&!Object.prototype.hasOwnProperty.call(exports2,p)&&__createBinding(exports2,m,p)};Object.
defineProperty(exports,"__esModule",{value:!0});__exportStar(require_dsse3(),exports);__exportStar(require_entry(),exports);__exportStar(require_hashedrekord(),
exports);__exportStar(require_verifier(),exports)}});var require_key2=__commonJS({"node_modules/@sigstore/verify/dist/tlog/key.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
verifyTLogKey=verifyTLogKey;exports.rekorV1KeyToDER=rekorV1KeyToDER;exports.rekorV2VerifierToDER=rekorV2VerifierToDER;var core_1=require_dist3(),error_1=require_error4(),
PEM_BLOCK=/[\r\n]*-----BEGIN ([A-Z0-9 ]+)-----\r?\n((?:[A-Za-z0-9+/=]+\r?\n)+)-----END \1-----/y,CERTIFICATE="CERTIFICATE";function verifyTLogKey(entryKey,signingKey){
if(!entryKey||!compareKey(entryKey,signingKey))throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"key mismatch"})}function compareKey(entryKey,signingKey){
switch(signingKey.$case){case"certificate":return core_1.crypto.bufferEqual(entryKey,signingKey.certificate.root.toDER());case"public-key":try{return core_1.crypto.
createPublicKey(entryKey).equals(signingKey.key)}catch{return!1}}}function rekorV1KeyToDER(value){if(!value)return;let text=Buffer.from(value,"base64").toString(
"utf8").trimEnd(),blocks=[];for(PEM_BLOCK.lastIndex=0;PEM_BLOCK.lastIndex<text.length;){let match=PEM_BLOCK.exec(text);if(!match)return;blocks.push({type:match[1],
der:Buffer.from(match[2].replace(/\s/g,""),"base64")})}if(!(blocks.length===0||blocks.length>1&&blocks.some(b=>b.type!==CERTIFICATE)))return blocks[0].der}function rekorV2VerifierToDER(verifier){
switch(verifier?.verifier?.$case){case"publicKey":return verifier.verifier.publicKey.rawBytes;case"x509Certificate":return verifier.verifier.x509Certificate.rawBytes;default:
return}}}});var require_dsse4=__commonJS({"node_modules/@sigstore/verify/dist/tlog/dsse.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
DSSE_API_VERSION_V1=void 0;exports.verifyDSSETLogBody=verifyDSSETLogBody;exports.verifyDSSETLogBodyV2=verifyDSSETLogBodyV2;var error_1=require_error4(),key_1=require_key2();
exports.DSSE_API_VERSION_V1="0.0.1";function verifyDSSETLogBody(tlogEntry,content,signingKey){if(tlogEntry.apiVersion===exports.DSSE_API_VERSION_V1)return verifyDSSE001TLogBody(
tlogEntry,content,signingKey);throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:`unsupported dsse version: ${tlogEntry.apiVersion}`})}function verifyDSSETLogBodyV2(tlogEntry,content,signingKey){
let spec=tlogEntry.spec?.spec;if(!spec)throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"missing dsse spec"});if(spec.$case==="dsseV002")return verifyDSSE002TLogBody(
spec.dsseV002,content,signingKey);throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:`unsupported version: ${spec.$case}`})}function verifyDSSE001TLogBody(tlogEntry,content,signingKey){
if(tlogEntry.spec.signatures?.length!==1)throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"signature count mismatch"});let tlogSig=tlogEntry.
spec.signatures[0].signature;if(!content.compareSignature(Buffer.from(tlogSig,"base64")))throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"tl\
og entry signature mismatch"});let tlogHash=tlogEntry.spec.payloadHash?.value||"";if(!content.compareDigest(Buffer.from(tlogHash,"hex")))throw new error_1.VerificationError(
{code:"TLOG_BODY_ERROR",message:"DSSE payload hash mismatch"});(0,key_1.verifyTLogKey)((0,key_1.rekorV1KeyToDER)(tlogEntry.spec.signatures[0].verifier),signingKey)}
function verifyDSSE002TLogBody(spec,content,signingKey){if(spec.signatures?.length!==1)throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"sign\
ature count mismatch"});let tlogSig=spec.signatures[0].content;if(!content.compareSignature(tlogSig))throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",
message:"tlog entry signature mismatch"});let tlogHash=spec.payloadHash?.digest||Buffer.from("");if(!content.compareDigest(tlogHash))throw new error_1.VerificationError(
{code:"TLOG_BODY_ERROR",message:"DSSE payload hash mismatch"});(0,key_1.verifyTLogKey)((0,key_1.rekorV2VerifierToDER)(spec.signatures[0].verifier),signingKey)}}});var require_hashedrekord2=__commonJS({"node_modules/@sigstore/verify/dist/tlog/hashedrekord.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",
{value:!0});exports.HASHEDREKORD_API_VERSION_V1=void 0;exports.verifyHashedRekordTLogBody=verifyHashedRekordTLogBody;exports.verifyHashedRekordTLogBodyV2=verifyHashedRekordTLogBodyV2;
var error_1=require_error4(),key_1=require_key2();exports.HASHEDREKORD_API_VERSION_V1="0.0.1";function verifyHashedRekordTLogBody(tlogEntry,content,signingKey){
if(tlogEntry.apiVersion===exports.HASHEDREKORD_API_VERSION_V1)return verifyHashedrekord001TLogBody(tlogEntry,content,signingKey);throw new error_1.VerificationError(
{code:"TLOG_BODY_ERROR",message:`unsupported hashedrekord version: ${tlogEntry.apiVersion}`})}function verifyHashedRekordTLogBodyV2(tlogEntry,content,signingKey){
let spec=tlogEntry.spec?.spec;if(!spec)throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"missing dsse spec"});if(spec.$case==="hashedRekordV0\
02")return verifyHashedrekord002TLogBody(spec.hashedRekordV002,content,signingKey);throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:`unsuppor\
ted version: ${spec.$case}`})}function verifyHashedrekord001TLogBody(tlogEntry,content,signingKey){let tlogSig=tlogEntry.spec.signature.content||"";if(!content.
compareSignature(Buffer.from(tlogSig,"base64")))throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"signature mismatch"});let tlogDigest=tlogEntry.
spec.data.hash?.value||"";if(!content.compareSignedDigest(Buffer.from(tlogDigest,"hex")))throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"di\
gest mismatch"});(0,key_1.verifyTLogKey)((0,key_1.rekorV1KeyToDER)(tlogEntry.spec.signature.publicKey?.content),signingKey)}function verifyHashedrekord002TLogBody(spec,content,signingKey){
let tlogSig=spec.signature?.content||Buffer.from("");if(!content.compareSignature(tlogSig))throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"\
signature mismatch"});let tlogHash=spec.data?.digest||Buffer.from("");if(!content.compareSignedDigest(tlogHash))throw new error_1.VerificationError({code:"TLOG_\
BODY_ERROR",message:"digest mismatch"});(0,key_1.verifyTLogKey)((0,key_1.rekorV2VerifierToDER)(spec.signature?.verifier),signingKey)}}});var require_intoto=__commonJS({"node_modules/@sigstore/verify/dist/tlog/intoto.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.verifyIntotoTLogBody=verifyIntotoTLogBody;var error_1=require_error4(),key_1=require_key2();function verifyIntotoTLogBody(tlogEntry,content,signingKey){
if(tlogEntry.apiVersion==="0.0.2")return verifyIntoto002TLogBody(tlogEntry,content,signingKey);throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:`\
unsupported intoto version: ${tlogEntry.apiVersion}`})}function verifyIntoto002TLogBody(tlogEntry,content,signingKey){if(tlogEntry.spec.content.envelope.signatures?.
length!==1)throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"signature count mismatch"});let tlogSig=base64Decode(tlogEntry.spec.content.envelope.
signatures[0].sig);if(!content.compareSignature(Buffer.from(tlogSig,"base64")))throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:"tlog entry s\
ignature mismatch"});let tlogHash=tlogEntry.spec.content.payloadHash?.value||"";if(!content.compareDigest(Buffer.from(tlogHash,"hex")))throw new error_1.VerificationError(
{code:"TLOG_BODY_ERROR",message:"DSSE payload hash mismatch"});(0,key_1.verifyTLogKey)((0,key_1.rekorV1KeyToDER)(tlogEntry.spec.content.envelope.signatures[0].publicKey),
signingKey)}function base64Decode(str){return Buffer.from(str,"base64").toString("utf-8")}}});var require_checkpoint=__commonJS({"node_modules/@sigstore/verify/dist/tlog/checkpoint.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.LogCheckpoint=void 0;exports.verifyCheckpoint=verifyCheckpoint;var core_1=require_dist3(),error_1=require_error4(),CHECKPOINT_SEPARATOR=`

`,SIGNATURE_REGEX=/\u2014 (\S+) (\S+)\n/g,MAX_CHECKPOINT_SIGNATURES=100;function verifyCheckpoint(entry,tlogs){let inclusionProof=entry.inclusionProof,signedNote=SignedNote.
fromString(inclusionProof.checkpoint.envelope),checkpoint=LogCheckpoint.fromString(signedNote.note);if(!verifySignedNote(signedNote,tlogs))throw new error_1.VerificationError(
{code:"TLOG_INCLUSION_PROOF_ERROR",message:"invalid checkpoint signature"});return checkpoint}function verifySignedNote(signedNote,tlogs){let data=Buffer.from(signedNote.
note,"utf-8"),checked=new Set;for(let signature of signedNote.signatures){let tlog=tlogs.find(tlog2=>core_1.crypto.bufferEqual(tlog2.logID.subarray(0,4),signature.
keyHint)&&tlog2.baseURL.includes(signature.name));if(!(!tlog||checked.has(tlog))){if(!core_1.crypto.verify(data,tlog.publicKey,signature.signature))return!1;checked.
add(tlog)}}return checked.size>0}var SignedNote=class _SignedNote{note;signatures;constructor(note,signatures){this.note=note,this.signatures=signatures}static fromString(envelope){
if(!envelope.includes(CHECKPOINT_SEPARATOR))throw new error_1.VerificationError({code:"TLOG_INCLUSION_PROOF_ERROR",message:"missing checkpoint separator"});let split=envelope.
indexOf(CHECKPOINT_SEPARATOR),header=envelope.slice(0,split+1),data=envelope.slice(split+CHECKPOINT_SEPARATOR.length),signatures=[];for(let[,name,signature]of data.
matchAll(SIGNATURE_REGEX)){if(signatures.length>=MAX_CHECKPOINT_SIGNATURES)throw new error_1.VerificationError({code:"TLOG_INCLUSION_PROOF_ERROR",message:"too m\
any checkpoint signatures"});let sigBytes=Buffer.from(signature,"base64");if(sigBytes.length<5)throw new error_1.VerificationError({code:"TLOG_INCLUSION_PROOF_E\
RROR",message:"malformed checkpoint signature"});signatures.push({name,keyHint:sigBytes.subarray(0,4),signature:sigBytes.subarray(4)})}if(signatures.length===0)
throw new error_1.VerificationError({code:"TLOG_INCLUSION_PROOF_ERROR",message:"no signatures found in checkpoint"});return new _SignedNote(header,signatures)}},
LogCheckpoint=class _LogCheckpoint{origin;logSize;logHash;rest;constructor(origin,logSize,logHash,rest){this.origin=origin,this.logSize=logSize,this.logHash=logHash,
this.rest=rest}static fromString(note){let lines=note.trimEnd().split(`
`);if(lines.length<3)throw new error_1.VerificationError({code:"TLOG_INCLUSION_PROOF_ERROR",message:"too few lines in checkpoint header"});let origin=lines[0],logSize;
try{logSize=BigInt(lines[1])}catch{throw new error_1.VerificationError({code:"TLOG_INCLUSION_PROOF_ERROR",message:"invalid checkpoint log size"})}let rootHash=Buffer.
from(lines[2],"base64"),rest=lines.slice(3);return new _LogCheckpoint(origin,logSize,rootHash,rest)}};exports.LogCheckpoint=LogCheckpoint}});var require_merkle=__commonJS({"node_modules/@sigstore/verify/dist/tlog/merkle.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.verifyMerkleInclusion=verifyMerkleInclusion;var core_1=require_dist3(),error_1=require_error4(),RFC6962_LEAF_HASH_PREFIX=Buffer.from([0]),RFC6962_NODE_HASH_PREFIX=Buffer.
from([1]);function verifyMerkleInclusion(entry,checkpoint){let inclusionProof=entry.inclusionProof,logIndex;try{logIndex=BigInt(inclusionProof.logIndex)}catch{throw new error_1.
VerificationError({code:"TLOG_INCLUSION_PROOF_ERROR",message:"invalid inclusion proof log index"})}let treeSize=BigInt(checkpoint.logSize);if(logIndex<0n||logIndex>=
treeSize)throw new error_1.VerificationError({code:"TLOG_INCLUSION_PROOF_ERROR",message:`invalid index: ${logIndex}`});let{inner,border}=decompInclProof(logIndex,
treeSize);if(inclusionProof.hashes.length!==inner+border)throw new error_1.VerificationError({code:"TLOG_INCLUSION_PROOF_ERROR",message:"invalid hash count"});let innerHashes=inclusionProof.
hashes.slice(0,inner),borderHashes=inclusionProof.hashes.slice(inner),leafHash=hashLeaf(entry.canonicalizedBody),calculatedHash=chainBorderRight(chainInner(leafHash,
innerHashes,logIndex),borderHashes);if(!core_1.crypto.bufferEqual(calculatedHash,checkpoint.logHash))throw new error_1.VerificationError({code:"TLOG_INCLUSION_P\
ROOF_ERROR",message:"calculated root hash does not match inclusion proof"})}function decompInclProof(index,size){let inner=innerProofSize(index,size),border=onesCount(
index>>BigInt(inner));return{inner,border}}function chainInner(seed,hashes,index){return hashes.reduce((acc,h,i)=>index>>BigInt(i)&BigInt(1)?hashChildren(h,acc):
hashChildren(acc,h),seed)}function chainBorderRight(seed,hashes){return hashes.reduce((acc,h)=>hashChildren(h,acc),seed)}function innerProofSize(index,size){return bitLength(
index^size-BigInt(1))}function onesCount(num){return num.toString(2).split("1").length-1}function bitLength(n){return n===0n?0:n.toString(2).length}function hashChildren(left,right){
return core_1.crypto.digest("sha256",RFC6962_NODE_HASH_PREFIX,left,right)}function hashLeaf(leaf){return core_1.crypto.digest("sha256",RFC6962_LEAF_HASH_PREFIX,
leaf)}}});var require_set=__commonJS({"node_modules/@sigstore/verify/dist/tlog/set.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
verifyTLogSET=verifyTLogSET;var core_1=require_dist3(),error_1=require_error4(),trust_1=require_trust();function verifyTLogSET(entry,tlogs){if(!(0,trust_1.filterTLogAuthorities)(
tlogs,{logID:entry.logId.keyId,targetDate:new Date(Number(entry.integratedTime)*1e3)}).some(tlog=>{let payload=toVerificationPayload(entry),data=Buffer.from(core_1.
json.canonicalize(payload),"utf8"),signature=entry.inclusionPromise.signedEntryTimestamp;return core_1.crypto.verify(data,tlog.publicKey,signature)}))throw new error_1.
VerificationError({code:"TLOG_INCLUSION_PROMISE_ERROR",message:"inclusion promise could not be verified"})}function toVerificationPayload(entry){let{integratedTime,
logIndex,logId,canonicalizedBody}=entry;return{body:canonicalizedBody.toString("base64"),integratedTime:Number(integratedTime),logIndex:Number(logIndex),logID:logId.
keyId.toString("hex")}}}});var require_tlog=__commonJS({"node_modules/@sigstore/verify/dist/tlog/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
verifyTLogBody=verifyTLogBody;exports.verifyTLogInclusion=verifyTLogInclusion;var v2_1=require_v2(),error_1=require_error4(),dsse_1=require_dsse4(),hashedrekord_1=require_hashedrekord2(),
intoto_1=require_intoto(),checkpoint_1=require_checkpoint(),merkle_1=require_merkle(),set_1=require_set();function verifyTLogBody(entry,sigContent,signingKey){let{
kind,version}=entry.kindVersion,body;try{body=JSON.parse(entry.canonicalizedBody.toString("utf8"))}catch{throw new error_1.VerificationError({code:"TLOG_BODY_ER\
ROR",message:"invalid canonicalized body"})}if(kind!==body.kind||version!==body.apiVersion)throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:`\
kind/version mismatch - expected: ${kind}/${version}, received: ${body.kind}/${body.apiVersion}`});switch(kind){case"dsse":if(version==dsse_1.DSSE_API_VERSION_V1)
return(0,dsse_1.verifyDSSETLogBody)(body,sigContent,signingKey);{let entryRekorV2=v2_1.Entry.fromJSON(body);return(0,dsse_1.verifyDSSETLogBodyV2)(entryRekorV2,sigContent,
signingKey)}case"intoto":return(0,intoto_1.verifyIntotoTLogBody)(body,sigContent,signingKey);case"hashedrekord":if(version==hashedrekord_1.HASHEDREKORD_API_VERSION_V1)
return(0,hashedrekord_1.verifyHashedRekordTLogBody)(body,sigContent,signingKey);{let entryRekorV2=v2_1.Entry.fromJSON(body);return(0,hashedrekord_1.verifyHashedRekordTLogBodyV2)(
entryRekorV2,sigContent,signingKey)}default:throw new error_1.VerificationError({code:"TLOG_BODY_ERROR",message:`unsupported kind: ${kind}`})}}function verifyTLogInclusion(entry,tlogAuthorities){
let inclusionVerified=!1;if(isTLogEntryWithInclusionPromise(entry)&&((0,set_1.verifyTLogSET)(entry,tlogAuthorities),inclusionVerified=!0),isTLogEntryWithInclusionProof(
entry)){let matchingAuthorities=tlogAuthorities.filter(tlog=>tlog.logID.equals(entry.logId.keyId)),checkpoint=(0,checkpoint_1.verifyCheckpoint)(entry,matchingAuthorities);
(0,merkle_1.verifyMerkleInclusion)(entry,checkpoint),inclusionVerified=!0}if(!inclusionVerified)throw new error_1.VerificationError({code:"TLOG_MISSING_INCLUSIO\
N_ERROR",message:"inclusion could not be verified"})}function isTLogEntryWithInclusionPromise(entry){return entry.inclusionPromise!==void 0}function isTLogEntryWithInclusionProof(entry){
return entry.inclusionProof!==void 0}}});var require_verifier2=__commonJS({"node_modules/@sigstore/verify/dist/verifier.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});
exports.Verifier=void 0;var util_1=__require("util"),error_1=require_error4(),key_1=require_key(),policy_1=require_policy(),timestamp_1=require_timestamp2(),tlog_1=require_tlog(),
MAX_TLOG_ENTRIES=32,MAX_TSA_TIMESTAMPS=32,Verifier2=class{trustMaterial;options;constructor(trustMaterial,options={}){this.trustMaterial=trustMaterial,this.options=
{ctlogThreshold:options.ctlogThreshold??1,tlogThreshold:options.tlogThreshold??1,timestampThreshold:options.timestampThreshold??options.tsaThreshold??1,tsaThreshold:0}}verify(entity,policy){
this.verifyLimits(entity);let timestamps=this.verifyTimestamps(entity),signer=this.verifySigningKey(entity,timestamps);return this.verifyTLogs(entity,signer),this.
verifySignature(entity,signer),policy&&this.verifyPolicy(policy,signer.identity||{}),signer}verifyLimits({tlogEntries,timestamps}){let tlogTimestamps=timestamps.
filter(t=>t.$case==="transparency-log");if(tlogEntries.length>MAX_TLOG_ENTRIES||tlogTimestamps.length>MAX_TLOG_ENTRIES)throw new error_1.VerificationError({code:"\
TLOG_ERROR",message:`too many tlog entries (max ${MAX_TLOG_ENTRIES})`});let tsaTimestamps=timestamps.flatMap(t=>t.$case==="timestamp-authority"?[t.timestamp]:[]);
if(tsaTimestamps.length>MAX_TSA_TIMESTAMPS)throw new error_1.VerificationError({code:"TIMESTAMP_ERROR",message:`too many signed timestamps (max ${MAX_TSA_TIMESTAMPS}\
)`});if(containsDupes(tsaTimestamps.map(t=>t.root.toDER())))throw new error_1.VerificationError({code:"TIMESTAMP_ERROR",message:"duplicate timestamp"})}verifyTimestamps(entity){
let timestamps=[];for(let timestamp of entity.timestamps)switch(timestamp.$case){case"timestamp-authority":timestamps.push((0,timestamp_1.getTSATimestamp)(timestamp.
timestamp,entity.signature.signature,this.trustMaterial.timestampAuthorities));break;case"transparency-log":{let result=(0,timestamp_1.getTLogTimestamp)(timestamp.
tlogEntry);result&&timestamps.push(result);break}}if(containsDupes(timestamps))throw new error_1.VerificationError({code:"TIMESTAMP_ERROR",message:"duplicate ti\
mestamp"});let distinctTimestamps=timestamps.filter((timestamp,index)=>!timestamps.slice(0,index).some(other=>timestamp.type==="timestamp-authority"&&other.type===
"timestamp-authority"?timestamp.uri===other.uri:timestamp.type==="transparency-log"&&other.type==="transparency-log"?timestamp.logID.equals(other.logID):!1));if(distinctTimestamps.
length<this.options.timestampThreshold)throw new error_1.VerificationError({code:"TIMESTAMP_ERROR",message:`expected ${this.options.timestampThreshold} timestam\
ps, got ${distinctTimestamps.length}`});return timestamps.map(t=>t.timestamp)}verifySigningKey({key},timestamps){switch(key.$case){case"public-key":return(0,key_1.
verifyPublicKey)(key.hint,timestamps,this.trustMaterial);case"certificate":{let result=(0,key_1.verifyCertificate)(key.certificate,timestamps,this.trustMaterial);
if(containsDupes(result.scts))throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:"duplicate SCT"});if(result.scts.length<this.options.ctlogThreshold)
throw new error_1.VerificationError({code:"CERTIFICATE_ERROR",message:`expected ${this.options.ctlogThreshold} SCTs, got ${result.scts.length}`});return result.
signer}}}verifyTLogs({signature:content,key,tlogEntries},signer){let entryIDs=tlogEntries.map(entry=>({logID:entry.logId.keyId,body:entry.canonicalizedBody})),signingKey=key.
$case==="certificate"?{$case:"certificate",certificate:key.certificate}:{$case:"public-key",key:signer.key};if(containsDupes(entryIDs))throw new error_1.VerificationError(
{code:"TLOG_ERROR",message:"duplicate tlog entry"});if(tlogEntries.forEach(entry=>{(0,tlog_1.verifyTLogInclusion)(entry,this.trustMaterial.tlogs),(0,tlog_1.verifyTLogBody)(
entry,content,signingKey)}),entryIDs.length<this.options.tlogThreshold)throw new error_1.VerificationError({code:"TLOG_ERROR",message:`expected ${this.options.tlogThreshold}\
 tlog entries, got ${entryIDs.length}`})}verifySignature(entity,signer){if(!entity.signature.verifySignature(signer.key))throw new error_1.VerificationError({code:"\
SIGNATURE_ERROR",message:"signature verification failed"})}verifyPolicy(policy,identity){policy.subjectAlternativeName&&(0,policy_1.verifySubjectAlternativeName)(
policy.subjectAlternativeName,identity.subjectAlternativeName),policy.extensions&&(0,policy_1.verifyExtensions)(policy.extensions,identity.extensions),policy.oids&&
(0,policy_1.verifyOIDs)(policy.oids,identity.oids)}};exports.Verifier=Verifier2;function containsDupes(arr){for(let i=0;i<arr.length;i++)for(let j=i+1;j<arr.length;j++)
if((0,util_1.isDeepStrictEqual)(arr[i],arr[j]))return!0;return!1}}});var require_dist4=__commonJS({"node_modules/@sigstore/verify/dist/index.js"(exports){"use strict";Object.defineProperty(exports,"__esModule",{value:!0});exports.
Verifier=exports.toTrustMaterial=exports.VerificationError=exports.PolicyError=exports.toSignedEntity=void 0;var bundle_1=require_bundle2();Object.defineProperty(
exports,"toSignedEntity",{enumerable:!0,get:function(){return bundle_1.toSignedEntity}});var error_1=require_error4();Object.defineProperty(exports,"PolicyError",
{enumerable:!0,get:function(){return error_1.PolicyError}});Object.defineProperty(exports,"VerificationError",{enumerable:!0,get:function(){return error_1.VerificationError}});
var trust_1=require_trust();Object.defineProperty(exports,"toTrustMaterial",{enumerable:!0,get:function(){return trust_1.toTrustMaterial}});var verifier_1=require_verifier2();
Object.defineProperty(exports,"Verifier",{enumerable:!0,get:function(){return verifier_1.Verifier}})}});var import_bundle=__toESM(require_dist2(),1),import_core=__toESM(require_dist3(),1),import_verify=__toESM(require_dist4(),1);var FULCIO_ARC="1.3.6.1.4.1.57264.1",FIRST_DER_EXTENSION=8;function reuseBytes(part){part.toDER=once(()=>new import_core.ASN1Obj(part.tag,part.value,[]).toDER())}
function reuseBytesInCopy(copy){let fields=copy.tbsCertificate.subs.filter(({tag})=>!tag.isContextSpecific());for(let part of[...fields,...copy.extensions])reuseBytes(
part);return copy}function rememberAnswers(certificate){for(let part of[certificate.root,certificate.tbsCertificate])reuseBytes(part);let clone=certificate.clone.
bind(certificate);certificate.clone=()=>reuseBytesInCopy(clone());for(let extension of certificate.extensions){let[oid]=extension.subs;oid&&(oid.toOID=once(oid.
toOID.bind(oid)))}return certificate}function rememberChainLinks(chain){for(let certificate of chain.map(rememberAnswers)){let verify=certificate.verify.bind(certificate),
results=new Map;certificate.verify=issuer=>issuer&&!chain.includes(issuer)?verify(issuer):cached(results,issuer,()=>verify(issuer)),Object.defineProperty(certificate,
"publicKey",{value:certificate.publicKey})}}function toBundle({verification_material:material,envelope}){return(0,import_bundle.bundleFromJSON)({mediaType:"appl\
ication/vnd.dev.sigstore.bundle.v0.3+json",verificationMaterial:{certificate:{rawBytes:material.certificate},tlogEntries:material.transparency_entries,timestampVerificationData:{
rfc3161Timestamps:(material.timestamps??[]).map(signedTimestamp=>({signedTimestamp}))}},dsseEnvelope:{payload:envelope.statement,payloadType:"application/vnd.in\
-toto+json",signatures:[{sig:envelope.signature}]}})}function createSignatureCheck(root){let material=(0,import_verify.toTrustMaterial)(root);for(let authority of material.
certificateAuthorities)rememberChainLinks(authority.certChain);let verifier=new import_verify.Verifier(material);return attestation=>{let entity=(0,import_verify.toSignedEntity)(
toBundle(attestation));entity.key.$case==="certificate"&&rememberAnswers(entity.key.certificate);let{identity}=verifier.verify(entity),extensions=new Map;for(let{
oid,value}of identity?.oids??[]){let number=oid?.id.at(-1)??0;oid?.id.slice(0,-1).join(".")!==FULCIO_ARC||number<FIRST_DER_EXTENSION||extensions.set(number,import_core.ASN1Obj.
parseBuffer(Buffer.from(value)).value.toString())}return identity?.extensions?.issuer&&extensions.set(FIRST_DER_EXTENSION,identity.extensions.issuer),{subject:identity?.
subjectAlternativeName,extensions}}}export{createSignatureCheck,toBundle};
