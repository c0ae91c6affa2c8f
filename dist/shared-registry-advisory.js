import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{isHttp,parseUrl,quote,urlFilename,urlLocation}from"./shared-registry-http.js";import{cached,compareText,unique}from"./shared-collections.js";import{InputError}from"./shared-node-zlib.js";var store$4,DEFAULT_CONFIG={lang:void 0,message:void 0,abortEarly:void 0,abortPipeEarly:void 0};function getGlobalConfig(config$1){return!config$1&&!store$4?DEFAULT_CONFIG:{lang:config$1?.lang??store$4?.lang,message:config$1?.message,abortEarly:config$1?.abortEarly??
store$4?.abortEarly,abortPipeEarly:config$1?.abortPipeEarly??store$4?.abortPipeEarly}}var store$3;function getGlobalMessage(lang){return store$3?.get(lang)}var store$2;function getSchemaMessage(lang){return store$2?.get(lang)}var store$1;function getSpecificMessage(reference,lang){return store$1?.get(reference)?.get(lang)}function _stringify(input){let type=typeof input;return type==="string"?`"${input}"`:type==="number"||type==="bigint"||type==="boolean"?`${input}`:type==="objec\
t"||type==="function"?(input&&Object.getPrototypeOf(input)?.constructor?.name)??"null":type}function _addIssue(context,label,dataset,config$1,other){let input=other&&
"input"in other?other.input:dataset.value,expected=other?.expected??context.expects??null,received=other?.received??_stringify(input),issue={kind:context.kind,type:context.
type,input,expected,received,message:`Invalid ${label}: ${expected?`Expected ${expected} but r`:"R"}eceived ${received}`,requirement:context.requirement,path:other?.
path,issues:other?.issues,lang:config$1.lang,abortEarly:config$1.abortEarly,abortPipeEarly:config$1.abortPipeEarly},isSchema=context.kind==="schema",message$1=other?.
message??context.message??getSpecificMessage(context.reference,issue.lang)??(isSchema?getSchemaMessage(issue.lang):null)??config$1.message??getGlobalMessage(issue.
lang);message$1!==void 0&&(issue.message=typeof message$1=="function"?message$1(issue):message$1),isSchema&&(dataset.typed=!1),dataset.issues?dataset.issues.push(
issue):dataset.issues=[issue]}function _isSameValueZero(value1,value2){return value1===value2||Number.isNaN(value1)&&Number.isNaN(value2)}function _isValidObjectKey(object$1,key){return Object.
prototype.hasOwnProperty.call(object$1,key)&&key!=="__proto__"&&key!=="prototype"&&key!=="constructor"}function _joinExpects(values$1,separator){let list=[...new Set(values$1)];return list.length>1?`(${list.join(` ${separator} `)})`:list[0]??"never"}function _standardSchema(schema){
return schema["~standard"]={version:1,vendor:"valibot",validate:value$1=>schema["~run"]({value:value$1},getGlobalConfig())},schema}function getDotPath(issue){if(issue.path){let key="",separator="";for(let item of issue.path)if(typeof item.key=="string"||typeof item.key=="number")key+=`${separator}${item.
key}`,separator=".";else return null;return key}return null}var ValiError=class extends Error{constructor(issues){super(issues[0].message),this.name="ValiError",this.issues=issues}};var EMOJI_REGEX=new RegExp("^(?:[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uF\
E0F\\u20E3?|\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji}\\uFE0F\\u20E3?|\
\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|(?![\\p{Emoji_Modifier_Base}\\u{1F1E6}-\\u{1F1FF}])\\p{Emoji_Presentation}))*)+$","u");var ISO_DATE_REGEX=/^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])$/u;function check(requirement,message$1){return{kind:"validation",type:"check",reference:check,async:!1,expects:null,requirement,message:message$1,"~run"(dataset,config$1){
return dataset.typed&&!this.requirement(dataset.value)&&_addIssue(this,"input",dataset,config$1),dataset}}}function description(description_){return{kind:"metadata",type:"description",reference:description,description:description_}}function isoDate(message$1){return{kind:"validation",type:"iso_date",reference:isoDate,async:!1,expects:null,requirement:ISO_DATE_REGEX,message:message$1,"~run"(dataset,config$1){
return dataset.typed&&!this.requirement.test(dataset.value)&&_addIssue(this,"date",dataset,config$1),dataset}}}function maxLength(requirement,message$1){return{kind:"validation",type:"max_length",reference:maxLength,async:!1,expects:`<=${requirement}`,requirement,message:message$1,
"~run"(dataset,config$1){return dataset.typed&&dataset.value.length>this.requirement&&_addIssue(this,"length",dataset,config$1,{received:`${dataset.value.length}`}),
dataset}}}function metadata(metadata_){return{kind:"metadata",type:"metadata",reference:metadata,metadata:metadata_}}function nonEmpty(message$1){return{kind:"validation",type:"non_empty",reference:nonEmpty,async:!1,expects:"!0",message:message$1,"~run"(dataset,config$1){return dataset.
typed&&dataset.value.length===0&&_addIssue(this,"length",dataset,config$1,{received:"0"}),dataset}}}function regex(requirement,message$1){return{kind:"validation",type:"regex",reference:regex,async:!1,expects:`${requirement}`,requirement,message:message$1,"~ru\
n"(dataset,config$1){return dataset.typed&&!this.requirement.test(dataset.value)&&_addIssue(this,"format",dataset,config$1),dataset}}}var ABORT_EARLY_CONFIG={abortEarly:!0};function getFallback(schema,dataset,config$1){return typeof schema.fallback=="function"?schema.fallback(dataset,config$1):schema.fallback}function fallback(schema,fallback$1){
return _standardSchema({...schema,fallback:fallback$1,"~run"(dataset,config$1){let outputDataset=schema["~run"](dataset,config$1);return outputDataset.issues?{typed:!0,
value:getFallback(this,outputDataset,config$1)}:outputDataset}})}function getDefault(schema,dataset,config$1){return typeof schema.default=="function"?schema.default(dataset,config$1):schema.default}function is(schema,input){return!schema["~run"]({value:input},ABORT_EARLY_CONFIG).issues}function array(item,message$1){return _standardSchema({kind:"schema",type:"array",reference:array,expects:"Array",async:!1,item,message:message$1,"~run"(dataset,config$1){
let input=dataset.value;if(Array.isArray(input)){dataset.typed=!0,dataset.value=[];for(let key=0;key<input.length;key++){let value$1=input[key],itemDataset=this.
item["~run"]({value:value$1},config$1);if(itemDataset.issues){let pathItem={type:"array",origin:"value",input,key,value:value$1};for(let issue of itemDataset.issues)
issue.path?issue.path.unshift(pathItem):issue.path=[pathItem],dataset.issues?.push(issue);if(dataset.issues||(dataset.issues=itemDataset.issues),config$1.abortEarly){
dataset.typed=!1;break}}itemDataset.typed||(dataset.typed=!1),dataset.value.push(itemDataset.value)}}else _addIssue(this,"type",dataset,config$1);return dataset}})}function boolean(message$1){return _standardSchema({kind:"schema",type:"boolean",reference:boolean,expects:"boolean",async:!1,message:message$1,"~run"(dataset,config$1){
return typeof dataset.value=="boolean"?dataset.typed=!0:_addIssue(this,"type",dataset,config$1),dataset}})}function custom(check$1,message$1){return _standardSchema(
{kind:"schema",type:"custom",reference:custom,expects:"unknown",async:!1,check:check$1,message:message$1,"~run"(dataset,config$1){return this.check(dataset.value)?
dataset.typed=!0:_addIssue(this,"type",dataset,config$1),dataset}})}function literal(literal_,message$1){return _standardSchema({kind:"schema",type:"literal",reference:literal,expects:_stringify(literal_),async:!1,literal:literal_,
message:message$1,"~run"(dataset,config$1){return _isSameValueZero(dataset.value,this.literal)?dataset.typed=!0:_addIssue(this,"type",dataset,config$1),dataset}})}
function looseObject(entries$1,message$1){return _standardSchema({kind:"schema",type:"loose_object",reference:looseObject,expects:"Object",async:!1,entries:entries$1,
message:message$1,"~run"(dataset,config$1){let input=dataset.value;if(input&&typeof input=="object"){dataset.typed=!0,dataset.value={};for(let key in this.entries){
let valueSchema=this.entries[key],isKeyPresent=key in input;if(isKeyPresent||(valueSchema.type==="exact_optional"||valueSchema.type==="optional"||valueSchema.type===
"nullish")&&valueSchema.default!==void 0){let value$1=isKeyPresent?input[key]:getDefault(valueSchema),valueDataset=valueSchema["~run"]({value:value$1},config$1);
if(valueDataset.issues){let pathItem={type:"object",origin:"value",input,key,value:value$1};for(let issue of valueDataset.issues)issue.path?issue.path.unshift(pathItem):
issue.path=[pathItem],dataset.issues?.push(issue);if(dataset.issues||(dataset.issues=valueDataset.issues),config$1.abortEarly){dataset.typed=!1;break}}valueDataset.
typed||(dataset.typed=!1),dataset.value[key]=valueDataset.value}else if(valueSchema.fallback!==void 0)dataset.value[key]=getFallback(valueSchema);else if(valueSchema.
type!=="exact_optional"&&valueSchema.type!=="optional"&&valueSchema.type!=="nullish"&&(_addIssue(this,"key",dataset,config$1,{input:void 0,expected:`"${key}"`,path:[
{type:"object",origin:"key",input,key,value:input[key]}]}),config$1.abortEarly))break}if(!dataset.issues||!config$1.abortEarly)for(let key in input)_isValidObjectKey(
input,key)&&!Object.prototype.hasOwnProperty.call(this.entries,key)&&(dataset.value[key]=input[key])}else _addIssue(this,"type",dataset,config$1);return dataset}})}function null_(message$1){return _standardSchema({kind:"schema",type:"null",reference:null_,expects:"null",async:!1,message:message$1,"~run"(dataset,config$1){return dataset.
value===null?dataset.typed=!0:_addIssue(this,"type",dataset,config$1),dataset}})}function nullable(wrapped,default_){return _standardSchema({kind:"schema",type:"\
nullable",reference:nullable,expects:`(${wrapped.expects} | null)`,async:!1,wrapped,default:default_,"~run"(dataset,config$1){return dataset.value===null&&(this.
default!==void 0&&(dataset.value=getDefault(this,dataset,config$1)),dataset.value===null)?(dataset.typed=!0,dataset):this.wrapped["~run"](dataset,config$1)}})}function nullish(wrapped,default_){return _standardSchema({kind:"schema",type:"nullish",reference:nullish,expects:`(${wrapped.expects} | null | undefined)`,async:!1,
wrapped,default:default_,"~run"(dataset,config$1){return(dataset.value===null||dataset.value===void 0)&&(this.default!==void 0&&(dataset.value=getDefault(this,dataset,
config$1)),dataset.value===null||dataset.value===void 0)?(dataset.typed=!0,dataset):this.wrapped["~run"](dataset,config$1)}})}function number(message$1){return _standardSchema({kind:"schema",type:"number",reference:number,expects:"number",async:!1,message:message$1,"~run"(dataset,config$1){
return typeof dataset.value=="number"&&!isNaN(dataset.value)?dataset.typed=!0:_addIssue(this,"type",dataset,config$1),dataset}})}function object(entries$1,message$1){
return _standardSchema({kind:"schema",type:"object",reference:object,expects:"Object",async:!1,entries:entries$1,message:message$1,"~run"(dataset,config$1){let input=dataset.
value;if(input&&typeof input=="object"){dataset.typed=!0,dataset.value={};for(let key in this.entries){let valueSchema=this.entries[key],isKeyPresent=key in input;
if(isKeyPresent||(valueSchema.type==="exact_optional"||valueSchema.type==="optional"||valueSchema.type==="nullish")&&valueSchema.default!==void 0){let value$1=isKeyPresent?
input[key]:getDefault(valueSchema),valueDataset=valueSchema["~run"]({value:value$1},config$1);if(valueDataset.issues){let pathItem={type:"object",origin:"value",
input,key,value:value$1};for(let issue of valueDataset.issues)issue.path?issue.path.unshift(pathItem):issue.path=[pathItem],dataset.issues?.push(issue);if(dataset.
issues||(dataset.issues=valueDataset.issues),config$1.abortEarly){dataset.typed=!1;break}}valueDataset.typed||(dataset.typed=!1),dataset.value[key]=valueDataset.
value}else if(valueSchema.fallback!==void 0)dataset.value[key]=getFallback(valueSchema);else if(valueSchema.type!=="exact_optional"&&valueSchema.type!=="optiona\
l"&&valueSchema.type!=="nullish"&&(_addIssue(this,"key",dataset,config$1,{input:void 0,expected:`"${key}"`,path:[{type:"object",origin:"key",input,key,value:input[key]}]}),
config$1.abortEarly))break}}else _addIssue(this,"type",dataset,config$1);return dataset}})}function optional(wrapped,default_){return _standardSchema({kind:"schema",type:"optional",reference:optional,expects:`(${wrapped.expects} | undefined)`,async:!1,
wrapped,default:default_,"~run"(dataset,config$1){return dataset.value===void 0&&(this.default!==void 0&&(dataset.value=getDefault(this,dataset,config$1)),dataset.
value===void 0)?(dataset.typed=!0,dataset):this.wrapped["~run"](dataset,config$1)}})}function picklist(options,message$1){return _standardSchema({kind:"schema",type:"picklist",reference:picklist,expects:_joinExpects(options.map(_stringify),"|"),
async:!1,options,message:message$1,"~run"(dataset,config$1){return this.options.includes(dataset.value)?dataset.typed=!0:_addIssue(this,"type",dataset,config$1),
dataset}})}function record(key,value$1,message$1){return _standardSchema({kind:"schema",type:"record",reference:record,expects:"Object",async:!1,key,value:value$1,message:message$1,
"~run"(dataset,config$1){let input=dataset.value;if(input&&typeof input=="object"){dataset.typed=!0,dataset.value={};for(let entryKey in input)if(_isValidObjectKey(
input,entryKey)){let entryValue=input[entryKey],keyDataset=this.key["~run"]({value:entryKey},config$1);if(keyDataset.issues){let pathItem={type:"object",origin:"\
key",input,key:entryKey,value:entryValue};for(let issue of keyDataset.issues)issue.path=[pathItem],dataset.issues?.push(issue);if(dataset.issues||(dataset.issues=
keyDataset.issues),config$1.abortEarly){dataset.typed=!1;break}}let valueDataset=this.value["~run"]({value:entryValue},config$1);if(valueDataset.issues){let pathItem={
type:"object",origin:"value",input,key:entryKey,value:entryValue};for(let issue of valueDataset.issues)issue.path?issue.path.unshift(pathItem):issue.path=[pathItem],
dataset.issues?.push(issue);if(dataset.issues||(dataset.issues=valueDataset.issues),config$1.abortEarly){dataset.typed=!1;break}}(!keyDataset.typed||!valueDataset.
typed)&&(dataset.typed=!1),keyDataset.typed&&(dataset.value[keyDataset.value]=valueDataset.value)}}else _addIssue(this,"type",dataset,config$1);return dataset}})}function strictObject(entries$1,message$1){return _standardSchema({kind:"schema",type:"strict_object",reference:strictObject,expects:"Object",async:!1,entries:entries$1,
message:message$1,"~run"(dataset,config$1){let input=dataset.value;if(input&&typeof input=="object"){dataset.typed=!0,dataset.value={};for(let key in this.entries){
let valueSchema=this.entries[key],isKeyPresent=key in input;if(isKeyPresent||(valueSchema.type==="exact_optional"||valueSchema.type==="optional"||valueSchema.type===
"nullish")&&valueSchema.default!==void 0){let value$1=isKeyPresent?input[key]:getDefault(valueSchema),valueDataset=valueSchema["~run"]({value:value$1},config$1);
if(valueDataset.issues){let pathItem={type:"object",origin:"value",input,key,value:value$1};for(let issue of valueDataset.issues)issue.path?issue.path.unshift(pathItem):
issue.path=[pathItem],dataset.issues?.push(issue);if(dataset.issues||(dataset.issues=valueDataset.issues),config$1.abortEarly){dataset.typed=!1;break}}valueDataset.
typed||(dataset.typed=!1),dataset.value[key]=valueDataset.value}else if(valueSchema.fallback!==void 0)dataset.value[key]=getFallback(valueSchema);else if(valueSchema.
type!=="exact_optional"&&valueSchema.type!=="optional"&&valueSchema.type!=="nullish"&&(_addIssue(this,"key",dataset,config$1,{input:void 0,expected:`"${key}"`,path:[
{type:"object",origin:"key",input,key,value:input[key]}]}),config$1.abortEarly))break}if(!dataset.issues||!config$1.abortEarly){for(let key in input)if(!Object.
prototype.hasOwnProperty.call(this.entries,key)){_addIssue(this,"key",dataset,config$1,{input:key,expected:"never",path:[{type:"object",origin:"key",input,key,value:input[key]}]});
break}}}else _addIssue(this,"type",dataset,config$1);return dataset}})}function strictTuple(items,message$1){return _standardSchema({kind:"schema",type:"strict_tuple",reference:strictTuple,expects:"Array",async:!1,items,message:message$1,
"~run"(dataset,config$1){let input=dataset.value;if(Array.isArray(input)){dataset.typed=!0,dataset.value=[];for(let key=0;key<this.items.length;key++){let value$1=input[key],
itemDataset=this.items[key]["~run"]({value:value$1},config$1);if(itemDataset.issues){let pathItem={type:"array",origin:"value",input,key,value:value$1};for(let issue of itemDataset.
issues)issue.path?issue.path.unshift(pathItem):issue.path=[pathItem],dataset.issues?.push(issue);if(dataset.issues||(dataset.issues=itemDataset.issues),config$1.
abortEarly){dataset.typed=!1;break}}itemDataset.typed||(dataset.typed=!1),dataset.value.push(itemDataset.value)}!(dataset.issues&&config$1.abortEarly)&&this.items.
length<input.length&&_addIssue(this,"type",dataset,config$1,{input:input[this.items.length],expected:"never",path:[{type:"array",origin:"value",input,key:this.items.
length,value:input[this.items.length]}]})}else _addIssue(this,"type",dataset,config$1);return dataset}})}function string(message$1){return _standardSchema({kind:"schema",type:"string",reference:string,expects:"string",async:!1,message:message$1,"~run"(dataset,config$1){
return typeof dataset.value=="string"?dataset.typed=!0:_addIssue(this,"type",dataset,config$1),dataset}})}function unknown(){return _standardSchema({kind:"schema",type:"unknown",reference:unknown,expects:"unknown",async:!1,"~run"(dataset){return dataset.typed=!0,dataset}})}function parse(schema,input,config$1){let dataset=schema["~run"]({value:input},getGlobalConfig(config$1));if(dataset.issues)throw new ValiError(dataset.issues);
return dataset.value}function pipe(...pipe$1){return _standardSchema({...pipe$1[0],pipe:pipe$1,"~run"(dataset,config$1){for(let item of pipe$1)if(item.kind!=="metadata"){if(dataset.
issues&&(item.kind==="schema"||item.kind==="transformation")){dataset.typed=!1;break}(!dataset.issues||!config$1.abortEarly&&!config$1.abortPipeEarly)&&(dataset=
item["~run"](dataset,config$1))}return dataset}})}function safeParse(schema,input,config$1){let dataset=schema["~run"]({value:input},getGlobalConfig(config$1));return{typed:dataset.typed,success:!dataset.issues,
output:dataset.value,issues:dataset.issues}}function isName(text2){return/^[a-z0-9]([\w.-]*[a-z0-9])?$/i.test(text2)}function normalizeName(name){return name.replace(/[-_.]+/g,"-").toLowerCase()}function parseName(text2){
if(!isName(text2))throw new InputError({code:"invalid-name",values:[text2],message:`${quote(text2)} is not a valid name`});return normalizeName(text2)}var VERSION_PATTERN=["v?","(?:","(?:(?<epoch>[0-9]+)!)?","(?<release>[0-9]+(?:\\.[0-9]+)*)","(?<pre>","[-_\\.]?","(?<pre_l>(a|b|c|rc|alpha|beta|pre|preview))","\
[-_\\.]?","(?<pre_n>[0-9]+)?",")?","(?<post>","(?:-(?<post_n1>[0-9]+))","|","(?:","[-_\\.]?","(?<post_l>post|rev|r)","[-_\\.]?","(?<post_n2>[0-9]+)?",")",")?","\
(?<dev>","[-_\\.]?","(?<dev_l>dev)","[-_\\.]?","(?<dev_n>[0-9]+)?",")?",")","(?:\\+(?<local>[a-z0-9]+(?:[-_\\.][a-z0-9]+)*))?"].join("");var validRegex=new RegExp("^"+VERSION_PATTERN+"$","i");var cleanRegex=new RegExp("^\\s*"+VERSION_PATTERN+"\\s*$","i");function parse2(version,regex2){let{groups}=(regex2||validRegex).exec(version)||{};return groups?{epoch:Number(groups.epoch?groups.epoch:0),release:groups.release.
split(".").map(Number),pre:normalize_letter_version(groups.pre_l,groups.pre_n),post:normalize_letter_version(groups.post_l,groups.post_n1||groups.post_n2),dev:normalize_letter_version(
groups.dev_l,groups.dev_n),local:parse_local_version(groups.local)}:null}function normalize_letter_version(letterIn,numberIn){let letter=letterIn,number2=numberIn;return letter?(number2||(number2=0),letter=letter.toLowerCase(),letter===
"alpha"?letter="a":letter==="beta"?letter="b":["c","pre","preview"].includes(letter)?letter="rc":["rev","r"].includes(letter)&&(letter="post"),[letter,Number(number2)]):
!letter&&number2?(letter="post",[letter,Number(number2)]):null}function parse_local_version(local){return local?local.split(/[._-]/).map(part=>Number.isNaN(Number(
part))?part.toLowerCase():Number(part)):null}function compare(version,other){let parsedVersion=parse2(version),parsedOther=parse2(other),keyVersion=calculateKey(parsedVersion),keyOther=calculateKey(parsedOther);
return pyCompare(keyVersion,keyOther)}function pyCompare(elemIn,otherIn){let elem=elemIn,other=otherIn;if(elem===other)return 0;if(Array.isArray(elem)!==Array.isArray(other)&&(elem=Array.isArray(elem)?
elem:[elem],other=Array.isArray(other)?other:[other]),Array.isArray(elem)){let len=Math.min(elem.length,other.length);for(let i=0;i<len;i+=1){let res=pyCompare(
elem[i],other[i]);if(res!==0)return res}return elem.length-other.length}return elem===-1/0||other===1/0?-1:elem===1/0||other===-1/0?1:elem<other?-1:1}function calculateKey(input){
let{epoch}=input,{release,pre,post,local,dev}=input;for(release=release.concat(),release.reverse();release.length&&release[0]===0;)release.shift();return release.
reverse(),!pre&&!post&&dev?pre=-1/0:pre||(pre=1/0),post||(post=-1/0),dev||(dev=1/0),local?local=local.map(i=>Number.isNaN(Number(i))?[-1/0,i]:[Number(i),""]):local=
-1/0,[epoch,release,pre,post,dev,local]}var RANGE_PATTERN=["(?<operator>(===|~=|==|!=|<=|>=|<|>))","\\s*","(","(?<version>(?:"+VERSION_PATTERN.replace(/\?<\w+>/g,"?:")+"))","(?<prefix>\\.\\*)?","|","(\
?<legacy>[^,;\\s)]+)",")"].join("");var rangeRegex=new RegExp("^"+RANGE_PATTERN+"$","i");var PATTERN=/^v?(?:(\d+)!)?(\d+(?:\.\d+)*)(?:[-_.]?(alpha|a|beta|b|preview|pre|c|rc)[-_.]?(\d+)?)?(?:-(\d+)|[-_.]?(post|rev|r)[-_.]?(\d+)?)?(?:[-_.]?(dev)[-_.]?(\d+)?)?(?:\+([a-z0-9]+(?:[-_.][a-z0-9]+)*))?$/,
MAX_VERSION_LENGTH=256,parsed=new Map;function assemble(parts){let spell=release=>`${parts.epoch?`${parts.epoch}!`:""}${release.join(".")}${parts.pre}${parts.post}${parts.
dev}${parts.local}`,significant=Math.max(1,parts.release.findLastIndex(part=>part!==0n)+1);return{...parts,text:spell(parts.release),key:spell(parts.release.slice(
0,significant))}}function parseVersion(text2){return cached(parsed,text2,()=>{let match=text2.length<=MAX_VERSION_LENGTH?PATTERN.exec(text2.trim().toLowerCase()):
null;if(!match)return;let[,epoch,release="",phase,pre,barePost,postWord,post,devWord,dev,local]=match,localParts=local?.split(/[-_.]/).map(part=>/^\d+$/.test(part)?
BigInt(part):part);return assemble({epoch:BigInt(epoch??0),release:release.split(".").map(BigInt),pre:phase?`${/^[ab]/.exec(phase)?.[0]??"rc"}${BigInt(pre??0)}`:
"",post:barePost||postWord?`.post${BigInt(barePost??post??0)}`:"",dev:devWord?`.dev${BigInt(dev??0)}`:"",local:localParts?`+${localParts.join(".")}`:""})})}function withParts(version,parts){
return assemble({...version,...parts})}function compareVersions(a,b){if(a.key===b.key)return 0;if(a.epoch!==b.epoch)return a.epoch<b.epoch?-1:1;for(let position=0;position<
Math.max(a.release.length,b.release.length);position++){let left=a.release[position]??0n,right=b.release[position]??0n;if(left!==right)return left<right?-1:1}return Math.
sign(compare(a.text,b.text))||compareText(a.key,b.key)}function highestVersion(versions){return versions.filter(version=>version!==void 0).sort(compareVersions).
at(-1)}var SDIST_SUFFIX=/\.(tar\.gz|tgz|zip|tar\.bz2|tbz|tar\.xz|txz|tar\.zst|tar)$/i,MAX_FILENAME_LENGTH=255,MAX_TAGS=255,expansions=new Map;function expandTags(text2){
return cached(expansions,text2,()=>{let[pythons=[],abis=[],platforms=[]]=text2.toLowerCase().split("-").map(part=>part.split("."));if(!(pythons.length*abis.length*
platforms.length>MAX_TAGS))return pythons.flatMap(python=>abis.flatMap(abi=>platforms.map(platform=>({python,abi,platform}))))})}function parseWheel(stem){let parts=stem.
split("-");if(parts.length!==5&&parts.length!==6)return;let[name="",versionText=""]=parts,build=parts.length===6?parts[2]??"":"",version=parseVersion(versionText)??
parseVersion(versionText.replace("_","+"));if(!isName(name)||!version||build&&!/^\d/.test(build))return;let tags=expandTags(parts.slice(-3).join("-"));return tags&&
{kind:"wheel",name:normalizeName(name),version,build,tags}}function parseSdist(stem,project){let readings=[...stem.matchAll(/-/g)].flatMap(({index})=>{let name=stem.
slice(0,index),version=parseVersion(stem.slice(index+1));return version&&isName(name)?[{kind:"sdist",name:normalizeName(name),version,build:"",tags:[]}]:[]});return readings.
find(({name})=>name===project)??readings.at(-1)}var wheels=new Map;function parseFilename(filename,project){if(!(filename.length>MAX_FILENAME_LENGTH||/[\s/\\]/.
test(filename)))return filename.endsWith(".whl")?cached(wheels,filename,()=>parseWheel(filename.slice(0,-4))):SDIST_SUFFIX.test(filename)?parseSdist(filename.replace(
SDIST_SUFFIX,""),project):void 0}function sameFilename(a,b,project){let meaning=filename=>{let file=parseFilename(filename,project),tags=file?.tags.map(({python,
abi,platform})=>`${python}-${abi}-${platform}`).sort();return file&&[file.name,file.version.key,file.build,tags,SDIST_SUFFIX.exec(filename)?.[0]].join(" ")};return a===
b||meaning(a)!==void 0&&meaning(a)===meaning(b)}var wheelTagsOf=files=>files.flatMap(({name})=>parseFilename(name)?.tags??[]);var DISTRIBUTION=/\.(whl|zip|egg|exe|msi|rpm|deb|dmg|tgz|tbz|txz|tar(\.\w+)?)$/i;function hashesOf(digests){return Object.entries(digests).flatMap(([algorithm,digest])=>digest?
{algorithm:algorithm.toLowerCase(),digest:digest.toLowerCase()}:[])}function hashesIn(text2){let pairs=[...text2.matchAll(/(?:^|[#&])(md5|sha\w+|blake\w+)=([0-9a-f]+)/gi)];
return hashesOf(Object.fromEntries(pairs.map(([,algorithm,digest])=>[algorithm,digest])))}var stated=value=>value&&value>0?value:void 0;function secondsOf(time){
if(!(!time||!/^\d{4}-\d\d-\d\d/.test(time)))return stated(Math.floor(Date.parse(/[T ][\d:.]+$/.test(time)?`${time}Z`:time)/1e3))}var absolute=(link,base)=>/^https?:\/\//.
test(link)?link:parseUrl(link,base)?.href??link;function requireKnownVersion(version){if(version&&!version.startsWith("1."))throw new InputError(`the index uses\
 version ${quote(version)} of the Simple API, and only 1.x is supported`)}function parseJson(schema,text2){let result=safeParse(schema,JSON.parse(text2),{abortEarly:!0});
if(result.success)return result.output;throw new InputError(`the response's JSON has a missing or invalid value at ${quote(getDotPath(result.issues[0])??"the to\
p")}`)}async function readMarkup(text2,pageUrl){let{Parser}=await import("./htmlparser2.js"),anchors=[],meta=new Map,baseLink,asksForPassword=!1;new Parser(
{onopentag(tag,attributes){tag==="a"&&attributes.href&&anchors.push(attributes),tag==="base"&&(baseLink??=attributes.href),tag==="meta"&&meta.set(attributes.name,
attributes.content),tag==="input"&&(asksForPassword||=attributes.type?.toLowerCase()==="password")}}).end(text2);let base=absolute(baseLink??pageUrl,pageUrl);for(let anchor of anchors)
anchor.href=absolute(anchor.href?.trim()??"",base);return{anchors,base,meta,asksForPassword}}async function parseRootPage(text2,pageUrl){let{anchors,asksForPassword}=await readMarkup(
text2,pageUrl),root=urlLocation(pageUrl).replace(/[^/]*$/,""),names=(asksForPassword?[]:anchors.map(({href=""})=>urlLocation(href))).flatMap(link=>link.startsWith(
root)&&/^([\w.-]+)\/$/.exec(link.slice(root.length))?.[1]||[]);return new Set(names.map(normalizeName))}async function parseHtmlPage(text2,pageUrl,project){let{
anchors,base,meta,asksForPassword}=await readMarkup(text2,pageUrl),files=anchors.flatMap(anchor=>{let[url="",fragment=""]=(anchor.href??"").split("#"),name=urlFilename(
url),sidecar=anchor["data-core-metadata"]??anchor["data-dist-info-metadata"],provenance=anchor["data-provenance"];return DISTRIBUTION.test(name)?[{name,url,hashes:hashesIn(
fragment),size:stated(Number(anchor["data-size"])),uploadTime:secondsOf(anchor["data-upload-time"]),requiresPython:anchor["data-requires-python"],yanked:anchor["\
data-yanked"],metadata:sidecar===void 0||sidecar==="false"?void 0:hashesIn(sidecar),provenance:provenance?absolute(provenance,base):void 0}]:[]}),version=meta.get(
"pypi:repository-version"),status=meta.get("pypi:project-status");requireKnownVersion(version);let isOwn=({name})=>project===void 0?!asksForPassword&&parseFilename(
name)!==void 0:normalizeName(name).startsWith(`${project}-`);if(!files.some(isOwn)&&!version&&!status&&!/>\s*links for /i.test(text2))throw new InputError(asksForPassword?
"the response is a login page":"the response is a web page that lists no wheel or sdist");return{files,status,statusReason:meta.get("pypi:project-status-reason"),
statesProvenance:Number(version?.split(".")[1])>=3||files.some(({provenance})=>provenance),isFromPypi:!1}}var SYSTEMS=[[/android/,"android","Android","14"],[/ios/,"ios","iOS","17.0"],[/mac|darwin/,"darwin","Darwin","24.0.0"],[/^win|windows/,"win32","Windows","10"],[
/linux|alpine/,"linux","Linux","6.8.0"],[/pyodide|emscripten/,"emscripten","Emscripten","4.0.0"]],ARCHITECTURES=[[/x86_64|amd64/,"x86_64"],[/aarch64|arm64/,"aar\
ch64"],[/i[36]86|win32|x86/,"i686"]];function parsePlatform(text2){let system=SYSTEMS.find(([pattern])=>pattern.test(text2))?.[1];if(!system)return;let arch=ARCHITECTURES.
find(([pattern])=>pattern.test(text2))?.[1]??/ppc64le|ppc64|s390x|riscv64|armv[67]l|loongarch64|wasm32/.exec(text2)?.[0];return{system,arch:arch??(system==="dar\
win"?"aarch64":"x86_64")}}function describePlatform({system,arch}){return`${{win32:"Windows",darwin:"macOS",linux:"Linux"}[system]??system} ${arch}`}function platformFlag({
system,arch}){return`${arch}-${{linux:"unknown-linux-gnu",darwin:"apple-darwin",win32:"pc-windows-msvc"}[system]??system}`}function platformVariables({system,arch}){
return{sys_platform:system,platform_machine:{win32:{x86_64:"AMD64",aarch64:"ARM64",i686:"x86"},darwin:{aarch64:"arm64"},ios:{aarch64:"arm64"}}[system]?.[arch]??
arch}}function machineOf(platform,python){let[,,platformSystem="",release=""]=SYSTEMS.find(([,system])=>system===platform.system)??[];return{...platformVariables(
platform),os_name:platform.system==="win32"?"nt":"posix",platform_system:platformSystem,platform_release:release,platform_python_implementation:"CPython",implementation_name:"\
cpython",implementation_version:python,python_full_version:python,python_version:python.split(".").slice(0,2).join(".")}}function platformsOfTag(tag){if(/^macosx.*(universal2?|intel|fat\w*)$/.
test(tag))return(tag.endsWith("universal2")?["x86_64","aarch64"]:["x86_64"]).map(arch=>({system:"darwin",arch}));let platform=parsePlatform(tag);return platform?
[platform]:[]}function tagFitsPlatform(tag,{system,arch}){return tag.platform==="any"||platformsOfTag(tag.platform).some(own=>own.system===system&&own.arch===arch)}
function tagFitsPython({python,abi},minor2){let[,kind,digits]=/^(py|cp)3(\d*)$/.exec(python)??[];return kind?kind==="py"||abi.startsWith("abi3")||!digits?Number(
digits)<=minor2:Number(digits)===minor2:!1}var LEVELS=["error","warning","note"],SEVERITIES=["low","medium","high","critical"],text=pipe(string(),nonEmpty("must not be empty")),indexUrl=pipe(string(),regex(
/^https?:\/\/[^\s/?#]/,"must be an http or https URL"),check(url=>isHttp(parseUrl(url)),"must be an http or https URL")),NOT_AN_OSV_URL='must be an http or http\
s URL, or "off"',osvUrl=pipe(string(),regex(/^(off$|https?:\/\/[^\s/?#])/,NOT_AN_OSV_URL),check(url=>url==="off"||isHttp(parseUrl(url)),NOT_AN_OSV_URL));function described(schema,description2){
return pipe(schema,description(description2))}var Index=strictObject({url:described(indexUrl,"The URL of a trusted index: the root of its Simple API, or a find-\
links page."),name:optional(described(text,"The index's name. Its credentials are read from UV_INDEX_<NAME>_USERNAME and UV_INDEX_<NAME>_PASSWORD.")),"mirror-of":optional(
described(indexUrl,"The URL of the index that this one mirrors, by serving the same files at other URLs.")),format:optional(described(picklist(["simple","flat"]),
"simple (the default) for the Simple API, or flat for a find-links page."))}),LockSettings=strictObject({path:described(text,"The locks that these settings appl\
y to: a path or glob, relative to the repository's root."),inputs:optional(described(pipe(array(text),nonEmpty("must not be empty")),"The files that the lock is\
 generated from, such as pyproject.toml. Each is looked for relative to the lock's folder first, then to the repository's root.")),extras:optional(described(array(
text),"The extras that were locked.")),groups:optional(described(array(text),"The dependency groups that were locked.")),"python-version":optional(pipe(string(),
regex(/^3\.\d+(\.\d+)?$/,'must be a version such as "3.12"'))),"python-platform":optional(pipe(string(),check(name=>parsePlatform(name)!==void 0,'must be a plat\
form such as "linux" or "aarch64-apple-darwin"'),metadata({pattern:"linux|alpine|mac|darwin|^win|windows|android|ios|pyodide|emscripten"}))),relock:optional(described(
boolean(),"Set to false to skip re-locking, which checks that the lock's inputs produce it.")),ignore:optional(described(boolean(),"Set to true to skip the audi\
t of a file such as a test fixture, a template or an unused lock."))}),NOT_A_DATE="must be a date such as 2027-03-01",isOnCalendar=date=>new Date(date).getUTCDate()===
Number(date.slice(-2)),WAIVER_KEYS={package:optional(text),version:optional(described(text,"The version that the waiver covers. If omitted, every version is cov\
ered.")),index:optional(described(indexUrl,"The waiver covers the packages from this index.")),advisory:optional(described(text,"Limits the waiver to one malwar\
e or vulnerability advisory, named by any of its ids.")),source:optional(described(text,"Limits the waiver to this repository, archive, path, index or file host\
.")),content:optional(described(text,"Limits the waiver to the files that were reviewed. Copy this fingerprint from the waiver that the report suggests.")),reason:text,
expires:optional(described(pipe(string(),isoDate(NOT_A_DATE),check(isOnCalendar,NOT_A_DATE)),"The last day on which the waiver applies, in UTC."))},waiverSchema=rules=>pipe(
strictObject({rule:picklist(rules.map(({id})=>id)),...WAIVER_KEYS}),check(waiver=>waiver.package!==void 0||waiver.index!==void 0,"needs a package or an index; t\
o change a rule's level for every package, use [rules]"),metadata({anyOf:[{required:["package"]},{required:["index"]}]})),level=picklist([...LEVELS,"off"]),policySchema=rules=>strictObject(
{preset:optional(described(picklist(["default","strict"]),"strict raises several rules to errors, such as those for a very new release or a new git dependency."),
"default"),"min-release-age":optional(described(pipe(string(),regex(/^(0|\d{1,5}[mhdw])$/,'must be a duration such as "3d" or "12h"')),"Files that were uploaded\
 more recently than this, such as 3d or 12h, are reported as fresh-release."),"3d"),"fail-on-severity":optional(described(picklist(SEVERITIES),"Makes known-vuln\
erability an error for advisories of this severity or higher.")),"osv-url":optional(described(osvUrl,"The OSV service to ask about malware and vulnerabilities, \
or off. By default, the public one is asked while PyPI is the default index.")),"on-incomplete":optional(described(picklist(["fail","warn"]),"Whether an incompl\
ete audit fails the action's step."),"fail"),"accept-command":optional(described(boolean(),"Set to false to disable the /pylock-audit accept command."),!0),rules:optional(
strictObject(Object.fromEntries(rules.map(({id,summary})=>[id,optional(described(level,summary))]))),{}),index:optional(array(Index),[]),lock:optional(array(LockSettings),
[]),waiver:optional(array(waiverSchema(rules)),[])});function knownKeys(rules){return{"":Object.keys(policySchema(rules).entries),rules:rules.map(({id})=>id),index:Object.
keys(Index.entries),lock:Object.keys(LockSettings.entries),waiver:["rule",...Object.keys(WAIVER_KEYS)]}}var LOWEST_SCORES={low:0,medium:4,high:7,critical:9},highestSeverity=severities=>SEVERITIES.findLast(severity=>severities.includes(severity));function severityOfLabel(label){
let word=label?.toLowerCase();return word==="moderate"?"medium":SEVERITIES.find(severity=>severity===word)}async function severityOfVector(vector){let{default:cvss}=await import("./ae-cvss-calculator-dist-ae-cvss-calculator.js"),
parsed2=cvss.fromVector(vector.replace(/\/E:\w+/,"")),base=parsed2?.isBaseFullyDefined()?parsed2.calculateScores().base:void 0;return base===void 0?void 0:SEVERITIES.
findLast(severity=>base>=LOWEST_SCORES[severity])}var sameAdvisory=(a,b)=>a.ids.some(id=>b.ids.includes(id)),isMalwareId=id=>id.startsWith("MAL-"),isMalware=({ids})=>ids.some(isMalwareId),BOILERPLATE=/^[ \t]*(-{3,}|_-=.*=-_|#+ Source:.*)[ \t]*$/gm,
OPENING_HEADING=/^#+ (Summary|Impact|Description)\b:?/i,END_OF_PARAGRAPH=/\n\s*\n|\s##+ |```/;function summaryOf(record2){if(record2.summary)return record2.summary;
let details=(record2.details??"").replace(BOILERPLATE,"").trim(),[paragraph=""]=details.replace(OPENING_HEADING,"").trim().split(END_OF_PARAGRAPH,1);return paragraph.
trim()}function mergeAliases(advisories){return advisories.reduce((merged,advisory)=>{let aliases=[...merged.filter(other=>sameAdvisory(other,advisory)),advisory],
summaries=aliases.map(({summary})=>summary).filter(Boolean),one={ids:unique(aliases.flatMap(({ids})=>ids)).sort(),summary:summaries.sort((a,b)=>a.length-b.length)[0]??
"",fixedIn:unique(aliases.flatMap(({fixedIn})=>fixedIn)),severity:highestSeverity(aliases.map(({severity})=>severity))};return[...merged.filter(other=>!aliases.
includes(other)),one]},[])}function withOsvAdvisories(ofIndex,ofOsv){let known=ofIndex.flatMap(({ids})=>ids);return mergeAliases([...ofIndex,...ofOsv]).map(advisory=>({
...advisory,ids:unique([...known.filter(id=>advisory.ids.includes(id)),...advisory.ids])}))}export{isName,normalizeName,parseName,parseVersion,withParts,compareVersions,highestVersion,parseFilename,sameFilename,wheelTagsOf,parsePlatform,describePlatform,
platformFlag,platformVariables,machineOf,platformsOfTag,tagFitsPlatform,tagFitsPython,getDotPath,maxLength,nonEmpty,regex,fallback,is,array,boolean,custom,literal,
looseObject,null_,nullable,nullish,number,object,optional,record,strictTuple,string,unknown,parse,pipe,safeParse,LEVELS,SEVERITIES,policySchema,knownKeys,hashesOf,
hashesIn,stated,secondsOf,absolute,requireKnownVersion,parseJson,parseRootPage,parseHtmlPage,highestSeverity,severityOfLabel,severityOfVector,sameAdvisory,isMalwareId,
isMalware,summaryOf,mergeAliases,withOsvAdvisories};
