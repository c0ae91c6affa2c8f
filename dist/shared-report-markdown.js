import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{require_dataloader}from"./shared-dataloader.js";import{POLICY_PATH,RULES,ageText,allFindings,packagesOf,run,waiversIn}from"./shared-audit-audit.js";
import{LEVELS,SEVERITIES}from"./shared-registry-advisory.js";import{VERSION,count,listSome,oneLine,pLimit,quote,quoteSome,require_node_util,shorten}from"./shared-registry-http.js";
import{cached,compareText,groupBy,onlyIn,unique}from"./shared-collections.js";import{require_node_fs}from"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";import{LIMITS,UsageError,
mebibytes,messageOf}from"./shared-node-zlib.js";import{__commonJS,__require,__toESM}from"./shared-esbuild-runtime.js";var require_node_v8=__commonJS({"builtin:node:v8"(exports,module){module.exports=__require("node:v8")}});function plain(text){return oneLine(text).replaceAll("##[","# #[").replace(/^(\s*):(?=:)/,"$1: ")}function code(value){return`\`${plain(value).replaceAll("`","'").
replaceAll("\\|","\\ |")||" "}\``}var ACTIVE_WORD=/[@$]|#\w|:\/\/|www\.|gh-\d|:[\w+-]+:|(mailto|xmpp):|[0-9a-f]{7}/i;function escapeWords(text){return text.replace(
/\S+/g,word=>{if(!ACTIVE_WORD.test(word))return word.replace(/[\\*_~[\]<>&#!]/g,"\\$&");let closing=/[.,:;]$/.test(word)?word.slice(-1):"";return` ${code(word.slice(
0,word.length-closing.length))}${closing} `})}function prose(text){return plain(text).split("`").map((part,at)=>at%2===1?code(part):escapeWords(part)).join("").
replaceAll("``","` `")}var MAX_SENTENCE_LENGTH=1500,sentence=text=>prose(shorten(text,MAX_SENTENCE_LENGTH)),tableCell=markdown=>markdown.replaceAll("|","\\|");function codeBlock(language,text){
return[`\`\`\`${language}`,...text.trimEnd().split(`
`).map(line=>plain(line).replaceAll("`","'")),"```"]}function link(markdown,url){return`[${markdown}](${url.replace(/[^\w:/.#%=?~-]/gu,character=>[...Buffer.from(
character)].map(byte=>`%${byte.toString(16).padStart(2,"0")}`).join(""))})`}var encodePath=path=>path.split("/").map(part=>encodeURIComponent(part.replace(new RegExp(
"\\p{Cs}","gu"),"\uFFFD"))).join("/");function inertJson(value){let escaped=text=>text.replace(/[\s\S]/g,unit=>`\\u${unit.charCodeAt(0).toString(16).padStart(4,
"0")}`);return`${JSON.stringify(value,void 0,2).replace(/[\x7f-\x9f\p{Cf}\p{Zl}\p{Zp}]|#(?=#\[)/gu,escaped)}
`}function paragraphs(...blocks){return blocks.filter(block=>block.length>0).flatMap((block,at)=>at===0?block:["",...block])}function folded(summary,block){return block.
length>0?[`<details><summary>${summary}</summary>`,"",...block,"","</details>"]:[]}var STEPS=["added","downgraded","modified","major","minor","patch","upgraded","removed","marker only"];function stepOf({kind,step}){return kind==="upgraded"?step??
kind:kind}var RISKS=[({worstLevel})=>worstLevel==="error",({worstLevel})=>worstLevel==="warning",({kind})=>kind==="added",({aspects})=>aspects.includes("source")||
aspects.includes("hashes"),({kind})=>kind==="downgraded"],isRisky=row=>stepOf(row)==="major"||RISKS.some(test=>test(row)),isOnlyMarker=({kind,aspects,worstLevel})=>kind===
"modified"&&!worstLevel&&aspects.length>0&&aspects.every(aspect=>aspect==="marker"||aspect==="groups");function rankOf(row){if(isOnlyMarker(row))return RISKS.length+
1;let risk=RISKS.findIndex(test=>test(row));return risk>=0?risk:RISKS.length}function byRisk(a,b){return rankOf(a)-rankOf(b)||+!a.direct-+!b.direct||STEPS.indexOf(
stepOf(a))-STEPS.indexOf(stepOf(b))||compareText(a.package,b.package)}function rowsOf(report){let findings=allFindings(report),worstLevels=new Map(["warning","e\
rror"].flatMap(level=>findings.filter(finding=>finding.level===level).flatMap(packagesOf).map(name2=>[name2,level]))),changes=report.locks.flatMap(({path,changes:own})=>own.
map(change=>({...change,path})));return[...groupBy(changes,change=>JSON.stringify([change.package,change.kind,change.from,change.to,change.kind==="modified"&&change.
details])).values()].map(group=>({...group.find(({direct})=>direct)??group[0],paths:group.map(({path})=>path),worstLevel:worstLevels.get(group[0].package),hosts:group.
some(({hosts})=>hosts)?unique(group.flatMap(({hosts=[]})=>hosts)):void 0,details:unique(group.flatMap(({details:details2})=>details2)),aspects:unique(group.flatMap(
({aspects})=>aspects))})).sort(byRisk)}function tally(rows,labelOf,remark){return[...groupBy(rows,labelOf)].sort(([a],[b])=>STEPS.indexOf(a)-STEPS.indexOf(b)).map(
([label,group])=>`${group.length} ${label}${remark?.(group)??""}`).join(", ")}function whatChanged(row){return[...row.kind==="modified"&&row.aspects.length>0?[]:
[stepOf(row)],...row.kind==="added"?[]:row.aspects].join(", ")}function ageOf({released,to,kind},report){return released?ageText((Date.parse(report.time)-Date.parse(
released))/1e3):to.length>0&&kind!=="modified"&&report.mode!=="diff"?"unknown":""}function viaOf({direct,via=[]}){return direct?"direct":quoteSome(via,2)}var ROWS_UNFOLDED=12,name=text=>code(shorten(text,100)),names=(list=[],max)=>prose(quoteSome(list,max));function packageCell(row){let mark=row.worstLevel?`${{error:"\
\u274C",warning:"\u26A0\uFE0F"}[row.worstLevel]} `:"",label=row.url?link(name(row.package),row.url):name(row.package);return mark+(row.direct?`**${label}**`:label)}
function publisherCell({publisher,compare}){if(!publisher)return"";let build=[publisher.workflow,publisher.commit?.slice(0,7)].filter(Boolean).join(" at ");return[
name(publisher.name)+(compare?` ${link("diff",compare)}`:""),...build?[`<sub>${name(build)}</sub>`]:[]].join("<br>")}function changeTable(rows,report,max){let isInEveryLock=({
paths})=>paths.length===report.locks.length,everyLock=rows.every(isInEveryLock)?"":"all",used=[["Package",packageCell],["From",row=>names(row.from,1/0)],["To",row=>names(
row.to,1/0)],["Change",whatChanged],["Host",row=>names(row.hosts)],["Via",row=>prose(viaOf(row))],["Age",row=>ageOf(row,report)],["License",({license})=>license?
name(license):""],["Attested by",publisherCell],["Fixes",row=>names(row.fixed,2)],["Lock",row=>isInEveryLock(row)?everyLock:names(row.paths,2)]].filter(([,cell])=>rows.
some(row=>cell(row)!=="")),line=cells=>`| ${cells.join(" | ")} |`,heading=[line(used.map(([title])=>title)),line(used.map(()=>"---"))],table=part=>part.length===
0?[]:[...heading,...part.map(row=>line(used.map(([,cell])=>tableCell(cell(row)))))],isOpen=(row,at)=>isRisky(row)||at<ROWS_UNFOLDED&&!isOnlyMarker(row),shown=rows.
slice(0,max),open=shown.filter(isOpen),rest=onlyIn(shown,open),omitted=rows.slice(max),noun=open.length>0?"more change":"change",kindOf=row=>isOnlyMarker(row)?"\
marker only":stepOf(row),more=part=>`${count(part.length,noun)}: ${tally(part,kindOf)}`;return paragraphs(table(open),folded(more(rest),table(rest)),omitted.length>
0?[`\u2026 and ${more(omitted)}.`]:[])}function acceptLines({findings,unverified}){return[...findings.error.flatMap(finding=>finding.acceptable?{id:finding.id,about:[finding.rule,finding.package].filter(
Boolean).join(" ")}:[]),...unverified.flatMap(({ids,subject})=>ids.map(id=>({id,about:subject.replaceAll("`","")})))].map(({id,about})=>({command:`/pylock-audit\
 accept ${id} <reason>`,about}))}function invitationToAccept(reader){return`If these are expected, a maintainer can accept them by commenting, one command per l\
ine${reader==="bot"?"":", and then re-running this job"}:`}var import_node_util=__toESM(require_node_util(),1);var isDrift=({rule})=>RULES.find(({id})=>id===rule)?.fixing==="pins",isInheritedDrift=finding=>finding.inherited===!0&&isDrift(finding),hasBlockingDrift=({findings})=>findings.
some(finding=>finding.level==="error"&&isDrift(finding));function inheritedDriftText({path,findings}){let byRule2=[...groupBy(findings.filter(isInheritedDrift),
({rule})=>rule)].map(([rule,group])=>({rule,amount:unique(group.flatMap(packagesOf)).length||group.length}));if(byRule2.length===0)return;let total=byRule2.reduce(
(sum,{amount})=>sum+amount,0),kinds=byRule2.map(({rule,amount})=>`${amount} ${rule}`).join(", ");return`${quote(path)} has ${count(total,"difference")} from its\
 inputs that the base branch had too (${kinds}). The JSON report lists each.`}function whyDriftPasses({findings}){let drifts=findings.filter(finding=>isDrift(finding)||
finding.rule==="record-changed");return findings.some(({level})=>level==="error")||drifts.some(({level})=>level==="warning")?"":drifts.length>0&&drifts.every(isInheritedDrift)?
", as on the base branch":", in ways that the policy or a maintainer allows"}var MAX_SEPARATE_ADVISORIES=2;function collapsed(group){let rank=({severity})=>severity?SEVERITIES.indexOf(severity):-1,names2=group.toSorted((a,b)=>rank(b)-rank(
a)).map(({advisory="",severity})=>severity?`${advisory} (${severity})`:advisory);return{...group[0],message:`${quote(subjectOf(group[0]))} is affected by ${group.
length} advisories: ${quoteSome(names2,5)}.`,advice:[{scope:"",text:"Upgrade the package. The JSON report has each advisory's summary and fixed versions."}]}}function adviceIn(copies){
let byText=[...groupBy(copies,({fix})=>fix)];return byText.map(([text,group])=>({scope:byText.length>1?` for ${quoteSome(unique(group.flatMap(({path})=>path??[])))}`:
"",text}))}function shownFindings(report){let once=[...groupBy(allFindings(report),({id,level,message:message2})=>`${id} ${level} ${message2}`).values()].map(copies=>({
...copies[0],places:copies.flatMap(({path,line})=>path===void 0?[]:{path,line}),advice:adviceIn(copies)}));return[...groupBy(once,finding=>finding.rule==="known\
-vulnerability"&&!(finding.level==="error"&&finding.acceptable)?`${finding.package} ${finding.version} ${finding.level}`:finding).values()].flatMap(group=>group.
length<=MAX_SEPARATE_ADVISORIES?group:collapsed(group))}var CHECK_NAMES={lock:"every check",index:"index check",attestation:"attestation check",relock:"re-lock",
commit:"commit check"};function subjectOfGaps(gaps){let packages=unique(gaps.flatMap(gap=>gap.package??[])),locks=quoteSome(unique(gaps.map(({path})=>path))),checks=unique(
gaps.map(({check})=>CHECK_NAMES[check])).join(", ");return`${packages.length>0?`${quoteSome(packages)} in `:""}${locks} (${checks})`}function shownGaps(report){
let gaps=report.locks.flatMap(({path,unverified})=>unverified.map(gap=>({...gap,path})));return[...groupBy(gaps,({origin,code:code2,retry,reason,fix,accepted})=>JSON.
stringify([origin===void 0?reason:[origin,code2,retry],fix,accepted])).values()].map(group=>{let[{reason,fix,accepted,retry}]=group,subject=subjectOfGaps(group),
ids=unique(group.flatMap(({id})=>id??[])),waivers=unique(group.flatMap(({waiver})=>waiver??[]));return{subject,text:`${subject}: ${reason}.`,fix,ids,waivers,isTransient:retry===
"later",accepted}})}function gapOfProblem(problem){return{subject:"the audit",text:`${problem}.`,fix:"Correct the problem, or wait if it is an outage, then run \
the audit again.",ids:[],waivers:[],isTransient:!0}}function relockText(locks){let[first]=locks,{path,relock}=first,isOne=locks.length===1,results={reproduced:"\
reproduced by re-locking",drifted:`${isOne?"differs":"differ"} when re-locked${whyDriftPasses(first)}`,skipped:"not re-locked",unverified:"could not be fully re\
-locked"};return`${isOne?quote(path):count(locks.length,"lock")} ${results[relock]}`}function coverageLine(report){let notChecked=report.notChecked?[`Not checke\
d: ${quoteSome(report.notChecked,10)}`]:[];if(report.mode==="diff"||report.locks.length===0)return notChecked.join();let sum=key=>report.locks.reduce((total,{coverage})=>total+
coverage[key],0),stateOf=lock=>lock.relock==="drifted"?whyDriftPasses(lock):lock.relock,states=[...groupBy(report.locks,stateOf).values()].map(relockText),root={
tuf:" (trust root from TUF)",bundled:" (bundled trust root; TUF was not reached)",file:" (custom trust root)"},inferred=report.locks.length===1?report.locks[0]?.
recipe?.inferred:void 0,withoutData=sum("releases")-sum("advisories"),files=[`${sum("matched")} of ${count(sum("files"),"file")} matched against the index`,...sum(
"downloaded")>0?[`${sum("downloaded")} downloaded and hashed`]:[],`${sum("attested")} attested${report.trustRoot?root[report.trustRoot]:""}`,...sum("wheels")>0?
[`${sum("wheelsRead")} of ${count(sum("wheels"),"new wheel")} checked for start-up code`]:[]];return[...sum("files")>0?files:["No new file to check"],...states,
...inferred?.length?[`inferred ${quote(inferred.join("; "))}`]:[],...withoutData>0?[`no vulnerability data for ${count(withoutData,"release")}`]:[],...notChecked].
join(" \xB7 ")}function majorsAmong(rows){let majors=rows.filter(row=>stepOf(row)==="major").length;return majors>0?` (${majors} major)`:""}function headlineOf(report,findings,rows){
let changes=tally(rows,({kind})=>kind,majorsAmong)||(report.locks.length>0?"no package changed":!report.notChecked&&"no audited lock is affected");if(report.mode===
"diff")return changes||"";if(report.problem)return"could not run";let counts=["error","warning"].flatMap(level=>findings[level].length>0?count(findings[level].length,
level):[]);return[{pass:"passed",fail:"failed",incomplete:"could not verify everything"}[report.verdict]+(counts.length>0?`${report.verdict==="incomplete"?";":"\
 with"} ${counts.join(" and ")}`:""),report.mode==="whole"?`full audit of ${count(report.locks.length,"lock")}`:changes,report.notChecked&&`${count(report.notChecked.
length,"file")} not checked`].filter(Boolean).join(" \xB7 ")}function digestOf(report){let shown=shownFindings(report),of=level=>shown.filter(finding=>finding.level===
level),findings={error:of("error"),warning:of("warning"),note:of("note")},rows=rowsOf(report),gaps=shownGaps(report),notes=report.locks.flatMap(({path,replaces,
recipe,notes:own})=>[...replaces?[`${quote(path)} was compared with ${quote(replaces)}, which it replaces.`]:[],...recipe?.inferred.length&&report.locks.length>
1?[`Inferred for ${quote(path)}: ${quote(recipe.inferred.join("; "))}.`]:[],...own.map(note=>report.locks.length>1?`${quote(path)}: ${note}`:note)]);return{headline:headlineOf(
report,findings,rows),findings,unverified:report.problem?[gapOfProblem(report.problem)]:gaps.filter(({accepted})=>!accepted),acceptedGaps:gaps.filter(({accepted})=>accepted),
rows,coverage:coverageLine(report),notes}}function fixOutcomeText({path,outcome,reason}){return outcome==="mended"?`Fixed ${quote(path)}.`:`Left ${quote(path)} \
unchanged: ${reason}.`}var subjectOf=finding=>[finding.package,finding.version].filter(Boolean).join(" "),byRule=findings=>[...groupBy(findings,({rule})=>rule).
values()],sharedAdvice=([first,...rest])=>rest.every(({advice})=>(0,import_node_util.isDeepStrictEqual)(advice,first.advice))?first.advice:[];var MAX_IN_FULL={error:5,warning:3,note:1/0},MAX_PLACES=3,MAX_ADVICE=5,MAX_NAMES=100;function placesOf({places},{filesUrl}){return places.slice(0,MAX_PLACES).map(
({path,line})=>{let label=code(shorten(path,200)+(line&&line>1?`:${line}`:""));return filesUrl?link(label,`${filesUrl}/${encodePath(path)}${line?`#L${line}`:""}`):
label}).join(", ")+(places.length>MAX_PLACES?` and ${places.length-MAX_PLACES} more`:"")}var ruleTitle=(rule,{rulesUrl})=>`**${rulesUrl?link(rule,`${rulesUrl}#${rule}`):
rule}**`,acceptedLine=accepted=>accepted?[`Accepted by ${code(accepted.by)}: ${code(shorten(accepted.reason,400))}`]:[];function fixLines({level},advice){if(level===
"note")return[];let lines=advice.slice(0,MAX_ADVICE).map(({scope,text})=>`**Fix${sentence(scope)}:** ${sentence(text)}`);return advice.length>MAX_ADVICE?[...lines,
"The log has the commands for the other locks."]:lines}function findingText(finding,links,has){let{rule,level,expected,found,url}=finding,title=[subjectOf(finding)&&
`**${code(shorten(subjectOf(finding),200))}**`,has.rule&&ruleTitle(rule,links),placesOf(finding,links)],hasValues=level!=="note"&&expected!==void 0&&found!==void 0;
return[title.filter(Boolean).join(" \xB7 "),sentence(finding.message),...hasValues?[`Expected ${code(shorten(expected,400))}`,`Found ${code(shorten(found,400))}`]:
[],...url&&level!=="note"?[link("Download the file",url)]:[],...fixLines(finding,has.fix?finding.advice:[]),...acceptedLine(finding.accepted)].join("<br>")}var indented=block=>block.
map(line=>line&&`  ${line}`);function ruleItem(group,links){let[first]=group;if(group.length===1)return[`- ${findingText(first,links,{rule:!0,fix:!0})}`];let advice=sharedAdvice(
group),items=group.map(finding=>`- ${findingText(finding,links,{rule:!1,fix:advice.length===0})}`),isMany=group.length>MAX_IN_FULL[first.level],subjects=unique(
group.flatMap(finding=>subjectOf(finding)||packagesOf(finding))),summary=RULES.find(({id})=>id===first.rule)?.summary,names2=listSome(subjects.map(subject=>code(
shorten(subject,100))),MAX_NAMES);return[`- ${[`${ruleTitle(first.rule,links)} \xB7 ${summary}`,...isMany&&names2?[names2]:[],...fixLines(first,advice)].join("<\
br>")}`,...indented(isMany?["",...folded(count(group.length,"finding"),items)]:items)]}function findingList(findings,links,max){let rest=findings.length>max?[`-\
 \u2026 and ${findings.length-max} more`]:[];return paragraphs(...byRule(findings.slice(0,max)).map(group=>ruleItem(group,links)),rest)}var MAX_GAPS=50,MAX_ACCEPT_LINES=50,ALLOWANCES=[{details:1/0,rows:1/0,warnings:1/0,errors:1/0},{details:20,rows:1/0,warnings:1/0,errors:1/0},...[1/0,300,150,50,
ROWS_UNFOLDED,0].map(rows=>({details:0,rows,warnings:1/0,errors:1/0})),...[200,50,10,0].map(warnings=>({details:0,rows:0,warnings,errors:1/0})),...[1e3,300,100,
60,30,10,3,0].map(errors=>({details:0,rows:0,warnings:0,errors}))],section=(title,list)=>list.length>0?paragraphs([`**${title}**`],list):[];function gapList(gaps,max){
let items=gaps.slice(0,max).map(({text,fix,accepted})=>{let outcome=accepted?acceptedLine(accepted):[`**Fix:** ${sentence(fix)}`];return`- ${[sentence(text),...outcome].
join("<br>")}`});return gaps.length>max?[...items,`- \u2026 and ${gaps.length-max} more`]:items}function suggestedCommands(digest,reader,max){let{findings,unverified}=digest,
lines=acceptLines(digest).slice(0,Math.min(max,MAX_ACCEPT_LINES)).map(({command,about})=>`- ${code(command)} for ${code(shorten(about,100))}`),isFixable=[...findings.
error,...findings.warning].some(({mendable})=>mendable),hasOutage=unverified.some(({ids,isTransient})=>isTransient&&ids.length===0);return paragraphs(reader==="\
bot"&&isFixable?["A maintainer can comment `/pylock-audit fix` to fix the lock."]:[],reader==="bot"&&hasOutage?["If the cause is an outage, comment `/pylock-aud\
it verify` once it is over."]:[],lines.length>0?[invitationToAccept(reader),...lines]:[])}function details({findings,unverified,rows,notes},report,options,max){
if(max===0)return[];let items=[...[...report.locks.flatMap(lock=>inheritedDriftText(lock)??[]),...notes].map(note=>`- Note: ${sentence(note)}`),...rows.flatMap(
row=>row.details.map(detail=>`- ${code(row.package)}: ${sentence(detail)}`))],drifts=report.locks.filter(hasBlockingDrift).map(({path,drift=""})=>{let patch=drift.
split(`
`,Math.min(max*5,1073741824)).join(`
`);return drift?paragraphs([`What re-locking changes in ${code(path)}:`],codeBlock("diff",patch)):[]}),waivers=[...waiversIn([...findings.error,...findings.warning].
filter(({waiver})=>waiver).slice(0,max)),...unverified.flatMap(gap=>gap.waivers).slice(0,max)],invitation=`To waive a finding, add its entry to ${code(report.policy??
POLICY_PATH)} on the base branch:`;return paragraphs(findingList(findings.note.filter(finding=>!finding.accepted&&!isInheritedDrift(finding)),options,max),[...items.
slice(0,max),...items.length>max?[`- \u2026 and ${items.length-max} more`]:[]],...drifts,waivers.length>0?paragraphs([invitation],codeBlock("toml",waivers.join(
`

