import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{Audit,diffLocks,formatOf,packagesOf,pathWord,readLock,shellWord,withConflictsAsFixable,withServices}from"./shared-audit-audit.js";var isFixable=({mendable,level})=>mendable===!0&&level!=="note";function withoutOffer(lock){return{...lock,findings:lock.findings.map(finding=>({...finding,mendable:void 0}))}}
function withOffer(lock,command){let offer=`\`${command}\` can fix this too, and runs none of the branch's code.`,offered=finding=>({...finding,fix:`${finding.fix}\
 ${offer}`});return{...lock,findings:lock.findings.map(finding=>isFixable(finding)?offered(finding):finding)}}async function canFix(path,audited,drafts){let draft=await drafts.
draft(path,audited).catch(()=>{}),examination=audited.examinations.get(path);if(!draft||!examination||draft.text===examination.evidence.lock.text)return!1;if(!examination.
evidence.lock.readable)return!0;let after=readLock(path,Buffer.from(draft.text),formatOf(draft.before)),changed=diffLocks(draft.before,after).map(change=>change.
package),{findings,unverified}=examination.report,isGone=finding=>packagesOf(finding).some(name=>changed.includes(name));return findings.every(finding=>finding.
level!=="error"||finding.mendable||isGone(finding))&&unverified.every(gap=>gap.accepted||changed.includes(gap.package??""))}function fixCommand({paths},baseName){
return["pylock-audit fix",...paths.filter(path=>path!==".").map(pathWord),...baseName===void 0?[]:[`--base ${shellWord(baseName)}`]].join(" ")}function auditWithOffers(revisions,options,baseName){
return withServices(options,async services=>{let run=new Audit(revisions,options,services),report=await withConflictsAsFixable(await run.run(),run),audited={texts:new Map,
report,examinations:run.examinations},locks=report.locks.map(async lock=>{if(!lock.findings.some(isFixable))return withoutOffer(lock);let{Drafts}=await import("./fix-drafts.js");
return await canFix(lock.path,audited,new Drafts(revisions,options,services))?withOffer(lock,fixCommand(options,baseName)):withoutOffer(lock)});return{...report,
locks:await Promise.all(locks)}})}export{withoutOffer,fixCommand,auditWithOffers};
