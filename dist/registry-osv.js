import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{require_dataloader}from"./shared-dataloader.js";import{array,fallback,highestSeverity,normalizeName,nullish,object,optional,parseJson,severityOfLabel,
severityOfVector,string,summaryOf}from"./shared-registry-advisory.js";import{readJsonText}from"./shared-registry-http.js";import{cached,unique}from"./shared-collections.js";
import"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";import{InputError,LIMITS,asGap,isGap}from"./shared-node-zlib.js";import{__toESM}from"./shared-esbuild-runtime.js";var import_dataloader=__toESM(require_dataloader(),1);var ECOSYSTEM="PyPI",listOf=item=>nullish(array(item),[]),Vectors=listOf(object({score:string()})),Affected=object({package:nullish(object({ecosystem:string(),name:string()})),
severity:Vectors,ranges:listOf(object({type:string(),events:listOf(object({fixed:optional(string())}))}))}),OsvRecord=object({id:string(),aliases:listOf(string()),
summary:nullish(string()),details:nullish(string()),withdrawn:nullish(string()),severity:Vectors,affected:listOf(Affected),database_specific:fallback(object({severity:optional(
string())}),{})});async function severityOf(record,affected){let label=severityOfLabel(record.database_specific.severity);if(label)return label;let vectors=[record,
...affected].flatMap(({severity})=>severity);return highestSeverity(await Promise.all(vectors.map(({score})=>severityOfVector(score))))}async function advisoryIn(record,project){
let affected=record.affected.filter(each=>each.package?.ecosystem===ECOSYSTEM&&normalizeName(each.package.name)===project),ranges=affected.flatMap(each=>each.ranges).
filter(({type})=>type!=="GIT");return{ids:[record.id,...record.aliases],summary:summaryOf(record),fixedIn:unique(ranges.flatMap(({events})=>events.flatMap(({fixed})=>fixed??
[]))),severity:await severityOf(record,affected)}}var MAX_QUERIES=1e3,BatchJson=object({results:array(object({vulns:nullish(array(object({id:string()})),[]),next_page_token:nullish(string())}))}),Osv=class{http;root;login;records=new Map;ids=new import_dataloader.default(
pins=>this.queryBatch(pins),{maxBatchSize:MAX_QUERIES,cacheKeyFn:({name,version})=>`${name} ${version}`});constructor(http,url,login){this.http=http,this.root=url.
origin+url.pathname.replace(/\/+$/,""),this.login=login}async query(pins){return(await Promise.all(pins.map(pin=>this.ids.load(pin)))).find(isGap)}async advisoriesOf(pin,isWanted){
let found=await this.ids.load(pin);if(isGap(found))return{advisories:void 0,gap:found};let fetched=await Promise.all(found.filter(isWanted).map(async id=>({id,record:await this.
record(id)}))),advisories=[];for(let{id,record}of fetched)isGap(record)?advisories.push({ids:[id],summary:"",fixedIn:[]}):record.value.withdrawn||advisories.push(
await advisoryIn(record.value,pin.name));return{advisories,gap:fetched.map(({record})=>record).find(isGap)}}request(schema,path,body){return this.http.request({
url:`${this.root}/v1/${path}`,login:this.login,headers:{accept:"application/json",...body&&{"content-type":"application/json"}},body:body&&JSON.stringify(body),
maxBytes:LIMITS.responseBytes,read:async answer=>parseJson(schema,await readJsonText(answer))})}record(id){return cached(this.records,id,()=>this.request(OsvRecord,
`vulns/${encodeURIComponent(id)}`))}async fetchPage(queries){let answer=await this.request(BatchJson,"querybatch",{queries:queries.map(({pin,pageToken})=>({package:{
ecosystem:ECOSYSTEM,name:pin.name},version:pin.version,page_token:pageToken}))});if(isGap(answer))throw new InputError(answer);let{results}=answer.value;if(results.
length!==queries.length)throw new InputError("OSV's answer does not have one result for each query");queries.forEach((query,at)=>{query.ids.push(...(results[at]?.
vulns??[]).map(({id})=>id)),query.pageToken=results[at]?.next_page_token||void 0})}async queryBatch(pins){let queries=pins.map(pin=>({pin,ids:[],pageToken:void 0}));
try{let unfinished=queries;for(let page=1;unfinished.length>0;page++){if(page>LIMITS.osvPages)throw new InputError(`OSV's answer has more than ${LIMITS.osvPages}\
 pages`);await this.fetchPage(unfinished),unfinished=unfinished.filter(({pageToken})=>pageToken!==void 0)}return queries.map(({ids})=>unique(ids))}catch(error){
let gap=asGap(error);return pins.map(()=>gap)}}};export{Osv};