`))):[])}function fixOutcomes({mended}){return mended?.length===0?["Nothing to fix."]:paragraphs(...(mended??[]).map(lock=>paragraphs([sentence(fixOutcomeText(lock))],
lock.table?codeBlock("toml",lock.table):[])))}function compose(report,digest,options,allowance){let{error,warning,note}=digest.findings,icon=report.mode==="diff"?
"":`${{pass:warning.length>0?"\u26A0\uFE0F":"\u2705",fail:"\u274C",incomplete:"\u2754"}[report.verdict]} `,accepted=note.filter(finding=>finding.accepted),cut=`\
This summary was shortened to fit. ${options.fullReportUrl?`The rest is in ${link("the run",options.fullReportUrl)}.`:"The rest is in the JSON report."}`;return`${paragraphs(
[`### ${icon}pylock-audit${report.mode==="diff"?":":""} ${digest.headline}${report.commit?` \xB7 ${code(report.commit.slice(0,7))}`:""}`],fixOutcomes(report),options.
notice?[`> ${sentence(options.notice)}`]:[],section("Blocking",findingList(error,options,allowance.errors)),section("Could not be verified",gapList(digest.unverified,
Math.min(allowance.errors,MAX_GAPS))),report.verdict==="incomplete"&&!report.problem&&error.length===0?["No errors were found, but the audit cannot pass until e\
verything is verified."]:[],options.commandReader&&!report.problem?suggestedCommands(digest,options.commandReader,allowance.errors):[],section("Warnings",findingList(
warning,options,allowance.warnings)),section("Accepted",paragraphs(findingList(accepted,options,allowance.warnings),gapList(digest.acceptedGaps,allowance.warnings))),
changeTable(digest.rows,report,allowance.rows),digest.coverage?[sentence(digest.coverage)]:[],folded("Details",details(digest,report,options,allowance.details)),
allowance===ALLOWANCES[0]?[]:[cut]).join(`
`)}
`}function renderMarkdown(report,options={}){let digest=digestOf(report),text="";for(let allowance of ALLOWANCES)if(text=compose(report,digest,options,allowance),
Buffer.byteLength(text)<=(options.maxBytes??1/0))break;return text}var MAX_PER_LEVEL=8,MAX_MESSAGE_LENGTH=4e3;function findingText2(finding){let{expected,found,url}=finding,values=expected!==void 0&&found!==void 0?[`Expected: ${expected}`,
`Found: ${found}`]:[],download=url?[`Download: ${url}`]:[];return[[subjectOf(finding),finding.message].filter(Boolean).join(": "),...values,...download,`Fix: ${finding.
fix}`].map(plain).join(`
`)}function annotationsOf(report){let unverified=digestOf(report).unverified.map(({text,fix})=>({level:"warning",title:"Could not be verified",message:[text,`Fi\
x: ${fix}`].map(plain).join(`
`)}));return["error","warning"].flatMap(level=>{let findings=allFindings(report).filter(finding=>finding.level===level),all=[...level==="warning"?unverified:[],
...findings.map(finding=>({level,title:finding.rule,message:findingText2(finding),file:finding.path&&plain(finding.path),line:finding.line}))],rest=all.length>MAX_PER_LEVEL?
[{level,title:"pylock-audit",message:`${count(all.length-MAX_PER_LEVEL,`more ${level}`)} in the job summary.`}]:[];return[...all.slice(0,MAX_PER_LEVEL),...rest].
map(annotation=>({...annotation,message:shorten(annotation.message,MAX_MESSAGE_LENGTH)}))})}var message=text=>({text:text.replace(/[\\[\]]/g,"\\$&").replace(/[{}]/g,"$&$&")});function renderSarif(report){let rules=RULES.map(({id,summary,level})=>({id,shortDescription:{
text:summary},fullDescription:{text:`${summary}. Its default level is ${level}.`},help:{text:`Each finding says what to do about it. The section ${id} of pylock\
-audit's docs/rules.md explains the risk.`},defaultConfiguration:{level}})),results=allFindings(report).map(finding=>{let path=finding.path??report.locks[0]?.path??
".";return{ruleId:finding.rule,ruleIndex:rules.findIndex(({id})=>id===finding.rule),level:finding.level,message:message(findingText2(finding)),locations:[{physicalLocation:{
artifactLocation:{uri:encodePath(path)},region:{startLine:finding.line??1}}}],partialFingerprints:{"findingId/v1":finding.id,primaryLocationLineHash:`${finding.
id.slice(0,16)}:1`}}}),notifications=report.locks.flatMap(({path,unverified})=>unverified.filter(({accepted})=>!accepted).map(gap=>({level:"warning",message:message(
plain(`${path}, ${gap.package??gap.check}: could not be verified: ${gap.reason}. Fix: ${gap.fix}`))})));report.problem&&notifications.push({level:"error",message:message(
plain(report.problem))});let invocations=[{executionSuccessful:notifications.length===0,toolExecutionNotifications:notifications}];return inertJson({$schema:"ht\
tps://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pylock-audit",version:VERSION,rules}},invocations,results}]})}var COLORS={error:31,warning:33,note:2,unverified:35,pass:32,fail:31,incomplete:35},MAX_COLUMN_WIDTH=40,placesOf2=({places})=>places.map(({path,line})=>line?`${path}\
:${line}`:path).join(", "),indented2=lines=>lines.map(line=>plain(`  ${line}`)),acceptedLine2=accepted=>accepted?[`Accepted by ${accepted.by}: ${accepted.reason}`]:
[];function factLines({message:message2,expected,found,url,accepted}){let values=expected!==void 0&&found!==void 0?[`expected  ${expected}`,`found     ${found}`]:
[];return[message2,...values,...url?[`download  ${url}`]:[],...acceptedLine2(accepted)]}function waiverLines(waivers,{policy}){return waivers.length>0?[`Or waiv\
e it in ${policy}:`,...indented2(waivers.join(`

`).split(`
`))]:[]}function ruleLines(group,earlier,report,paint){let[{level,rule}]=group,titleOf=finding=>[subjectOf(finding),placesOf2(finding)].filter(Boolean),fixLines2=advice=>level===
"note"?[]:advice.map(({scope,text})=>`Fix${scope}: ${text}`),shared=sharedAdvice(group),one=finding=>[titleOf(finding).join("  "),...indented2([...factLines(finding),
...fixLines2(shared.length>0?[]:finding.advice)])],waivers=onlyIn(waiversIn(group),waiversIn(earlier));return[`${paint(level,level)} ${plain([rule,...group.length===
1?titleOf(group[0]):[]].join("  "))}`,...indented2(group.length===1?factLines(group[0]):group.flatMap(one)),...indented2([...fixLines2(shared),...waiverLines(waivers,
report)])]}function changeLines(rows,report){let cells=rows.map(row=>[row.package,row.kind==="modified"&&row.from.join()===row.to.join()?row.to.join(", "):[row.
from,row.to].filter(side=>side.length>0).map(side=>side.join(", ")).join(" -> "),whatChanged(row),row.hosts?`from ${row.hosts.join(", ")}`:"",row.direct||!row.via?.
length?viaOf(row):`via ${viaOf(row).replaceAll("`","")}`,ageOf(row,report)&&`age ${ageOf(row,report)}`,row.publisher?["attested by",row.publisher.name,row.publisher.
workflow,row.publisher.commit?.slice(0,7)].filter(Boolean).join(" "):"",row.license?`license ${row.license}`:"",row.fixed?`fixes ${row.fixed.join(", ")}`:"",row.
paths.length<report.locks.length?`in ${row.paths.join(", ")}`:""]),widths=(cells[0]??[]).map((_,column)=>cells.reduce((widest,row)=>Math.max(widest,Math.min(MAX_COLUMN_WIDTH,
row[column]?.length??0)),0));return rows.flatMap((row,at)=>[`  ${(cells[at]??[]).flatMap((cell,column)=>widths[column]?cell.padEnd(widths[column]):[]).join("  ")}`.
trimEnd(),...[...row.details,...row.compare?[`source changes: ${row.compare}`]:[]].map(detail=>`      ${detail}`)])}function fixOutcomeLines(lock,report){let rows=lock.
changes.map(change=>({...change,paths:[lock.path],worstLevel:void 0,via:void 0})),table=indented2(lock.table?.split(`
`)??[]);return[fixOutcomeText(lock),...table,...changeLines(rows,{...report,mode:"diff",locks:[]})].map(plain)}function acceptBlock(digest,reader){let lines=acceptLines(
digest).map(({command,about})=>`${command}  for ${about}`);return lines.length>0?[invitationToAccept(reader),...indented2(lines)]:[]}function renderText(report,color=!1,commandReader){
let paint=(kind,text)=>color?`\x1B[${COLORS[kind]}m${text}\x1B[0m`:text,digest=digestOf(report),{headline,findings,unverified,acceptedGaps,rows,coverage,notes}=digest,
groups=LEVELS.flatMap(level=>byRule(findings[level])),ofLevel=level=>groups.flatMap((group,at)=>group[0].level===level?[ruleLines(group,groups.slice(0,at).flat(),
report,paint)]:[]);return`${[report.mended?.length===0?["Nothing to fix."]:[],...(report.mended??[]).map(lock=>fixOutcomeLines(lock,report)),[paint(report.verdict,
`pylock-audit${report.mode==="diff"?":":""} ${headline}`)+(report.commit?` \xB7 ${report.commit.slice(0,7)}`:"")],...ofLevel("error"),[...unverified,...acceptedGaps].
flatMap(({text,fix,waivers,accepted})=>[`${paint("unverified","unverified")} ${plain(text)}`,...indented2(accepted?acceptedLine2(accepted):[`Fix: ${fix}`,...waiverLines(
waivers,report)])]),commandReader?acceptBlock(digest,commandReader):[],...ofLevel("warning"),...ofLevel("note"),changeLines(rows,report).map(plain),...report.locks.
map(({drift})=>drift?.trimEnd().split(`
`).map(line=>plain(`  ${line}`))??[]),[...notes,...coverage?[coverage]:[]].map(plain)].filter(block=>block.length>0).map(block=>block.join(`
`)).join(`

`)}
`}var import_node_v8=__toESM(require_node_v8(),1),PLAIN_WASM="--no-wasm-tier-up --no-wasm-dynamic-tiering",FLAGS={11:"--interrupt-budget=1000000 --semi-space-grow\
th-factor=8",12:"--invocation-count-for-turbofan=20000 --semi-space-growth-factor=8",13:"--invocation-count-for-turbofan=20000 --semi-space-growth-factor=1 --he\
ap-growing-percent=50"};function tuneEngine(){let flags=FLAGS[process.versions.v8.split(".")[0]??""];flags&&(0,import_node_v8.setFlagsFromString)(`${flags} ${PLAIN_WASM}`)}var import_node_fs=__toESM(require_node_fs(),1);function readNamedFile(path,what){try{if((0,import_node_fs.statSync)(path).size>LIMITS.fileBytes)throw new Error(`the file is larger than the limit of ${mebibytes(
LIMITS.fileBytes)}`);return(0,import_node_fs.readFileSync)(path)}catch(error){throw new UsageError(`${what} ${quote(path)} cannot be read: ${messageOf(error).replace(
/^\w+: |, \w+( '.*')?$/g,"")}`)}}var import_dataloader=__toESM(require_dataloader(),1);var GIT_SECONDS=120,BLOBS_PER_PROCESS=100;function kindOfMode(mode){return mode==="120000"?"symlink":mode==="160000"?"submodule":"file"}var Git=class _Git{root;program;blobs=new import_dataloader.default(
ids=>this.readBlobs(ids),{maxBatchSize:BLOBS_PER_PROCESS});commits=new Map;limit=pLimit(8);constructor(program,root){this.program=program,this.root=root}static async open(program,folder){
let{status,stdout,stderr}=await new _Git(program,folder).attempt(["rev-parse","--show-toplevel"]);if(status===0)return new _Git(program,stdout.toString().replace(
/\r?\n$/,""));if(!/not a git repository/.test(stderr))throw new UsageError(`git cannot open the repository: ${stderr.trim()}`)}attempt(args,input){let options={
cwd:this.root,env:{...process.env,LC_ALL:"C"},seconds:GIT_SECONDS,input};return this.limit(()=>run(this.program,["--no-replace-objects","-c","core.fsmonitor=fal\
se",...args],options))}async output(args,input){let{status,stdout,stderr}=await this.attempt(args,input);if(status!==0)throw new UsageError(`git ${args[0]} fail\
ed: ${stderr.trim()}`);return stdout}async readBlobs(ids){let output=await this.output(["cat-file","--batch"],`${ids.join(`
`)}
`),position=0;return ids.map(id=>{let start=output.indexOf(`
`,position)+1,[,type,size]=output.toString("latin1",position,start).trim().split(" ");if(type!=="blob")throw new UsageError(`git cannot read the file with the i\
d ${quote(id)}; fetch it, or repair the repository`);return position=start+Number(size)+1,output.subarray(start,position-1)})}async resolve(ref){let{status,stdout}=await this.
attempt(["rev-parse","--verify","--quiet","--end-of-options",`${ref}^{commit}`]);if(status!==0)throw new UsageError(`${quote(ref)} is not a commit in this repos\
itory; fetch it, or check the spelling`);return stdout.toString().trim()}async mergeBase(a,b){if(a===b)return a;let{status,stdout}=await this.attempt(["merge-ba\
se",a,b]);if(status!==0)throw new UsageError("the base and the change share no history; in a shallow clone, run `git fetch --unshallow`");return stdout.toString().
trim()}async workingPaths(){let rows=(await this.output(["ls-files","-z","-t","--stage","--others","--exclude-standard"])).toString().split("\0").map(row=>/^(?:\? |. (\d+) (\w+) \d\t)(.*)$/s.
exec(row)).filter(match=>match!==null);return{paths:rows.map(([,,,path=""])=>path),submodules:new Map(rows.filter(([,mode])=>mode==="160000").map(([,,id="",path=""])=>[
path,id]))}}snapshot(commit){return cached(this.commits,commit,async()=>{let entries=new Map;for(let row of(await this.output(["ls-tree","-r","-z","--long","--f\
ull-tree",commit])).toString().split("\0")){let[,mode,id,size,path]=/^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(row)??[];mode&&path&&entries.set(path,{kind:kindOfMode(
mode),id,size:Number(size)||0})}return{commit,entries,load:(_path,{id=""})=>this.blobs.load(id)}})}};export{plain,prose,codeBlock,inertJson,paragraphs,digestOf,fixOutcomeText,subjectOf,renderMarkdown,annotationsOf,renderSarif,renderText,tuneEngine,readNamedFile,
kindOfMode,Git};
