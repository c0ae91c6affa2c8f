import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{cached,unique}from"./shared-collections.js";import{require_api_connect,require_env_http_proxy_agent,require_node_fs,require_pool}from"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";
import{InputError,LIMITS,UsageError,causedBy,isGap,mebibytes,messageOf,require_node_zlib}from"./shared-node-zlib.js";import{__commonJS,__require,__toESM}from"./shared-esbuild-runtime.js";var require_promises=__commonJS({"builtin:node:timers/promises"(exports,module){module.exports=__require("node:timers/promises")}});var require_node_tls=__commonJS({"builtin:node:tls"(exports,module){module.exports=__require("node:tls")}});var require_node_util=__commonJS({"builtin:node:util"(exports,module){module.exports=__require("node:util")}});var USERINFO=/(:\/\/)([^\s/?#]+|[^\s/?#:@[]+:(?!\d*[/?#])[^\s@]{1,200})@/g,SECRET_PARAMETER=/([?&](?:[\w.-]{0,40}(?:token|secret|password|signature|credential|key)|sig|auth)=)([^\s&#`]+)/gi,
PLACEHOLDER=/^(\$\{\w+\}|\$%7B\w+%7D|\*+)?$/i;function redact(text){return text.replace(USERINFO,(whole,slashes,userinfo)=>userinfo==="git"?whole:`${slashes}***@`).replace(SECRET_PARAMETER,"$1***")}function holdsSecret(url){
let userinfo=/^[^/]*\/\/([^/?#]+)@/.exec(url)?.[1]??"",[user="",...rest]=userinfo.split(":");return!PLACEHOLDER.test(rest.join(":"))||user.length>=16&&/\d/.test(
user)&&!/^oauth2|%40/.test(user)&&!PLACEHOLDER.test(user)?!0:[...url.matchAll(SECRET_PARAMETER)].some(match=>!PLACEHOLDER.test(match[2]??""))}function redactAll(value,secrets){
let distinctive=secrets.filter(secret=>secret.length>=8);return JSON.parse(JSON.stringify(value),(_key,item)=>typeof item=="string"?distinctive.reduce((text,secret)=>text.
replaceAll(secret,"***"),redact(item)):item)}var INVISIBLE=/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]+/gu;function oneLine(text){return text.replace(INVISIBLE," ")}function shorten(text,max){return text.length>max?
`${text.slice(0,max-1).replace(new RegExp("\\p{Cs}$","u"),"")}\u2026`:text}function quote(value,max=400){return`\`${shorten(oneLine(redact(String(value))).replaceAll(
"`","'"),max)||" "}\``}var capitalized=text=>text.replace(/^./,first=>first.toUpperCase());function count(amount,noun,plural=`${noun}s`){return`${amount} ${amount===
1?noun:plural}`}function listSome(items,max=3){let more=items.length-max;return items.slice(0,max).join(", ")+(more>0?` and ${more} more`:"")}function quoteSome(items,max=3){
return listSome(items.map((item,position)=>position<max?quote(item):item),max)}var package_default={name:"pylock-audit",version:"0.1.0"};var VERSION=package_default.version,HOME="OWNER/pylock-audit";function ownRepository({GITHUB_ACTION_REPOSITORY:repository=""}){return/^[\w-]+\/[\w.-]*pylock[\w.-]*$/i.
test(repository)?repository:void 0}function userAgent(env){return`pylock-audit/${VERSION} (+https://github.com/${ownRepository(env)??HOME})`}function rulesUrl(env){
let repository=ownRepository(env);return repository&&`https://github.com/${repository}/blob/${env.GITHUB_ACTION_REF||`v${VERSION}`}/docs/rules.md`}var import_promises2=__toESM(require_promises(),1);var Node=class{value;next;constructor(value){this.value=value}},Queue=class{#head;#tail;#size;constructor(){this.clear()}enqueue(value){let node=new Node(value);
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
cted `concurrency` to be a number from 1 and up")}var import_node_fs=__toESM(require_node_fs(),1),import_node_tls=__toESM(require_node_tls(),1),import_api_connect=__toESM(require_api_connect(),1),import_env_http_proxy_agent=__toESM(require_env_http_proxy_agent(),1),
import_pool=__toESM(require_pool(),1);var CA_VARIABLES=["SSL_CERT_FILE","REQUESTS_CA_BUNDLE","PIP_CERT"];function extraAuthorities(env){return CA_VARIABLES.every(name=>!env[name])?[]:unique([...CA_VARIABLES,
"NODE_EXTRA_CA_CERTS"].flatMap(name=>env[name]||[])).map(path=>{try{return(0,import_node_fs.readFileSync)(path,"utf8")}catch(error){throw new UsageError(`A cert\
ificate file named in SSL_CERT_FILE, REQUESTS_CA_BUNDLE, PIP_CERT or NODE_EXTRA_CA_CERTS cannot be read: ${messageOf(error)}`)}})}var variable=(env,name)=>env[name]||
env[name.toUpperCase()]||void 0;function proxyUrl(env,name){let url=variable(env,name)??variable(env,"all_proxy")??"";return url===""||url.includes("://")?url:`\
http://${url}`}var hasProxyLogin=env=>proxyUrl(env,"http_proxy").includes("@")||proxyUrl(env,"https_proxy").includes("@");function createDispatcher(env,secure){
let extra=secure?extraAuthorities(env):[],timeout=LIMITS.stallSeconds*1e3,tls={timeout,allowH2:!1,...extra.length>0&&{secureContext:(0,import_node_tls.createSecureContext)(
{ca:[...import_node_tls.rootCertificates,...extra]})}};try{return new import_env_http_proxy_agent.default({httpProxy:secure&&!proxyUrl(env,"https_proxy")?"":proxyUrl(
env,"http_proxy"),httpsProxy:proxyUrl(env,"https_proxy"),noProxy:variable(env,"no_proxy")??"",proxyTunnel:!1,clientFactory:(origin,options)=>Object.assign(new import_pool.default(
origin,{...options,headersTimeout:timeout}),{connect:import_api_connect.default}),factory:(origin,options)=>new import_pool.default(origin,{...options,connections:LIMITS.
parallelRequests}),connect:tls,requestTls:tls,proxyTls:tls,headersTimeout:timeout,bodyTimeout:timeout})}catch(error){throw new UsageError(`The proxy named in HT\
TPS_PROXY, HTTP_PROXY or ALL_PROXY cannot be used: ${messageOf(error)}`)}}function parseUrl(text,base){try{return new URL(text,base)}catch{return}}function isHttp(url){return url?.protocol==="https:"||url?.protocol==="http:"}function isLoopback(url){
return/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)}function percentDecode(text){try{return text.includes("%")?decodeURIComponent(text):text}catch{return text}}
function urlFilename(url){let path=url.split(/[?#]/,1)[0]??"";return percentDecode(path.slice(path.lastIndexOf("/")+1))}function originOf(url){return parseUrl(url)?.
origin??url}function urlLocation(text){let url=parseUrl(text);if(!url)return text;let segments=url.pathname.split("/").map(segment=>percentDecode(segment).replaceAll(
"/","%2F"));return`${url.protocol}//${url.host}${segments.join("/")}`}var indexKeys=new Map;function indexKey(url){return cached(indexKeys,url,()=>urlLocation(url).
replace(/\/$/,""))}var import_node_util=__toESM(require_node_util(),1),import_node_zlib=__toESM(require_node_zlib(),1);var READ_AHEAD_BYTES=256*1024,tooLarge=maxBytes=>new InputError({code:"response-too-large",values:[maxBytes],retry:"never",message:`the response is larger than \
the limit of ${mebibytes(maxBytes)}`}),Exchange=class{maxBytes;chunks=[];controller;received;ending;size=0;taken=0;wantsAll=!1;wake=()=>{};constructor(maxBytes){
this.maxBytes=maxBytes}onRequestStart(controller){this.controller=controller,this.ending?.error&&controller.abort(this.ending.error)}onResponseStart(_,status,headers){
status<200||(this.received={status,header:name=>String(headers[name]??"")},this.wake())}onResponseData(controller,chunk){if(this.size+=chunk.length,this.size>this.
maxBytes){this.stop(tooLarge(this.maxBytes));return}this.chunks.push(chunk),!this.wantsAll&&(this.size-this.taken>READ_AHEAD_BYTES&&controller.pause(),this.wake())}onResponseEnd(){
this.ending??={},this.wake()}onResponseError(_,error){this.ending??={error},this.wake()}stop(cause){if(this.ending)return;let error=cause??new Error("the respon\
se is not needed");this.onResponseError(void 0,error),this.controller?.abort(error)}progress(){return new Promise(resolve=>{this.wake=resolve,this.controller?.resume()})}async head(){
for(;!this.received&&!this.ending;)await this.progress();if(!this.received)throw this.ending?.error??new Error("the server sent no response");return this.received}async bytes(){
for(this.wantsAll=!0;!this.ending;)await this.progress();if(this.ending.error)throw this.ending.error;return Buffer.concat(this.chunks.splice(0))}async discard(maxBytes){
this.maxBytes=maxBytes,await this.bytes().catch(()=>{})}async*stream(){for(;this.chunks.length>0||!this.ending;){let chunk=this.chunks.shift();this.taken+=chunk?.
length??0,chunk?yield chunk:await this.progress()}if(this.ending.error)throw this.ending.error}};var MAX_BYTES_INLINE=32*1024,oneAtATime=pLimit(1);function optionsFor(packed,maxBytes){let stated=packed.length>4?packed.readUInt32LE(packed.length-4):0;return{
maxOutputLength:maxBytes,chunkSize:Math.min(Math.max(stated+1,1024),maxBytes)}}async function bodyOf(received,isCompressed,maxBytes){if(!isCompressed)return{bytes:received,
reread:()=>received};let options=optionsFor(received,maxBytes),reread=()=>(0,import_node_zlib.gunzipSync)(received,options);try{return{bytes:received.length>MAX_BYTES_INLINE?
await oneAtATime(()=>(0,import_node_util.promisify)(import_node_zlib.gunzip)(received,options)):reread(),reread}}catch(error){throw Object(error).code==="ERR_BU\
FFER_TOO_LARGE"?tooLarge(maxBytes):error}}function retryAfterSeconds(header){let seconds=/^\d+$/.test(header)?Number(header):(Date.parse(header)-Date.now())/1e3;return Number.isNaN(seconds)?void 0:Math.
max(0,seconds)}function describeError(error){let{code,cause}=Object(error);if(/CONTENT_LENGTH|UND_ERR_SOCKET|Z_BUF/.test(code))return"the response was cut off";
if(error instanceof SyntaxError)return"the response is not JSON";let hint=/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)?"; if the server uses a private\
 certificate authority, set `SSL_CERT_FILE` to its certificate":"";return(messageOf(cause??error)||String(code))+hint}var isWorthRetrying=status=>status===408||
status===429||status>=500&&status!==501;function proxyRefusal(url,status){let location=urlLocation(url),cause={code:"proxy-refused",values:[status],message:`the\
 proxy answered ${status}${status===407?"; check the login in `https_proxy` or `http_proxy`":""}`},gap={code:"request-failed",values:[location],message:`${quote(
location)} could not be read: ${cause.message}`,cause,retry:"after-repair",origin:originOf(url)};return isWorthRetrying(status)?{...gap,retry:"later",waitSeconds:void 0}:
gap}var isProxyLoginRefusal=({cause})=>cause?.code==="proxy-refused"&&cause.values?.[0]===407;function proxyStatusIn(error){let status=/^Proxy (?:response|Authentication Required) \((\d{3})\)/.
exec(messageOf(error))?.[1];return status===void 0?void 0:Number(status)}function refusal(url,{status,header},finalUrl){if(status===407)return proxyRefusal(url,
status);let location=urlLocation(url),gap={code:"http-status",values:[location,status],message:`${quote(location)} answered ${status}`,retry:"after-repair",origin:originOf(
url),response:{status,url:finalUrl}};return isWorthRetrying(status)?{...gap,retry:"later",waitSeconds:retryAfterSeconds(header("retry-after"))}:gap}function silence(error,firstByteSeconds2){
let{code}=Object(error);return/TIMEOUT/.test(code)?{code:"no-response",message:`no data arrived for ${code==="UND_ERR_HEADERS_TIMEOUT"?firstByteSeconds2:LIMITS.
stallSeconds} seconds`}:void 0}var isTimeout=({cause})=>cause?.code==="no-response";function failure(url,error,firstByteSeconds2){let proxyStatus=proxyStatusIn(
error);if(proxyStatus!==void 0)return proxyRefusal(url,proxyStatus);let location=urlLocation(url),cause=silence(error,firstByteSeconds2),problem={code:"request-\
failed",values:[location],message:`${quote(location)} could not be read: ${cause?.message??describeError(error)}`},origin=originOf(url);return error instanceof InputError?
{...causedBy(error.gap,problem),origin}:{...problem,cause,origin,retry:"later",waitSeconds:void 0}}var import_promises=__toESM(require_promises(),1);var FAILURES_UNTIL_DOWN=32,FIRST_SPACING_MS=20,MAX_SPACING_MS=250,SPACING_KEPT_PER_ANSWER=.97,Origin=class{answers=0;outage;name;deadline;queue=pLimit(1);firstRequest;failures=0;spacing=0;nextStart=0;lastSlowed=0;refusingSince;constructor(name,deadline){
this.name=name,this.deadline=deadline}get isSlowed(){return this.spacing>=1||performance.now()<this.nextStart}afterFirstRequest(request){if(this.firstRequest)return this.
firstRequest.then(request);let result=request();return this.firstRequest=result.catch(()=>{}),result}turn(){return this.queue(async()=>{for(;performance.now()<this.
nextStart&&!this.outage&&!this.deadline.aborted;)await(0,import_promises.setTimeout)(Math.min(this.nextStart-performance.now(),MAX_SPACING_MS));this.nextStart=performance.
now()+this.spacing})}noteAnswer(){this.answers++,this.failures=0,this.outage=void 0,this.refusingSince=void 0,this.spacing*=SPACING_KEPT_PER_ANSWER}noteFailure(gap){
this.failures++,this.failures>=FAILURES_UNTIL_DOWN&&this.giveUp(gap)}noteRateLimit(gap,sentAt,pauseSeconds){let now=performance.now();this.refusingSince??=now,now-
this.refusingSince>=LIMITS.rateLimitSeconds*1e3&&this.giveUp(gap),sentAt>=this.lastSlowed&&(this.spacing=Math.min(Math.max(this.spacing*2,FIRST_SPACING_MS),MAX_SPACING_MS),
this.lastSlowed=now),this.nextStart=Math.max(this.nextStart,now+this.spacing,now+pauseSeconds*1e3)}giveUp(gap){this.outage={...gap,message:`${quote(this.name)} \
keeps failing: ${gap.message}`}}};var MAX_DISCARDED_BYTES=128*1024,OUT_OF_TIME={code:"out-of-time",retry:"later",message:`the audit ran past its limit of ${LIMITS.totalSeconds} seconds`},backoffSeconds=attempt=>.25*
attempt**2*(1+Math.random()/2),isDistribution=({isDownload,isVerbatim})=>!!(isDownload||isVerbatim),firstByteSeconds=fetch=>isDistribution(fetch)||fetch.body!==
void 0?LIMITS.firstByteSeconds:LIMITS.stallSeconds,readAll=async({whole})=>(await whole()).bytes;async function readJsonText(answer){let text=(await readAll(answer)).
toString();if(/json/i.test(answer.header("content-type")))return text;throw new InputError("the response is a web page or other text, rather than JSON")}function answerFrom(exchange,{
status,header},url,fetch){let isCompressed=!isDistribution(fetch)&&/^(x-)?gzip$/i.test(header("content-encoding")),{maxBytes}=fetch;return{url:url.href,status,isFramed:header(
"content-length")!==""||/chunked/i.test(header("transfer-encoding")),header,whole:async()=>bodyOf(await exchange.bytes(),isCompressed,maxBytes),stream:()=>exchange.
stream()}}var Http=class{finished=0;hasUsedLogin=!1;env;userAgent;hasProxyLogin;deadline;dispatchers=new Map;origins=new Map;requests=pLimit(LIMITS.parallelRequests);downloads=pLimit(
LIMITS.parallelDownloads);constructor(env,deadline){this.env=env,this.userAgent=userAgent(env),this.hasProxyLogin=hasProxyLogin(env),this.deadline=deadline,deadline.
addEventListener("abort",()=>this.close())}dispatcher(protocol){return cached(this.dispatchers,protocol,()=>createDispatcher(this.env,protocol==="https:"))}async close(){
await Promise.all([...this.dispatchers.values()].map(dispatcher=>dispatcher.destroy()))}asDownload(read){return this.downloads(read)}request(fetch){let name=parseUrl(
fetch.url)?.origin??"",origin=cached(this.origins,name,()=>new Origin(name,this.deadline)),limit=fetch.isDownload?this.downloads:this.requests,run=()=>limit(()=>this.
retrying(fetch,origin));return this.hasProxyLogin?origin.afterFirstRequest(run):run()}async retrying(fetch,origin){let attempts=0,answersAtLastTurn=origin.answers;
for(;;){if(origin.isSlowed&&await origin.turn(),this.deadline.aborted)return OUT_OF_TIME;if(origin.outage)return origin.outage;let sentAt=performance.now(),result=await this.
attempt(fetch);if(this.finished++,this.hasUsedLogin||=fetch.login!==void 0,!("waitSeconds"in result))return isGap(result)&&isProxyLoginRefusal(result)?origin.giveUp(
result):origin.noteAnswer(),result;let isRateLimit=result.response?.status===429,isWaitTooLong=(result.waitSeconds??0)>LIMITS.retryAfterSeconds;isRateLimit&&!isWaitTooLong&&
origin.noteRateLimit(result,sentAt,result.waitSeconds??0);let wasTooSoon=isRateLimit&&origin.answers>answersAtLastTurn;if(answersAtLastTurn=origin.answers,attempts=
wasTooSoon?0:attempts+1,attempts>=LIMITS.attempts||isWaitTooLong)return origin.noteFailure(result),result;await(0,import_promises2.setTimeout)((result.waitSeconds??
backoffSeconds(Math.max(attempts,1)))*1e3)}}send(url,fetch){let exchange=new Exchange(fetch.maxBytes),headers={"user-agent":this.userAgent,"accept-encoding":isDistribution(
fetch)?"identity":"gzip",...fetch.headers,...fetch.login?.origin===url.origin&&{authorization:fetch.login.authorization}};return this.dispatcher(url.protocol).dispatch(
{origin:url.origin,path:url.pathname+url.search,method:fetch.body===void 0?"GET":"POST",body:fetch.body,headers,headersTimeout:firstByteSeconds(fetch)*1e3},exchange),
exchange}async attempt(fetch){let exchange,giveUp=()=>exchange?.stop(new Error(`the response took more than ${LIMITS.requestSeconds} seconds`)),timer=isDistribution(
fetch)?void 0:setTimeout(giveUp,LIMITS.requestSeconds*1e3);try{let url=parseUrl(fetch.url);for(let hops=0;hops<=LIMITS.redirects;hops++){if(!isHttp(url))throw new InputError(
"the URL, or one that it redirects to, is not http or https");exchange=this.send(url,fetch);let head=await exchange.head(),{status,header}=head;if(status===200||
status===206&&fetch.headers?.range)return{value:await fetch.read(answerFrom(exchange,head,url,fetch))};if(await exchange.discard(MAX_DISCARDED_BYTES),status<300||
status>399||!header("location"))return refusal(fetch.url,head,url.href);let next=parseUrl(header("location"),url.href);if(url.protocol==="https:"&&next?.protocol===
"http:")throw new InputError("the server redirects from https to http");url=next}throw new InputError(`the server redirects more than ${LIMITS.redirects} times`)}catch(error){
if(error instanceof UsageError)throw error;return failure(fetch.url,error,firstByteSeconds(fetch))}finally{clearTimeout(timer),exchange?.stop()}}};export{pLimit,parseUrl,isHttp,isLoopback,percentDecode,urlFilename,originOf,urlLocation,indexKey,redact,holdsSecret,redactAll,oneLine,shorten,quote,capitalized,
count,listSome,quoteSome,require_node_util,require_promises,createDispatcher,VERSION,userAgent,rulesUrl,isTimeout,readAll,readJsonText,Http};
