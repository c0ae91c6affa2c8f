import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{require_undici}from"./chunk-YAYK26O7.js";import{InputError,LIMITS,PermanentError,UsageError,isUnavailable,mebibytes,messageOf}from"./chunk-Z6Z6XQUZ.js";
import{cached,unique}from"./chunk-WD652CBF.js";import{__toESM}from"./chunk-VUCXIESL.js";var USERINFO=/(:\/\/)([^\s/?#]+|[^\s/?#:@[]+:(?!\d*[/?#])[^\s@]{1,200})@/g,SECRET_PARAMETER=/([?&](?:[\w.-]{0,40}(?:token|secret|password|signature|credential|key)|sig|auth)=)([^\s&#`]+)/gi,
PLACEHOLDER=/^(\$\{\w+\}|\$%7B\w+%7D|\*+)?$/i;function redact(text){return text.replace(USERINFO,(whole,slashes,userinfo)=>userinfo==="git"?whole:`${slashes}***@`).replace(SECRET_PARAMETER,"$1***")}function holdsSecret(url){
let userinfo=/^[^/]*\/\/([^/?#]+)@/.exec(url)?.[1]??"",[user="",...rest]=userinfo.split(":");return!PLACEHOLDER.test(rest.join(":"))||user.length>=16&&/\d/.test(
user)&&!/^oauth2|%40/.test(user)&&!PLACEHOLDER.test(user)?!0:[...url.matchAll(SECRET_PARAMETER)].some(match=>!PLACEHOLDER.test(match[2]??""))}function redactAll(value,secrets){
let distinctive=secrets.filter(secret=>secret.length>=8);return JSON.parse(JSON.stringify(value),(_key,item)=>typeof item=="string"?distinctive.reduce((text,secret)=>text.
replaceAll(secret,"***"),redact(item)):item)}var INVISIBLE=/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]+/gu;function oneLine(text){return text.replace(INVISIBLE," ")}function shorten(text,most){return text.length>most?
`${text.slice(0,most-1).replace(new RegExp("\\p{Cs}$","u"),"")}\u2026`:text}function quote(value,most=400){return`\`${shorten(oneLine(redact(String(value))).replaceAll(
"`","'"),most)||" "}\``}var capitalised=text=>text.replace(/^./,first=>first.toUpperCase());function count(amount,noun,plural=`${noun}s`){return`${amount} ${amount===
1?noun:plural}`}function listSome(items,most=3){let more=items.length-most;return items.slice(0,most).join(", ")+(more>0?` and ${more} more`:"")}function quoteSome(items,most=3){
return listSome(items.map((item,position)=>position<most?quote(item):item),most)}var package_default={name:"pylock-audit",version:"0.1.0"};var VERSION=package_default.version;import{pipeline}from"node:stream";import{setTimeout as sleep}from"node:timers/promises";import{createGunzip}from"node:zlib";var Node=class{value;next;constructor(value){this.value=value}},Queue=class{#head;#tail;#size;constructor(){this.clear()}enqueue(value){let node=new Node(value);
this.#head?(this.#tail.next=node,this.#tail=node):(this.#head=node,this.#tail=node),this.#size++}dequeue(){let current=this.#head;if(current)return this.#head=this.#head.
next,this.#size--,this.#head||(this.#tail=void 0),current.value}peek(){if(this.#head)return this.#head.value}clear(){this.#head=void 0,this.#tail=void 0,this.#size=
0}get size(){return this.#size}*[Symbol.iterator](){let current=this.#head;for(;current;)yield current.value,current=current.next}*drain(){for(;this.#head;)yield this.
dequeue()}};function pLimit(concurrency){let rejectOnClear=!1;if(typeof concurrency=="object"&&({concurrency,rejectOnClear=!1}=concurrency),validateConcurrency(concurrency),
typeof rejectOnClear!="boolean")throw new TypeError("Expected `rejectOnClear` to be a boolean");let queue=new Queue,activeCount=0,resumeNext=()=>{activeCount<concurrency&&
queue.size>0&&(activeCount++,queue.dequeue().run())},next=()=>{activeCount--,resumeNext()},run=async(function_,resolve,arguments_)=>{let result=(async()=>function_(
...arguments_))();resolve(result);try{await result}catch{}next()},enqueue=(function_,resolve,reject,arguments_)=>{let queueItem={reject};new Promise(internalResolve=>{
queueItem.run=internalResolve,queue.enqueue(queueItem)}).then(run.bind(void 0,function_,resolve,arguments_)),activeCount<concurrency&&resumeNext()},generator=(function_,...arguments_)=>new Promise(
(resolve,reject)=>{enqueue(function_,resolve,reject,arguments_)});return Object.defineProperties(generator,{activeCount:{get:()=>activeCount},pendingCount:{get:()=>queue.
size},clearQueue:{value(){if(!rejectOnClear){queue.clear();return}let abortError=AbortSignal.abort().reason;for(;queue.size>0;)queue.dequeue().reject(abortError)}},
concurrency:{get:()=>concurrency,set(newConcurrency){validateConcurrency(newConcurrency),concurrency=newConcurrency,queueMicrotask(()=>{for(;activeCount<concurrency&&
queue.size>0;)resumeNext()})}},map:{async value(iterable,function_){let promises=[];try{Array.from(iterable,(value,index)=>{let promise=generator(function_,value,
index);return promises.push(promise),promise})}catch(error){for(let promise of promises)promise.catch(()=>{});throw error}return Promise.all(promises)}}}),generator}function validateConcurrency(concurrency){if(!((Number.isInteger(concurrency)||concurrency===Number.POSITIVE_INFINITY)&&concurrency>0))throw new TypeError("Expe\
cted `concurrency` to be a number from 1 and up")}var import_undici=__toESM(require_undici(),1);import{readFileSync}from"node:fs";import{createSecureContext,rootCertificates}from"node:tls";var CA_VARIABLES=["SSL_CERT_FILE","REQUESTS_CA_BUNDLE","PIP_CERT"];function extraAuthorities(env){return CA_VARIABLES.every(name=>!env[name])?[]:unique([...CA_VARIABLES,
"NODE_EXTRA_CA_CERTS"].flatMap(name=>env[name]||[])).map(path=>{try{return readFileSync(path,"utf8")}catch(error){throw new UsageError(`The certificate file tha\
t the environment names cannot be read: ${messageOf(error)}`)}})}function createDispatcher(env,secure){let variable=name=>env[name]||env[name.toUpperCase()]||void 0,
proxy=name=>{let url=variable(name)??variable("all_proxy")??"";return url===""||url.includes("://")?url:`http://${url}`},extra=secure?extraAuthorities(env):[],timeout=LIMITS.
stallSeconds*1e3,tls={timeout,...extra.length>0&&{secureContext:createSecureContext({ca:[...rootCertificates,...extra]})}};try{return new import_undici.EnvHttpProxyAgent(
{httpProxy:secure&&!proxy("https_proxy")?"":proxy("http_proxy"),httpsProxy:proxy("https_proxy"),noProxy:variable("no_proxy")??"",proxyTunnel:!1,clientFactory:(origin,options)=>new import_undici.Pool(
origin,{...options,headersTimeout:timeout}),connect:tls,requestTls:tls,proxyTls:tls,headersTimeout:timeout,bodyTimeout:timeout})}catch(error){throw new UsageError(
`The proxy that the environment names cannot be used: ${messageOf(error)}`)}}function parseUrl(text,base){try{return new URL(text,base)}catch{return}}function isHttp(url){return url?.protocol==="https:"||url?.protocol==="http:"}function isLoopback(url){
return/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)}function percentDecode(text){try{return text.includes("%")?decodeURIComponent(text):text}catch{return text}}
function urlFilename(url){let path=url.split(/[?#]/,1)[0]??"";return percentDecode(path.slice(path.lastIndexOf("/")+1))}function originOf(url){return parseUrl(url)?.
origin??url}function urlLocation(text){let url=parseUrl(text);if(!url)return text;let segments=url.pathname.split("/").map(segment=>percentDecode(segment).replaceAll(
"/","%2F"));return`${url.protocol}//${url.host}${segments.join("/")}`}function indexKey(url){return urlLocation(url).replace(/\/$/,"")}var FAILURES_UNTIL_DOWN=32;async function readAll(body){let chunks=[];for await(let chunk of body)chunks.push(chunk);return Buffer.concat(chunks)}async function*capped(body,mostBytes){
let size=0;for await(let chunk of body){if(size+=chunk.length,size>mostBytes)throw new PermanentError(`it is larger than the limit of ${mebibytes(mostBytes)}`);
yield chunk}}function retryAfterSeconds(header){let seconds=/^\d+$/.test(header)?Number(header):(Date.parse(header)-Date.now())/1e3;return Number.isNaN(seconds)?
void 0:Math.max(0,seconds)}function describeError(error){let{code,name,cause}=Object(error);if(/TIMEOUT/.test(code))return`no data came for ${LIMITS.stallSeconds}\
 seconds`;if(name==="TimeoutError")return`the answer took more than ${LIMITS.requestSeconds} seconds`;if(/CONTENT_LENGTH|UND_ERR_SOCKET|Z_BUF/.test(code))return"\
the answer was cut off";if(error instanceof SyntaxError)return"the answer is not JSON";let hint=/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)?"; name i\
ts authority in `SSL_CERT_FILE`":"";return(messageOf(cause??error)||String(code))+hint}var Http=class{finished=0;hasUsedLogin=!1;env;deadline;dispatchers=new Map;failures=new Map;requests=pLimit(
LIMITS.parallelRequests);downloads=pLimit(LIMITS.parallelDownloads);constructor(env,deadline){this.env=env,this.deadline=deadline,deadline.addEventListener("abo\
rt",()=>this.close())}dispatcher(protocol){return cached(this.dispatchers,protocol,()=>createDispatcher(this.env,protocol==="https:"))}async close(){await Promise.
all([...this.dispatchers.values()].map(dispatcher=>dispatcher.destroy()))}asDownload(read){return this.downloads(read)}get(fetch){return(fetch.isDownload?this.downloads:
this.requests)(async()=>{let origin=parseUrl(fetch.url)?.origin??"";for(let attempt=1;;attempt++){if(this.deadline.aborted)return{unavailable:`the audit ran pas\
t its limit of ${LIMITS.totalSeconds} seconds`,isPassing:!0};let history=this.failures.get(origin);if(history&&history.count>=FAILURES_UNTIL_DOWN)return{unavailable:`${quote(
origin)} keeps failing: ${history.last.unavailable}`,isPassing:!0};let result=await this.attempt(fetch);if(this.finished++,this.hasUsedLogin||=fetch.login!==void 0,
!("waitSeconds"in result))return this.failures.delete(origin),result;let wait=result.waitSeconds??.25*attempt**2*(1+Math.random()/2);if(attempt>=LIMITS.attempts||
wait>LIMITS.retryAfterSeconds)return this.failures.set(origin,{count:(this.failures.get(origin)?.count??0)+1,last:result}),result;await sleep(wait*1e3)}})}async attempt(fetch){
let place=quote(urlLocation(fetch.url));try{let url=parseUrl(fetch.url),isVerbatim=fetch.isDownload||fetch.isVerbatim,signal=isVerbatim?void 0:AbortSignal.timeout(
LIMITS.requestSeconds*1e3);for(let hops=0;hops<=LIMITS.redirects;hops++){if(!isHttp(url))throw new InputError("it does not lead to an http or https URL");let{statusCode:status,
headers,body}=await this.dispatcher(url.protocol).request({origin:url.origin,path:url.pathname+url.search,method:"GET",signal,headers:{"user-agent":`pylock-audi\
t/${VERSION}`,"accept-encoding":isVerbatim?"identity":"gzip",...fetch.headers,...fetch.login?.origin===url.origin&&{authorization:fetch.login.authorization}}}),
header=name=>String(headers[name]??"");if(status===200||status===206&&fetch.headers?.range){let isCompressed=!isVerbatim&&/^(x-)?gzip$/i.test(header("content-en\
coding")),isFramed=header("content-length")!==""||/chunked/i.test(header("transfer-encoding")),stream=isCompressed?pipeline(body,createGunzip(),()=>{}):body;try{
return{value:await fetch.read({url:url.href,status,isFramed,header,body:capped(stream,fetch.mostBytes)})}}finally{body.on("error",()=>{}).destroy()}}if(await body.
dump(),status<300||status>399||!header("location")){let failure={unavailable:`${place} answered ${status}`,status,url:url.href};return status===408||status===429||
status>=500&&status!==501?{...failure,isPassing:!0,waitSeconds:retryAfterSeconds(header("retry-after"))}:failure}let next=parseUrl(header("location"),url.href);
if(url.protocol==="https:"&&next?.protocol==="http:")throw new InputError("it redirects from https to http");url=next}throw new InputError(`it redirects more th\
an ${LIMITS.redirects} times`)}catch(error){if(error instanceof UsageError)throw error;let failure={unavailable:`${place} could not be read: ${describeError(error)}`};
return error instanceof InputError?{...failure,isPermanent:error instanceof PermanentError}:{...failure,isPassing:!0,waitSeconds:void 0}}}};var FetchError=class extends InputError{failure;constructor(failure){super(failure.unavailable),this.failure=failure}},TAIL_BYTES=16*1024,SMALL_FILE_BYTES=1024*
1024;async function readSegment({status,header,body}){let bytes=await readAll(body);if(status===200)return{start:0,bytes,size:bytes.length};let[,start,last,size]=(/^bytes (\d+)-(\d+)\/(\d+)$/.
exec(header("content-range"))??[]).map(Number);if(start===void 0||size===void 0||bytes.length!==Number(last)-start+1)throw new InputError("the server sent a mal\
formed range");return{start,bytes,size}}var RemoteFile=class _RemoteFile{size=0;tailStart=0;location;segments=[];constructor(location){this.location=location}static async open(location){
let file=new _RemoteFile(location),{size}=location;return await file.fetch(size?`${Math.max(0,size-TAIL_BYTES)}-${size-1}`:`-${TAIL_BYTES}`).catch(error=>{if(!(error instanceof
FetchError)||![400,416,501].includes(error.failure.status??0))throw error;return file.fetch(`0-${TAIL_BYTES-1}`)}),file.tailStart=Math.max(0,file.size-TAIL_BYTES),
await file.read(file.tailStart,file.size),file}async fetch(range){let{http,url,login}=this.location,request={url,login,headers:{range:`bytes=${range}`},mostBytes:LIMITS.
archiveBytes},isLarge=({status,header})=>status===200&&(Number(header("content-length"))||(this.location.size??1/0))>SMALL_FILE_BYTES,result=await http.get({...request,
isVerbatim:!0,read(answer){if(Number(answer.header("content-length"))>LIMITS.archiveBytes)throw new PermanentError(`it is larger than the limit of ${mebibytes(LIMITS.
archiveBytes)}, and the server ignores ranges`);return isLarge(answer)?http.asDownload(()=>readSegment(answer)):readSegment(answer)}});if(isUnavailable(result))
throw new FetchError(result);this.segments.unshift(result.value),this.size=result.value.size}peek(start,end){let segment=this.segments.find(each=>each.start<=start&&
end<=each.start+each.bytes.length);return segment?.bytes.subarray(start-segment.start,end-segment.start)}async read(start,end,ahead=end){let known=this.peek(start,
end);if(known)return known;if(this.segments.reduce((sum,{bytes:bytes2})=>sum+bytes2.length,0)+ahead-start>LIMITS.archiveBytes)throw new PermanentError("the arch\
ive's directory is too large");await this.fetch(`${start}-${Math.min(Math.max(end,ahead),this.size)-1}`);let bytes=this.peek(start,end);if(!bytes)throw new FetchError(
{unavailable:"the server sent another range than the one asked for"});return bytes}};export{pLimit,redact,holdsSecret,redactAll,oneLine,shorten,quote,capitalised,count,listSome,quoteSome,parseUrl,isHttp,isLoopback,percentDecode,urlFilename,originOf,
urlLocation,indexKey,createDispatcher,VERSION,readAll,Http,FetchError,RemoteFile};
