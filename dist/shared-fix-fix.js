import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{Drafts,NotFixable,checkPasses,inputFilesOf,labelsOf,lockIn}from"./shared-fix-drafts.js";import{withoutOffer}from"./shared-fix-offers.js";import{POLICY_PATH,
TrackedFiles,diffLocks,errorsIn,forPolicyFile,formatOf,packagesOf,readLock,releaseKey,verdictOf,withServices,withTexts}from"./shared-audit-audit.js";import{quote,
redactAll}from"./shared-registry-http.js";import{compareText,filterAsync,onlyIn}from"./shared-collections.js";import{asGap}from"./shared-node-zlib.js";function withReportOn(names,lock,asChange){let findings=asChange.findings.filter(finding=>packagesOf(finding).some(name=>names.includes(name))),gaps=asChange.unverified.
filter(gap=>gap.package===void 0||names.includes(gap.package));return{...lock,findings:[...onlyIn(findings,lock.findings,({id})=>id),...lock.findings],unverified:[
...lock.unverified,...onlyIn(gaps,lock.unverified,({reason})=>reason)]}}async function withNewReleasesChecked(audited,drafted,drafts){let{base,head}=drafts.revisions;
if(base||drafted.size===0)return audited;let unfixed=withTexts(head,new Map([...drafted].map(([path,{before}])=>[path,before.text]))),change=await drafts.audit(
audited.texts,{paths:[...drafted.keys()],relock:!1},unfixed),checked=lock=>{let asChange=change.report.locks.find(({path})=>path===lock.path),entries=change.examinations.
get(lock.path)?.evidence.lock.entries??[],names=onlyIn(entries,drafted.get(lock.path)?.before.entries??[],releaseKey).map(({name})=>name);return asChange?withReportOn(
names,lock,asChange):lock};return{texts:audited.texts,report:{...audited.report,locks:audited.report.locks.map(checked)},examinations:new Map([...audited.examinations].
map(([path,each])=>[path,{...each,report:checked(each.report)}]))}}var MAX_REWRITES=3;function refusalFor(path,error,policy=POLICY_PATH){if(!(error instanceof NotFixable))return{path,outcome:"unverified",reason:asGap(error).message,
changes:[]};let table=error.policyLines&&forPolicyFile(error.policyLines,policy);return{path,outcome:"refused",reason:forPolicyFile(error.message,policy),table,
changes:[]}}function verdictAfter({locks,findings},outcomes){let open=outcomes.filter(({outcome})=>outcome==="unverified").map(({path})=>path),verdict=verdictOf(
{locks:locks.filter(({path})=>!open.includes(path)),findings});return verdict==="pass"&&open.length>0?"incomplete":verdict}var Fixer=class{drafts;drafted=new Map;rewrites=new Map;refusals=new Map;settled=new Set;constructor(drafts){
this.drafts=drafts}audit(){return this.drafts.audit(new Map([...this.drafted].map(([path,{text}])=>[path,text])))}inputsOf(path,{examinations}){let examination=examinations.
get(path);return examination?inputFilesOf(examination.evidence):[]}isOpen(lock,{examinations}){let{path,findings}=lock;return this.refusals.has(path)||this.settled.
has(path)||this.rewrites.get(path)===MAX_REWRITES?!1:examinations.has(path)&&findings.some(each=>each.mendable||each.level==="error")}nextLayer(audited){let open=audited.
report.locks.filter(lock=>this.isOpen(lock,audited)).map(({path})=>path),lowest=open.filter(path=>!this.inputsOf(path,audited).some(input=>open.includes(input)));
return lowest.length>0?lowest:open}async fixOne(path,audited){let earlier=this.drafted.get(path);try{let{before,text}=await this.drafts.draft(path,audited);return text===
audited.examinations.get(path)?.evidence.lock.text?(this.settled.add(path),!1):(this.drafted.set(path,{before:earlier?.before??before,text}),this.rewrites.set(path,
(this.rewrites.get(path)??0)+1),!0)}catch(error){let refusal=refusalFor(path,error,audited.report.policy);return earlier?this.settled.add(path):this.refusals.set(
path,refusal),!1}}async fixInLayers(first){let last=first;for(let layer=this.nextLayer(last);layer.length>0;layer=this.nextLayer(last)){let changed=await filterAsync(
layer,path=>this.fixOne(path,last));if(changed.length!==0){last=await this.audit();for(let{path}of last.report.locks)this.inputsOf(path,last).some(each=>changed.
includes(each))&&(this.settled.delete(path),this.refusals.delete(path))}}return last}async keepPassing(last){let audited=await withNewReleasesChecked(last,this.
drafted,this.drafts),count=this.drafted.size;for(let path of[...this.drafted.keys()])try{let dropped=this.inputsOf(path,audited).find(each=>this.rewrites.has(each)&&
!this.drafted.has(each));if(dropped)throw new NotFixable(`the lock is generated from ${quote(dropped)}, which could not be fixed`);checkPasses(audited.examinations.
get(path)?.report??lockIn(audited.report,path),"the fixed lock")}catch(error){this.drafted.delete(path),this.refusals.set(path,refusalFor(path,error,audited.report.
policy))}return this.drafted.size===count?audited:this.keepPassing(await this.audit())}outcomeOfUnchanged(lock,{examinations}){let{path}=lock,examination=examinations.
get(path),passes=report=>verdictOf({locks:[report],findings:[]})==="pass",refusal=this.refusals.get(path);if(refusal)return passes(examination?.report??lock)?[]:
[refusal];if(passes(lock))return[];if(errorsIn(lock).length===0)return[{path,outcome:"unverified",reason:lock.unverified[0]?.reason,changes:[]}];let reason=`the\
 lock fails the audit with ${labelsOf(errorsIn(lock))}; follow the advice in the audit's report`;return[{path,outcome:"refused",reason,changes:[]}]}outcomesIn(last){
let fixed=[...this.drafted].map(([path,{before,text}])=>{let after=last.examinations.get(path)?.evidence.lock??readLock(path,Buffer.from(text),formatOf(before));
return{path,outcome:"mended",changes:diffLocks(before,after)}}),others=last.report.locks.filter(({path})=>!this.drafted.has(path));return[...fixed,...others.flatMap(
lock=>this.outcomeOfUnchanged(lock,last))].sort((a,b)=>compareText(a.path,b.path))}async contents(){let files=new TrackedFiles(this.drafts.revisions.head),contents=[
...this.drafted].map(async([path,{text}])=>{let before=Buffer.from(await files.bytes(path)??[]);return[path,{before,after:before.includes(`\r
`)?text.replaceAll(`
`,`\r
`):text}]});return new Map(await Promise.all(contents))}async run(secrets){let last=await this.keepPassing(await this.fixInLayers(await this.audit())),outcomes=redactAll(
this.outcomesIn(last),[...secrets]),locks=last.report.locks.map(withoutOffer);return{report:{...last.report,verdict:verdictAfter(last.report,outcomes),locks,mended:outcomes},
texts:await this.contents()}}};function fixLocks(revisions,options){return withServices(options,services=>new Fixer(new Drafts(revisions,options,services)).run(
services.credentials.secrets))}export{fixLocks};
