import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{Audit,DIRECT,PinnedGraph,RULES,Reading,THE_POLICY,TrackedFiles,Walk,allDependencies,allRequirements,allowsFile,and,anywhere,asConflict,asRequirement,canInstall,
canonicalText,chosenNames,chosenSelectors,comesFromIndex,comparisonsOf,conditionOf,conflictingHashes,covers,cutoffOf,describeCondition,describePlan,describeSelector,
entriesByName,environmentsOf,errorsIn,fileKey,fileLimitIn,fixableSides,formatMarker,formatOf,gatingExtras,hasViaOnOneLine,hashesText,haveSameBytes,holdsOneSelection,
isAbsolutePath,isInclude,isOptionLine,isPossible,isRemote,isTable,listAt,listingsOf,loadLock,lockSettings,lockerOf,lowestPython,mainOf,markerOf,minorOf,misfitOf,
or,originsIn,originsOf,overlaps,packagesOf,parseCondition,parseMarker,parseToml,partsOf,pickKeys,pinnedVersion,pythonsOf,readPin,releaseFiles,releaseKey,requirementsIn,
resolvePath,roughLines,sameSelector,sameWithin,selected,sha256Of,stringAt,stringify,stringsAt,tablesAt,timeText,underAnySelection,underSelection,withConflictsAsFixable,
withMinorVersions,withTexts,withVia,within,withoutBounds}from"./shared-audit-audit.js";import{compareVersions,highestVersion,normalizeName,platformFlag,platformVariables,
platformsOfTag,wheelTagsOf}from"./shared-registry-advisory.js";import{indexKey,quote,quoteSome,require_node_util,urlFilename}from"./shared-registry-http.js";import{
cached,compareText,groupBy,unique,uniqueBy}from"./shared-collections.js";import{require_node_path}from"./shared-node-path.js";import{InputError,asGap,isGap}from"./shared-node-zlib.js";
import{__toESM}from"./shared-esbuild-runtime.js";var NotFixable=class extends Error{policyLines;constructor(message,policyLines){super(message),this.policyLines=policyLines}};function scopeOf({evidence:{lock,relock}}){
return relock?.redo?.plan.scope??{kind:"universal",domain:and(lock.pythons,lock.environments)}}function pythonsOfTag({python,abi}){let[,kind,major,minor]=/^([a-z]+)(\d)(\d*)$/.exec(python)??[];return major!=="3"?major===void 0:!minor||abi.startsWith("abi3")?
!0:parseCondition(`python_version ${kind==="py"?">=":"=="} '3.${minor}'`)}function platformsOf({platform}){let machines=platformsOfTag(platform).map(each=>{let{
sys_platform:system,platform_machine:machine=""}=platformVariables(each),spellings=unique([machine,each.arch]).map(spelling=>`platform_machine == '${spelling}'`);
return parseCondition(`sys_platform == '${system}' and (${spellings.join(" or ")})`)});return machines.length===0||or(...machines)}var isForMusl=({platform})=>platform.
startsWith("musllinux");function suitsMachine(tag,{platform,python},isMusl){let interpreter={implementation:"cp",minor:Number(python.split(".")[1]),isFreeThreaded:!1,
systemVersion:1/0};return canInstall(tag,{...interpreter,platform,family:isMusl?"musl":""})}function bestWheel(wheels,known){let rank=file=>4*Number(known.has(file.
name))+2*Number(wheelTagsOf([file]).some(({platform})=>platform!=="any"))+Number(wheelTagsOf([file]).some(({abi})=>abi.startsWith("cp")));return wheels.toSorted(
(a,b)=>rank(b)-rank(a))[0]}var wheelScopeOf=job=>job.evidence.lock.inventsFiles?{kind:"universal",domain:!0}:scopeOf(job),locksForMusl=new WeakMap;function isUsableWheel(file,where,job){
let{lock,predecessor=lock}=job.evidence,scope=wheelScopeOf(job),isMusl=cached(locksForMusl,predecessor,()=>predecessor.entries.some(each=>wheelTagsOf(each.files).
some(isForMusl)));return wheelTagsOf([file]).some(tag=>scope.kind==="machine"?suitsMachine(tag,scope,isMusl):overlaps(pythonsOfTag(tag),pythonsOf(scope.domain))&&
overlaps(platformsOf(tag),where))}var isUsableOnTarget=(file,job)=>!file.name.endsWith(".whl")||isUsableWheel(file,!0,job);function chooseFiles(files,entry,job){
let{lock,predecessor}=job.evidence,locked=[...lock.entries,...predecessor?.entries??[]].flatMap(each=>each.files),sorted=uniqueBy(files,({name})=>name).sort((a,b)=>compareText(
a.name,b.name));if(["all","allowed"].includes(job.style.takesFiles))return sorted;let wheels=sorted.filter(file=>isUsableWheel(file,entry.condition,job)),sdists=sorted.
filter(({name})=>!name.endsWith(".whl")),sdist=sdists.find(({name})=>name.endsWith(".tar.gz"))??sdists[0];return(wheelScopeOf(job).kind==="machine"&&job.style.takesFiles===
"one"?[bestWheel(wheels,new Set(locked.map(({name})=>name)))??sdist]:[sdist,...wheels]).filter(file=>file!==void 0)}function isVisible(name,{yanked,uploadTime=0},{evidence}){let settings=evidence.relock?.redo?.plan.catalog.recipe.settings;return yanked===void 0&&(!settings||uploadTime<=
cutoffOf(settings,name,evidence.now))}function isOfAllowedKind(name,file,{evidence:{lock,relock}}){let ofRecipe=relock?.redo?.plan.catalog.recipe.settings.fileLimits??
[];return allowsFile([...ofRecipe,...lock.options.flatMap(fileLimitIn)],name,file.name)}function releaseTest(job,minimumAge){return(name,files)=>{let visible=files.
filter(file=>isVisible(name,file,job));return visible.some(file=>isOfAllowedKind(name,file,job)&&isUsableOnTarget(file,job))&&(minimumAge===0||visible.every(({uploadTime=0})=>job.
evidence.now-uploadTime>=minimumAge))}}async function listingFor(entry,{access:{suppliers}}){let own=entry.files.length>0?await suppliers.ofEntry(entry):void 0;if(own?.kind==="answered"&&own.bypassed)
throw new NotFixable(`${quote(entry.name)} is locked from the default index, but a private index has a package of the same name (possible dependency confusion);\
 check which one is intended, and regenerate the lock`);let[old]=suppliers.indexes.baseEntriesOf(entry.name).filter(comesFromIndex),supplies=[async()=>own?.kind===
"answered"&&own.isMatch?own:void 0,async()=>old&&suppliers.ofEntry(old),()=>suppliers.ofName(entry.name)];for(let ask of supplies){let supply=await ask();if(supply?.
kind==="unavailable")throw new InputError(supply.gap);let listing=listingsOf(supply).find(each=>releaseFiles(each,entry).length>0);if(listing)return listing}throw new NotFixable(
`no trusted index lists ${quote(`${entry.name} ${entry.version?.text}`)}; check the name and version, or add its index to the policy on the base branch`)}function checkMirror({
index},files,{evidence}){let used=originsOf((evidence.predecessor??evidence.lock).entries.flatMap(entry=>entry.files));if(index.family!==index.key&&used.size>0&&
[...originsOf(files)].some(origin=>!used.has(origin)))throw new NotFixable(`the mirror ${quote(index.key)} lists files on other hosts than the lock uses; regene\
rate the lock with the tool that wrote it`)}async function lockFileOf(listed,{index},{access}){let stated=sha256Of(listed)===void 0?await access.registry.download(
index,listed,["sha256"]):listed;if(isGap(stated))throw new InputError(stated);return{role:listed.name.endsWith(".whl")?"wheel":"sdist",name:listed.name,url:listed.
url.replace(/\?.*/,"").replace(/\/\/[^/]*@/,"//"),hashes:stated.hashes.filter(({algorithm})=>algorithm==="sha256"),size:listed.size,uploadTime:listed.uploadTime,
uploadFraction:listed.uploadFraction,at:[]}}function indexKeyIn(lock,url){let named=lock.entries.flatMap(({index})=>index??[]);return url===void 0||named.length===
0?void 0:named.find(each=>indexKey(each)===indexKey(url))??url}function originalOf(entry,{native}){let originals=native?.entries.filter(each=>releaseKey(each)===
releaseKey(entry))??[];return originals.find(({index})=>index===entry.index)??originals[0]}var hasAddresses=({files})=>files.length>0&&files.every(({url})=>url!==
void 0);async function withTrustedFiles(entry,job){let original=originalOf(entry,job);if(!comesFromIndex(entry))return{...entry,files:(original??entry).files};if(original&&
hasAddresses(original))return{...entry,files:original.files,index:original.index};let listing=await listingFor(original??entry,job),all=releaseFiles(listing,entry),
onOffer=all.filter(file=>isVisible(entry.name,file,job)).filter(file=>job.style.takesFiles==="all"||isOfAllowedKind(entry.name,file,job)),isOriginal=({name})=>original?.
files.some(file=>file.name===name)??!1,files=chooseFiles(original?all.filter(isOriginal):onOffer.length>0?onOffer:all,entry,job);if(files.length===0)throw new NotFixable(
`${quote(entry.name)} has no file for the platforms and Python versions that the lock covers; require a version that has one`);return checkMirror(listing,files,
job),{...entry,files:await Promise.all(files.map(file=>lockFileOf(file,listing,job))),index:indexKeyIn(job.evidence.lock,listing.index.family)}}function inputsToState({certainty,catalog,standIns}){let isIncomplete=certainty==="unknown"||standIns.length>0||catalog.recipe.hasOtherRequirements;return[...catalog.
recipe.inputs,...isIncomplete?["FILL IN"]:[]]}function lockTable(plan){let{catalog,scope,certainty}=plan,selectors=chosenSelectors(plan),hasParts=holdsOneSelection(
catalog.lock)&&catalog.recipe.optional.length>0,fields={path:catalog.lock.path,inputs:certainty!=="stated"&&inputsToState(plan),extras:hasParts&&chosenNames({selectors},
"extras"),groups:hasParts&&chosenNames({selectors},"dependency_groups"),"python-version":scope.kind==="machine"&&minorOf(scope.python),"python-platform":scope.kind===
"machine"&&platformFlag(scope.platform)};return["[[lock]]",...Object.entries(fields).flatMap(([key,value])=>value?`${key} = ${JSON.stringify(value)}`:[])].join(
`
`)}function refusal(why,plan){return new NotFixable(`${why}; regenerate the lock with the tool that wrote it, or correct this table and add it to ${THE_POLICY} \
on the base branch`,lockTable(plan))}function checkInputsAreKnown({relock}){if(relock?.redo?.plan.certainty==="unknown")throw refusal("the files that the lock w\
as generated from (its inputs) are unknown",relock.redo.plan)}async function explainedBy(plan){let requirements=[...requirementsIn(plan),...plan.standIns.map(asRequirement)],
parts=holdsOneSelection(plan.catalog.lock)?[]:plan.catalog.recipe.optional;return(await PinnedGraph.of(plan.catalog)).reach(plan.scope,[...requirements,...parts.
flatMap(part=>part.requirements)]).names}async function checkNothingIsLost({evidence,native,otherSide},entries){let{plan,basePlan}=evidence.relock?.redo??{};if(plan?.
certainty!=="inferred"||native)return;let kept=new Set(entries.map(({name})=>name)),removed=unique([...evidence.lock.entries,...otherSide?.entries??[]].map(({name})=>name)).
filter(name=>!kept.has(name));if(removed.length===0)return;let explained=await Promise.all([plan,...basePlan?[{...basePlan,standIns:[]}]:[]].map(explainedBy)),lost=removed.
filter(name=>explained.every(names=>!names.has(name)));if(lost.length>0)throw refusal(`${quoteSome(lost)} would be removed, but it is only a guess that the lock\
 comes from ${quoteSome(plan.catalog.recipe.inputs)} alone`,plan)}function isForOtherMachine(rival,{certainty,scope}){return certainty!=="stated"||scope.kind!==
"machine"||rival.scope.kind!=="machine"?!1:platformFlag(rival.scope.platform)!==platformFlag(scope.platform)&&scope.platform.system===process.platform}async function checkRivalsAgree({
evidence:{relock}},entries){let{plan,rivals=[]}=relock?.redo??{};if(!plan||rivals.length===0)return;let graphs=new Map,misfit=async each=>misfitOf(each,await cached(
graphs,each.catalog,()=>PinnedGraph.of(each.catalog.withEntries(entries)))),own=await misfit(plan);for(let rival of rivals)if(!(isForOtherMachine(rival,plan)||await misfit(
rival)<=own))throw refusal(`the lock could be for ${quote(describePlan(plan))} or for ${quote(describePlan(rival))}, and those give different results`,plan)}async function checkGuesses(job,entries){
await checkNothingIsLost(job,entries),await checkRivalsAgree(job,entries)}function writtenMarkersIn(lock){return tablesAt(parseToml(lock.text),"package").flatMap(table=>{let written=table.marker??table.markers;return(isTable(written)?
Object.values(written):[written]).map(text=>({name:normalizeName(stringAt(table,"name")??""),version:stringAt(table,"version"),extras:Array.isArray(table.extras)?
stringsAt(table,"extras").map(normalizeName).sort():[],text:typeof text=="string"?text:void 0}))})}async function spelledByUv(conditions,lowestPython2,resolver){let named=unique(conditions).filter(condition=>condition!==!0).map((condition,at)=>({condition,name:`\
marker-${at}`})),requirements=named.map(({condition,name})=>({name,extras:[],specifier:[],marker:markerOf(condition)})),pins=await resolver.resolve({requirements,
constraints:[],preferences:[],lowestPython:lowestPython2,regions:[!0]},{prefetched:[],versions:async()=>[{version:DIRECT}],metadata:async()=>({requires:[]})});if(isGap(
pins))throw new InputError(pins);let textOf=({name,condition})=>{let pin=pins.find(each=>each.name===name);return pin?pin.marker:describeCondition(condition)};return new Map(
named.map(each=>[each.condition,textOf(each)]))}function walkFrom(graph,requirements,isTaken){return new Walk(graph,requirements,({condition})=>underAnySelection(condition),isTaken)}function bySelector(graph,{
scope,assumed=[]},offer){let{lock,recipe,habits,entries}=graph.catalog,isMainNamed=!habits.defaultsAreGroups&&offer.defaults.length>0,parts=uniqueBy([...offer.selectors,
...offer.defaults],describeSelector).map(selector=>({asked:selected(selector),walk:walkFrom(graph,habits.partsFor(selector,recipe.optional).flatMap(part=>part.requirements))})),
main={asked:habits.holdsRequired(lock)&&(!isMainNamed||or(...offer.defaults.map(selected))),walk:walkFrom(graph,recipe.required)};return({name,condition})=>{let uses=[
main,...parts].map(({asked,walk})=>({asked,where:within(scope,walk.whereNeeded(name))})).filter(({where})=>isPossible(where));if(uses.length===0||assumed.some(each=>each.
name===name))return condition;let machines=(entries.get(name)?.length??0)>1?underAnySelection(condition):!0;return lock.markers!=="coarse"?and(machines,or(...uses.
map(({asked,where})=>and(asked,where)))):and(machines,or(...uses.map(({asked})=>asked)),or(...uses.map(({where})=>where)))}}function alongTakenEdges(graph,plan){
let{required}=graph.catalog.recipe,requirements=[...plan.includesRequired?required:[],...plan.chosen.flatMap(part=>part.requirements)],walk=walkFrom(graph,requirements,
condition=>within(plan.scope,condition)!==!1);return({name})=>walk.whereNeeded(name)||!0}function conditionsIn(graph,plan,job){let{lock}=graph.catalog;return lock.
offer.kind==="listed"?bySelector(graph,plan,lock.offer):job.style.marksOneMachine&&plan.scope.kind==="machine"?alongTakenEdges(graph,plan):({condition})=>condition}
function copiedCondition(entry,plan,job){let{style,native}=job,{lock,habits,recipe}=plan.catalog,original=style.kind==="requirements"&&style.markerMeans.startsWith(
"native")&&native?.markers!=="absent"?originalOf(entry,job):void 0;if(!original)return;if(habits.marksForAllGroups(lock))return underAnySelection(original.condition);
let condition=plan.includesRequired&&!recipe.isGroupsOnly?original.condition:original.withoutMain??original.condition;return underSelection(condition,[...recipe.
recorded,...chosenSelectors(plan)])}function rangeOf(job){let scope=scopeOf(job);return scope.kind==="universal"?pythonsOf(scope.domain):job.style.kind==="pyloc\
k"?job.evidence.lock.pythons:parseCondition(`python_version >= '${minorOf(scope.python)}'`)}function requirementMarkers(name,graph){return graph?[...allRequirements(
graph.catalog.recipe),...graph.everyRequirementOn(name)].flatMap(each=>each.name===name&&each.marker||[]):[]}async function markerTexts(entries,job,graph){let{spellMarker}=job.
style,{lock,relock}=job.evidence,range=rangeOf(job),shown=condition=>covers(condition,range)||withoutBounds(condition,range);if(spellMarker==="uv"&&lock.offer.kind===
"fixed"&&relock){let conditions=entries.map(({condition})=>shown(condition)),spelled=await spelledByUv(conditions,lowestPython(range)??"3.8",job.resolver);return({
condition})=>spelled.get(shown(condition))}let ofNative=job.native?writtenMarkersIn(job.native):[];return({name,condition})=>{let computed=markerOf(shown(condition));
if(!computed)return;let written=[...ofNative.flatMap(each=>each.name===name&&each.text?parseMarker(each.text):[]),...requirementMarkers(name,graph)].find(marker=>sameWithin(
range,conditionOf(marker),condition));return(spellMarker==="uv"?formatMarker:spellMarker)(written??withMinorVersions(computed))}}var releasesText=entries=>unique(entries.map(releaseKey)).sort().join();function forSelection(entries,selectors){let selected2=entries.map(entry=>({...entry,condition:underSelection(
entry.condition,selectors)})).filter(({condition})=>isPossible(condition));return selected2.length>0?selected2:entries.map(entry=>({...entry,condition:underAnySelection(
entry.condition)}))}function isListed(entry,catalog){let{recipe}=catalog;return entry.source?.kind!=="directory"?!0:entry.source.mode==="virtual"||recipe.isOmitted(
entry.name)?!1:!catalog.isOwnProject(entry)||recipe.listsRoots==="always"&&!recipe.isGroupsOnly}function fromNative(own,originals,plan){let{catalog}=plan,isLocal=({
source})=>source?.kind==="directory";if(own.length>0&&own.every(isLocal)&&originals.every(isLocal))return own;let selectors=[...catalog.recipe.recorded,...chosenSelectors(
plan)],taken=forSelection(originals.filter(entry=>isListed(entry,catalog)),selectors),dividesAlike=mine=>taken.some(each=>releaseKey(each)===releaseKey(mine)&&sameWithin(
environmentsOf(plan.scope),underAnySelection(each.condition),underAnySelection(mine.condition)));return releasesText(taken)===releasesText(own)&&(own.length===1||
own.every(dividesAlike))?own:taken.map(entry=>({...entry,withoutMain:entry.condition}))}function isOfUnlistedRelease({entry,supply}){return supply.kind==="answe\
red"&&supply.listings.every(listing=>releaseFiles(listing,entry).length===0)}function fromBase(name,own,olds,{evidence},{catalog}){let unlisted=evidence.entries.
filter(about=>about.entry.name===name&&isOfUnlistedRelease(about)).map(({entry})=>releaseKey(entry)),isListedRelease=entry=>!unlisted.includes(releaseKey(entry)),
isForbidden=evidence.relock?.drifts.some(drift=>drift.name===name&&drift.kind==="version");if(own.length>0&&unlisted.length===0&&!isForbidden)return own;let isStillAsked=old=>comesFromIndex(
old)===(catalog.sourcesOf(name).length===0),usable=olds.filter(old=>isListedRelease(old)&&isStillAsked(old)&&isListed(old,catalog));return usable.length>0&&releasesText(
usable)!==releasesText(own)?usable:own.filter(isListedRelease)}function inOrderOfMerging(ours,theirs,olds){if(ours.length===0||releasesText(ours)===releasesText(
olds))return[theirs,ours];if(releasesText(theirs)===releasesText(olds))return[ours,theirs];let[own,other]=[ours,theirs].map(side=>highestVersion(side.map(({version})=>version)));
return own&&other&&compareVersions(other,own)>0?[theirs,ours]:[ours,theirs]}function seedsOf(job,plan,forbidden){let{lock,predecessor}=job.evidence,own=entriesByName(
lock),earlier=entriesByName(job.native??predecessor),otherSide=entriesByName(job.otherSide);return unique([...own.keys(),...earlier.keys(),...otherSide.keys()]).
flatMap(name=>{let ours=own.get(name)??[],olds=earlier.get(name)??[],theirs=otherSide.get(name)??[];return job.excused.has(name)?ours:job.native?fromNative(ours,
olds,plan):theirs.length>0&&releasesText(theirs)!==releasesText(ours)?inOrderOfMerging(ours,theirs,olds)[forbidden.includes(name)?1:0]??[]:fromBase(name,ours,olds,
job,plan)})}var unchanged=entry=>({entry,isUnchanged:!0}),rewritten=entry=>({entry,isUnchanged:!1});function entryFor({name,version,condition},catalog){let[seed]=catalog.pinnedAt(
name,version);if(seed)return{...seed,condition};let blank={name,condition,files:[],identities:[],edges:[],at:[]};if(version.key!==DIRECT.key)return{...blank,version};
let source=catalog.sourcesOf(name).find(({kind})=>kind==="directory");if(!source)throw new NotFixable(`${quote(name)} comes from a repository, URL or archive, w\
hich \`fix\` cannot pin; regenerate the lock with the tool that wrote it`);let isEditable=allRequirements(catalog.recipe).some(each=>each.isEditable&&catalog.named(
each).name===name);return{...blank,source:isEditable&&source.kind==="directory"?{...source,mode:"editable"}:source}}function choose(name,job,{comparison,drifts}){
let{catalog}=comparison.plan,seeds=catalog.entries.get(name)??[],areOwn=seeds.every(seed=>job.evidence.lock.entries.includes(seed)),kinds=drifts.filter(drift=>drift.
name===name).map(({kind})=>kind);if(job.excused.has(name))return seeds.map(unchanged);if(seeds.some(seed=>catalog.isOwnProject(seed)))return seeds.map(seed=>areOwn&&
kinds.length===0?unchanged(seed):rewritten({...seed,condition:!0}));let pins=catalog.recipe.isOmitted(name)?[]:comparison.installs.pinsOf(name);if(pins.length>0&&
kinds.includes("source"))throw new NotFixable(`${quote(name)} does not come from the source that the inputs name; regenerate the lock with the tool that wrote i\
t`);let mayBeTwice=seeds.length>1&&pins.length>0&&job.withWrongFiles.has(name);return areOwn&&kinds.length===0&&!mayBeTwice?seeds.map(unchanged):pins.map(pin=>rewritten(
entryFor(pin,catalog)))}function checkIndexes({access},{catalog}){let isTrusted=({url})=>!isRemote(url)||access.suppliers.indexes.all.some(({key})=>key===indexKey(
url)),untrusted=catalog.recipe.settings.indexes.find(index=>!isTrusted(index));if(untrusted)throw new NotFixable(`the lock's inputs name the index ${quote(indexKey(
untrusted.url))}, which is not trusted; if it is expected, add it under \`[[index]]\` in the policy on the base branch`)}function checkConstraints({catalog}){let[
unread]=catalog.recipe.settings.unreadConstraints;if(unread)throw new NotFixable(`the constraints in ${quote(unread.path)} cannot be read; regenerate the lock w\
ith the tool that wrote it`)}async function relockWith(seeds,job,{plan,withCatalog}){let{minimumAge}=job.evidence,attempt=age=>withCatalog(plan.catalog.withEntries(
seeds,releaseTest(job,age)));if(minimumAge>0){let result2=await attempt(minimumAge).catch(asConflict);if(!isGap(result2))return result2}let result=await attempt(
0).catch(asConflict);if(isGap(result))throw new NotFixable(`the locker's settings leave no solution: ${result.message}`);return result}async function relockFixed(job,redo){
let first=await relockWith(seedsOf(job,redo.plan,[]),job,redo),forbidden=first.drifts.filter(({kind})=>kind==="version").map(({name})=>name);return job.otherSide&&
forbidden.length>0?relockWith(seedsOf(job,redo.plan,forbidden),job,redo):first}async function chooseEntries(job){let{lock,relock}=job.evidence;if(!relock?.redo||
relock.certainty==="unknown"){if(job.otherSide)throw new NotFixable("a merge conflict can be resolved only by re-locking from known inputs");return{choices:lock.
entries.map(unchanged),plan:void 0}}checkIndexes(job,relock.redo.plan),(relock.drifts.length>0||job.otherSide)&&checkConstraints(relock.redo.plan);let examined=await relockFixed(
job,relock.redo),{catalog}=examined.comparison.plan,[outage]=catalog.outages.values();if(outage)throw new InputError(outage);return{choices:unique([...catalog.entries.
keys(),...examined.comparison.pins.map(({name})=>name)]).flatMap(name=>choose(name,job,examined)),plan:examined.comparison.plan}}var haveSameFiles=(a,b)=>a.files.map(fileKey).sort().join()===b.files.map(fileKey).sort().join();function hasWrongFiles(entry,job){let original=originalOf(entry,
job);return job.withWrongFiles.has(entry.name)?!0:!original||!comesFromIndex(original)?!1:job.style.takesFiles==="all"&&original.files.length>0?!haveSameBytes(original.
files,entry.files):hasAddresses(original)?!haveSameFiles(original,entry):entry.files.some(file=>original.files.some(each=>each.name===file.name&&conflictingHashes(
each.hashes,file.hashes).length>0))}async function fixedEntries(job){let{lock}=job.evidence,{choices,plan}=await chooseEntries(job),drafts=await Promise.all(choices.
map(({entry,isUnchanged})=>isUnchanged&&!hasWrongFiles(entry,job)?entry:withTrustedFiles(entry,job))),graph=plan&&await PinnedGraph.of(plan.catalog.withEntries(
drafts)),conditionOf2=graph&&conditionsIn(graph,plan,job),entries=drafts.flatMap((draft,at)=>{let isUnchanged=choices[at]?.isUnchanged??!1,copied=plan&&!job.excused.
has(draft.name)?copiedCondition(draft,plan,job):void 0;if(copied!==void 0)return overlaps(copied,rangeOf(job))?{...draft,condition:copied}:[];let condition=isUnchanged||
!conditionOf2?draft.condition:conditionOf2(draft),isAsWritten=own=>own===draft||!job.withWrongFiles.has(own.name)&&releaseKey(own)===releaseKey(draft)&&haveSameFiles(
own,draft)&&sameWithin(rangeOf(job),own.condition,condition);return lock.entries.find(isAsWritten)??{...draft,condition}});return await checkGuesses(job,entries),
{entries,plan,graph}}var import_node_path2=__toESM(require_node_path(),1);var import_node_path=__toESM(require_node_path(),1);var definedOnly=table=>Object.fromEntries(Object.entries(table).filter(([,value])=>value!==void 0));function relativeTo(folder,path){return path===void 0||isAbsolutePath(
path)?path:import_node_path.posix.relative(`/${folder}`,`/${path}`)||"."}var WrittenTime=class extends Date{text;constructor(seconds,fraction){super(seconds*1e3),
this.text=timeText(seconds).replace("Z",`${fraction}Z`)}};function uploadTimeOf({uploadTime,uploadFraction=""},style){let microseconds=uploadFraction.padEnd(6,"\
0").slice(0,6),fraction=style.hasMicroseconds&&Number(microseconds)>0?`.${microseconds}`:"";return uploadTime===void 0?void 0:new WrittenTime(uploadTime,fraction)}
function fileTable(file,style,folder,more={}){let facts=definedOnly({name:file.role==="archive"?void 0:file.name,url:file.url,path:relativeTo(folder,file.path),
"upload-time":uploadTimeOf(file,style),size:file.size,hashes:Object.fromEntries(file.hashes.map(({algorithm,digest})=>[algorithm,digest])),...more}),needsName=file.
url!==void 0&&urlFilename(file.url)!==file.name;return pickKeys(facts,needsName?unique(["name",...style.fileKeys]):style.fileKeys)}function sourceTables({source,
files},style,folder){if(!source){let tablesOf=role=>files.filter(file=>file.role===role).map(file=>fileTable(file,style,folder)),wheels=tablesOf("wheel");return{
sdist:tablesOf("sdist")[0],wheels:wheels.length>0?wheels:void 0}}let path=relativeTo(folder,source.location);if(source.kind==="directory")return{directory:{path,
editable:source.mode==="editable"}};let place=source.location.includes("://")?{url:source.location,path:void 0}:{url:void 0,path},{subdirectory}=source;return source.
kind==="vcs"?{vcs:definedOnly({type:"git",...place,"requested-revision":source.revision,"commit-id":source.commit,subdirectory})}:{archive:files[0]&&fileTable(files[0],
style,folder,{...place,subdirectory})}}var keyText=key=>/^[\w-]+$/.test(key)?key:JSON.stringify(key);function inlineText(value,padding){if(value instanceof WrittenTime)
return value.text;if(Array.isArray(value))return`[${value.map(item=>inlineText(item,padding)).join(", ")}]`;if(!isTable(value))return stringify({value}).slice(8).
trim();let pairs=Object.entries(value).map(([key,item])=>`${keyText(key)} = ${inlineText(item,padding)}`);return pairs.length>0?`{${padding}${pairs.join(", ")}${padding}\
}`:"{}"}function pairText([key,value],{layout}){let padding=layout==="padded"?" ":"",maxItemsOnOneLine=layout==="padded"?1:0;return!Array.isArray(value)||value.
length<=maxItemsOnOneLine?`${keyText(key)} = ${inlineText(value,padding)}
`:`${keyText(key)} = [
${value.map(item=>`    ${inlineText(item,padding)},
`).join("")}]
`}function entryText(entry,more,style,folder){let version=entry.source?.kind==="directory"?void 0:entry.version?.text,facts={name:entry.name,version,index:entry.
index,...sourceTables(entry,style,folder),...more},table=pickKeys(definedOnly(facts),style.entryKeys);if(style.layout==="tables")return`${stringify({packages:[table]}).
trimEnd()}
`;let{tool,...standard}=table,pairsOf=pairs=>Object.entries(isTable(pairs)?pairs:{}).map(pair=>pairText(pair,style)).join(""),ofTools=Object.entries(isTable(tool)?
tool:{}).map(([name,pairs])=>`
[packages.tool.${keyText(name)}]
${pairsOf(pairs)}`);return[`[[packages]]
`,pairsOf(standard),...ofTools].join("")}var HEADING=/^(?:[ \t]*#.*\n)*[ \t]*(\[\[?)[ \t]*([\w"'][\w"' \t.-]*?)[ \t]*\]\]?[ \t]*(?:#.*)?$/gm;function cut(text){let starts=[...text.matchAll(HEADING)].filter(
([,,name=""])=>!/^packages[ \t]*\./.test(name)),offsets=[0,...starts.map(({index})=>index)],position=0;return offsets.map((offset,at)=>{let whole=text.slice(offset,
offsets[at+1]),lineEnd=whole.indexOf(`
`,whole.trimEnd().length),end=lineEnd<0?whole.length:lineEnd+1;return{position:starts[at-1]?.[1]==="[["&&starts[at-1]?.[2]==="packages"?position++:void 0,text:whole.
slice(0,end),gap:whole.slice(end)}})}function matchesPackages(sections,packages){let texts=sections.filter(({position})=>position!==void 0).map(({text})=>text);
try{return texts.length===packages.length&&texts.every((text,at)=>canonicalText(parseToml(text))===canonicalText({packages:[packages[at]]}))}catch(error){return!asGap(
error)}}function sectionsOf({text,header},document){let sections=cut(text);return matchesPackages(sections,listAt(document,"packages"))?sections:cut(header+stringify(
document))}var NO_PACKAGES=/^packages[ \t]*=[ \t]*\[\s*\][ \t]*(\n|$)/m;function joinSections([top,...rest],original){let ended=text=>text.endsWith(`
`)?text:`${text}
`,hasEntries=rest.some(({position})=>position!==void 0),sections=[{text:ended(top?.text??"").replace(NO_PACKAGES,"")+(hasEntries?"":`packages = []
`),gap:top?.gap??""},...rest],gapOf=({text,gap})=>gap||(original.includes(`${text}[`)?"":`
`),closing=/\n(\s*)$/.exec(original.slice(original.trimEnd().length))?.[1]??"";return sections.map((section,at)=>at===sections.length-1?section.text+closing:ended(
section.text)+gapOf(section)).join("")}async function carriedKeys(entry,job,tableOf,graph){let sameName=job.evidence.lock.entries.filter(({name})=>name===entry.name),same=sameName.find(own=>releaseKey(
own)===releaseKey(entry)),release=graph&&await graph.catalog.release(entry.name,pinnedVersion(entry)),requirements=release?.requires.filter(each=>gatingExtras(each).
length===0)??[];return{"requires-python":release?.requiresPython,tool:job.style.toolTable?.(requirements),...pickKeys(tableOf(same),["dependencies","tool"]),...pickKeys(
tableOf(same??sameName[0]),["attestation-identities"])}}async function newTexts(entries,job,tableOf,graph){let{lock}=job.evidence,spell=await markerTexts(entries,
job,graph),markerFor=entry=>{let{name,condition}=entry,same=lock.entries.find(own=>own.name===name&&own.condition!==!0&&sameWithin(rangeOf(job),own.condition,condition)),
isSound=lock.problems.every(problem=>problem.package!==name);return same&&isSound?tableOf(same).marker:spell(entry)},texts=entries.map(async entry=>{let more={...await carriedKeys(
entry,job,tableOf,graph),marker:markerFor(entry)};return[entry,entryText(entry,more,job.style,import_node_path2.posix.dirname(lock.path))]});return new Map(await Promise.
all(texts))}var inLockOrder=(a,b)=>compareText(a.name,b.name)||(a.version&&b.version?compareVersions(a.version,b.version):0);function placeAmong(placed,entry,formerly){
let isLater=({entry:other})=>other!==void 0&&inLockOrder(other,entry)>0,lastOfName=placed.findLastIndex(each=>each.entry?.name===entry.name&&!isLater(each));if(lastOfName>=
0||formerly>=0)return lastOfName>=0?lastOfName+1:formerly;let later=placed.findIndex(isLater);return later>=0?later:Math.max(1,placed.findLastIndex(each=>each.entry)+
1)}async function originsOfLock({evidence,native},graph){let path=evidence.relock?.recipe?.inputs.find(each=>each.endsWith("pyproject.toml"));return{native,project:graph&&
path?await new TrackedFiles(graph.catalog.snapshot).parse(path,parseToml):void 0}}async function pylockText(job,{entries,graph}){let{lock}=job.evidence,document=parseToml(
lock.text),tableOf=entry=>Object(listAt(document,"packages")[Number(entry?.at[1])]),fresh=entries.filter(entry=>!lock.entries.includes(entry)).sort(inLockOrder),
[texts,origins]=await Promise.all([newTexts(fresh,job,tableOf,graph),originsOfLock(job,graph)]),placed=sectionsOf(lock,document).map(section=>{let{position,text}=section;
return position===void 0?{...section,entry:void 0,text:job.style.updateMetadata?.(text,lock,origins)??text}:{...section,entry:lock.entries.find(({at})=>at[1]===
position)}});for(let[entry,text]of texts){let formerly=placed.findIndex(each=>each.entry?.name===entry.name);placed.splice(placeAmong(placed,entry,formerly),0,{
entry,text,position:-1,gap:""})}return joinSections(placed.filter(({position,entry})=>position===void 0||entry&&entries.includes(entry)),lock.text)}var import_node_util=__toESM(require_node_util(),1);var NO_HASH_WARNING=/^# WARNING: pip install will require the following package to be hashed\.\n#.*\n$/;function endOfBlock(rows,start){let end=start+1;for(;rows[end-
1]?.endsWith(`\\
`);)end++;for(;/^[ \t]+#/.test(rows[end]??"");)end++;return end}function blocksOf(lock){let rows=lock.text.replace(/[^\n]$/,`$&
`).split(/(?<=\n)/),byLine=new Map(lock.entries.map(entry=>[entry.at[1],entry])),byRelease=new Map(lock.entries.map(entry=>[releaseKey(entry),entry])),parts=[],
done=0;for(let line of roughLines(lock.text).filter(({text})=>!isOptionLine(text))){let first=line.number-1,start=first>=2&&NO_HASH_WARNING.test(rows.slice(first-
2,first).join(""))?first-2:first,end=endOfBlock(rows,first),pin=readPin(line,new Reading({},lock.path));parts.push(rows.slice(done,start).join(""),{text:rows.slice(
start,end).join(""),requirement:line.text.replace(/\s+--hash[= ].*/,""),pin,entry:byLine.get(line.number)??(pin&&byRelease.get(releaseKey(pin)))}),done=end}return[
...parts,rows.slice(done).join("")].filter(part=>part!=="")}var import_node_path3=__toESM(require_node_path(),1);var PinOrigins=class{plan;graph;walk;stated;native;constructor(plan,graph,native){this.native=native&&entriesByName(native),this.plan=plan,this.graph=graph;let roots=[
...requirementsIn(plan),...[...plan.standIns,...plan.assumed??[]].map(asRequirement)];this.walk=new Walk(graph,roots,({condition})=>condition,condition=>this.applies(
condition));let{roots:projects,settings,inputs}=plan.catalog.recipe,isInInput=({statedIn=""})=>inputs.includes(statedIn);this.stated=[...this.inFiles("constrain\
ts",settings.constraints),...this.inFiles("overrides",settings.overrides.map(({item})=>item)),...this.inFiles("input",requirementsIn(plan).filter(isInInput)),...this.
inFiles("included",requirementsIn(plan).filter(each=>!isInInput(each))),...projects.flatMap(project=>this.inProject(project))].filter(({dependency})=>this.applies(
underAnySelection(conditionOf(dependency.marker))))}applies(condition){return isPossible(within(this.plan.scope,condition))}spelled(path){let{lock,recipe}=this.
plan.catalog;return lock.viaFiles.find(file=>resolvePath(recipe.workingFolder,file.path)===path)?.path??import_node_path3.posix.relative(`/${recipe.workingFolder}`,
`/${path}`)}inFiles(kind,dependencies){return dependencies.flatMap(dependency=>dependency.statedIn===void 0?[]:{dependency,origin:{kind,path:this.spelled(dependency.
statedIn)}})}inProject(project){let{lock,recipe}=this.plan.catalog,input=recipe.inputs.find(each=>import_node_path3.posix.dirname(each)===project.folder&&/\.(toml|py|cfg)$/.
test(each)),path=this.spelled(input??import_node_path3.posix.join(project.folder,"pyproject.toml")),name=originsIn(lock.text).flatMap(origin=>/^(\S+) \(/.exec(origin)?.[1]??
[]).find(each=>normalizeName(each)===project.name)??project.name,from=(group,dependencies)=>dependencies.map(dependency=>({dependency,origin:{kind:"project",path,
project:name,group}})),selectors=[...recipe.recorded,...chosenSelectors(this.plan)],locked=partsOf(project).filter(({selector})=>selectors.some(each=>sameSelector(
each,selector))),hasMain=this.plan.includesRequired&&!recipe.isGroupsOnly&&(input!==void 0||recipe.rootsAreLocal);return[...from(void 0,hasMain?mainOf(project):
[]),...locked.flatMap(({selector,requirements})=>from(selector.kind==="extras"?void 0:selector.name,requirements))]}requirementsOn({name,condition}){let isForked=(this.
graph.catalog.entries.get(name)?.length??0)>1;return this.walk.requirementsOn(name).filter(each=>this.applies(and(each.condition,!isForked||condition)))}hasUnknownDependencies(name){
let{entries}=this.graph.catalog;return entries.get(name)?.some(entry=>this.graph.releaseOf(entry)?.whyUnknown)??!1}parentsOf(entry){let{native}=this;if(!native)
return this.requirementsOn(entry).flatMap(({parent})=>parent!==entry.name&&parent||[]);let isListed2=parent=>native.get(parent)?.some(({edges})=>edges.some(({name})=>name===
entry.name))??!1;return((this.graph.catalog.entries.get(entry.name)?.length??0)>1?this.requirementsOn(entry):this.walk.requirementsOn(entry.name)).flatMap(({parent})=>parent&&
isListed2(parent)?parent:[])}of(entry){let{catalog}=this.graph,parents=this.parentsOf(entry);return{files:this.stated.filter(({dependency})=>catalog.named(dependency).
name===entry.name).map(({origin})=>origin),parents:unique(parents).sort(compareText)}}markerInInputs(name){return this.stated.findLast(({dependency})=>dependency.
name===name&&dependency.marker)?.dependency.marker}omitted(){let{recipe}=this.plan.catalog;return[...this.graph.reach(this.plan.scope,requirementsIn(this.plan)).
names].filter(name=>recipe.isOmitted(name)).sort(compareText)}};var import_node_path4=__toESM(require_node_path(),1);function linesWantedFor(entry,{style},origins){let plain={entry,name:entry.name,extras:[],condition:entry.condition},asking=origins.requirementsOn(entry).filter(
({dependency})=>dependency.extras.length>0);if(style.extras==="stripped"||entry.source?.kind==="directory")return[plain];if(style.extras==="merged")return[{...plain,
extras:unique(asking.flatMap(({dependency})=>dependency.extras)).sort()}];let more=[...groupBy(asking,({dependency})=>dependency.extras.toSorted().join())].map(
([set,group])=>({...plain,extras:set.split(","),condition:and(entry.condition,anywhere(group))}));return[plain,...more]}function addressOf(source,folder){let{location}=source,
fragment=source.kind!=="directory"&&source.subdirectory?`#subdirectory=${source.subdirectory}`:"";if(source.kind==="vcs")return`git+${location.replace(/^git\+/,
"")}@${source.commit}${fragment}`;if(isRemote(location)||isAbsolutePath(location))return location+fragment;let path=import_node_path4.posix.relative(`/${folder}`,
`/${location}`)||".";return path.startsWith(".")?path:`./${path}`}function requirementText({entry,extras},{extrasSeparator},folder){let{name,version,source}=entry,
named=extras.length>0?`${name}[${extras.join(extrasSeparator)}]`:name;if(!source)return`${named}==${version?.text}`;let address=addressOf(source,folder);return source.
kind==="directory"?source.mode==="editable"?`-e ${address}`:address:isRemote(source.location)||source.kind==="vcs"?`${named} @ ${address}`:address}var markerIn=({
requirement})=>/(?:; | ;)\s*(.*)$/.exec(requirement)?.[1];function withPythons(marker,range){if(!marker||!range)return marker??range;let missing=("join"in range&&
range.join==="and"?range.parts:[range]).filter(bound=>!covers(conditionOf(bound),conditionOf(marker)));return missing.length===0?marker:{join:"and",parts:comparisonsOf(
marker).some(({variable})=>variable.startsWith("python_"))?[marker,...missing]:[...missing,marker]}}function rangeMarker(range,blocks){let computed=markerOf(range),
text=blocks.filter(({pin})=>pin?.condition===range).map(markerIn)[0]??(computed&&formatMarker(withMinorVersions(computed)));return text===void 0?void 0:parseMarker(
text)}async function markerWriter(wanted,blocks,job,{graph},origins){let{markerMeans,spellMarker}=job.style,spell=marker=>marker&&spellMarker!=="uv"?spellMarker(
marker):void 0;if(markerMeans==="input")return({name})=>spell(origins.markerInInputs(name));let range=rangeOf(job),computed=await markerTexts(wanted,job,graph),
ofNative=markerMeans==="native"&&job.native?writtenMarkersIn(job.native):[],hasPythons=markerMeans==="native-with-pythons",saysTheSame=({pin,entry},{name,condition})=>entry?.
name===name&&pin!==void 0&&sameWithin(hasPythons||range,pin.condition,hasPythons?and(range,condition):condition);return line=>{let copied=ofNative.find(({name,version,
extras})=>name===line.name&&version===line.entry.version?.text&&extras.join()===line.extras.join());if(copied)return copied.text;let own=blocks.find(block=>saysTheSame(
block,line));if(own)return markerIn(own);let text=computed(line);return hasPythons?spell(withPythons(text?parseMarker(text):void 0,rangeMarker(range,blocks))):text}}
async function pinLines(blocks,job,fixed,origins){let{style}=job,recipe=fixed.plan?.catalog.recipe,folder=(job.native&&recipe?.workspace)??recipe?.workingFolder??
".",wanted=fixed.entries.flatMap(entry=>linesWantedFor(entry,job,origins)),markerFor=await markerWriter(wanted,blocks,job,fixed,origins),isCovered=line=>line.extras.
length===0&&wanted.some(other=>other!==line&&other.entry===line.entry&&markerFor(other)===markerFor(line));return wanted.filter(line=>!isCovered(line)).map(line=>{
let{entry,extras}=line,same=entry.source&&blocks.find(block=>block.entry&&releaseKey(block.entry)===releaseKey(entry)),requirement=same?same.requirement.replace(
/( ;|; ).*/,""):requirementText(line,style,folder),marker=markerFor(line),separator=entry.source?" ; ":style.markerSeparator;return{entry,extras,text:marker===void 0?
requirement:requirement+separator+marker}})}var isBlock=part=>typeof part!="string";function checkCanRewrite({evidence:{lock,relock}}){let include=lock.options.find(isInclude);if(include)throw new NotFixable(
`the lock takes pins from another file with ${quote(include.text)}; regenerate it with the tool that wrote it`);let invalid=blocksOf(lock).filter(isBlock).find(
({entry})=>!entry);if(invalid&&relock?.certainty!=="stated")throw new NotFixable(`${quote(invalid.requirement,120)} is not a valid pin; correct or remove that l\
ine`)}var hashesOf=({files})=>unique(files.flatMap(({hashes})=>hashes.map(hash=>hashesText([hash])))).sort();function sharedIndexComment(blocks){let fromIndex=blocks.
filter(({entry})=>!entry?.source),[only,second]=unique(fromIndex.map(({text})=>/^ +# from .*\n/m.exec(text)?.[0]??""));return only&&second===void 0?[only]:[]}function blockText({
entry,text},old,usualComments=[]){let hashes=hashesOf(entry),isSameLine=old?.requirement.replace(/\s+/g," ")===text;if(old?.pin&&isSameLine&&(0,import_node_util.isDeepStrictEqual)(
hashesOf(old.pin),hashes))return old.text;let comments=old?old.text.match(/^[ \t]+#.*\n/gm)??[]:entry.source?[]:usualComments,remark=/[^\s#\\]([ \t]+#.*)/.exec(
old?.text.replace(/^[ \t]*#.*/gm,"")??"")?.[1]??"";return`${[text,...hashes.map(hash=>`    --hash=${hash}`)].join(` \\
`)}${remark}
${comments.join("")}`}function annotator({style,evidence},origins){let{lock}=evidence,isAnnotated=lock.text.includes("# via")||lock.entries.length===0&&!lock.header.
includes("no-annotate"),isOnOneLine=hasViaOnOneLine(lock.text);return(text,entry)=>{if(!style.via||!isAnnotated)return text;let{files,parents}=origins.of(entry),
unconfirmed=originsIn(text).filter(name=>origins.hasUnknownDependencies(name)),after=style.via({files,parents:unique([...parents,...unconfirmed]).sort(compareText)},
isOnOneLine);return after.length===0&&files.length===0?text:withVia(text,after,isOnOneLine)}}function blockReplacedBy({entry,extras},blocks){let sameName=blocks.
filter(block=>block.entry?.name===entry.name),extrasOf=({pin})=>(pin?.extras??[]).map(({name})=>name).sort(),sameExtras=sameName.filter(block=>(0,import_node_util.isDeepStrictEqual)(
extrasOf(block),extras)),isSameRelease=block=>block.entry!==void 0&&releaseKey(block.entry)===releaseKey(entry);return sameExtras.find(isSameRelease)??sameExtras[0]??
sameName.find(isSameRelease)??sameName[0]}function compareLines(a,b,style){let[first,second]=[a.entry.version,b.entry.version];return compareText(style.sortKey(
a),style.sortKey(b))||(first&&second?compareVersions(first,second):0)}function insert(pieces,piece,style){let later=pieces.findIndex(({line})=>line&&compareLines(
line,piece.line,style)>0),afterLast=pieces.findLastIndex(({line})=>line)+1;pieces.splice(later>=0?later:afterLast||pieces.length,0,piece)}function withFixedHashes(parts,entries){
return parts.map(part=>{if(!isBlock(part))return part;let entry=entries.find(each=>part.entry&&releaseKey(each)===releaseKey(part.entry));return entry?blockText(
{entry,extras:[],text:part.requirement},part):part.text}).join("")}function withFooter(pieces,style,omitted){let textOf=some=>some.map(({text})=>text).join("");
if(!style.footer||!style.footerPattern)return textOf(pieces);let below=pieces.filter(({line})=>line&&style.isBelowFooter?.(line.entry.name));return textOf(pieces.
filter(piece=>!below.includes(piece))).replace(style.footerPattern,"")+style.footer(omitted,below.length>0)+textOf(below)}async function requirementsText(job,fixed){
let{style,excused}=job,parts=blocksOf(job.evidence.lock);if(!fixed.plan||!fixed.graph)return withFixedHashes(parts,fixed.entries);let blocks=parts.filter(isBlock),
origins=new PinOrigins(fixed.plan,fixed.graph,job.native),annotate=annotator(job,origins),indexComment=sharedIndexComment(blocks),inPlace=new Map,added=[];for(let line of await pinLines(
blocks,job,fixed,origins)){let old=blockReplacedBy(line,blocks),isKept=old&&excused.has(line.entry.name)&&!job.withWrongFiles.has(line.entry.name),piece={line,text:isKept?
old.text:annotate(blockText(line,old,indexComment),line.entry)};old&&!inPlace.has(old)?inPlace.set(old,piece):added.push(piece)}let pieces=parts.flatMap(part=>isBlock(
part)?inPlace.get(part)??[]:{text:part});for(let piece of added)insert(pieces,piece,style);return withFooter(pieces,style,origins.omitted())}var fixingOf=({rule})=>RULES.find(({id})=>id===rule)?.fixing,namesIn=findings=>new Set(findings.flatMap(packagesOf)),labelsOf=findings=>quoteSome(unique(findings.
map(finding=>[finding.rule,finding.package].filter(Boolean).join(" ")))),lockIn=({locks},path)=>locks.find(lock=>lock.path===path);function checkPasses(lock,which){
let[gap]=lock?.unverified.filter(each=>!each.accepted)??[];if(gap)throw new InputError(`${which} could not be verified: ${gap.reason}`);let errors=lock?errorsIn(
lock):[];if(errors[0])throw new NotFixable(`${which} fails the audit with ${labelsOf(errors)}. ${errors[0].message.replace(/\.$/,"")}`)}function inputFilesOf({relock}){
let recipe=relock?.redo?.plan.catalog.recipe;return unique((recipe?allDependencies(recipe):[]).flatMap(({statedIn})=>statedIn??[]))}function checkErrorsAreFixable({
report,evidence}){let errors=errorsIn(report);errors.some(finding=>fixingOf(finding)==="pins")&&checkInputsAreKnown(evidence);let undecided=errors.filter(finding=>fixingOf(
finding)==="never");if(undecided.length>0)throw new NotFixable(`${labelsOf(undecided)} cannot be fixed automatically; follow the advice in the audit's report`)}
function checkPrivatePackages({evidence}){let isMissing=({supply})=>supply.kind==="answered"&&supply.listings.length===0&&supply.asked.some(({isPrivate})=>isPrivate)&&
!supply.asked.some(({isDefault})=>isDefault),missing=evidence.entries.find(isMissing);if(missing)throw new NotFixable(`${quote(missing.entry.name)} is locked fr\
om a private index that does not have it; check where it should come from, and regenerate the lock`)}async function fixedText(job){let{style}=job;return style.kind===
"pylock"?pylockText({...job,style},await fixedEntries(job)):(checkCanRewrite(job),requirementsText({...job,style},await fixedEntries(job)))}var Drafts=class{revisions;options;services;constructor(revisions,options,services){
this.revisions=revisions,this.options=options,this.services=services}async audit(texts,options={},base=this.revisions.base){let{head,trusted}=this.revisions,fixed=withTexts(
head,texts),revisions={head:fixed,base,trusted:trusted===head?fixed:trusted},run=new Audit(revisions,{...this.options,...options},this.services);return{texts,report:await withConflictsAsFixable(
await run.run(),run),examinations:run.examinations}}async passingNative({exports,nativePath:path},audited){if(path===void 0)return;let native=exports.head?.native;
if(!native)throw new NotFixable(`${quote(path)}, from which the lock is exported, cannot be read; fix that first`);if(lockSettings(this.options.policy,path).ignore)
throw new NotFixable(`the lock is exported from ${quote(path)}, which the policy ignores; export the lock again, or stop ignoring that file`);let{report}=lockIn(
audited.report,path)?audited:await this.audit(audited.texts,{paths:[path]});return checkPasses(lockIn(report,path),`${quote(path)}, from which the lock is expor\
ted,`),native}async draft(path,audited){let lock=audited.examinations.get(path)?.evidence.lock,[side,otherSide=side]=lock?await fixableSides(lock,this.revisions.
head):[];if(!side)return this.draftFrom(path,audited,void 0);if(side.header!==otherSide?.header)throw new NotFixable("the two sides of the merge conflict have d\
ifferent headers; resolve that part by hand first");let{base}=this.revisions,all=this.options.all||base!==void 0&&side.text===(await loadLock(base,path,formatOf(
side)))?.text,alone=await this.audit(new Map(audited.texts).set(path,side.text),{paths:[path],all});return this.draftFrom(path,{...alone,report:audited.report},
otherSide)}async draftFrom(path,audited,otherSide){let examination=audited.examinations.get(path);if(!examination?.evidence.lock.readable)throw new NotFixable("\
`fix` cannot read the lock; follow the advice in the audit's report");let{evidence,report}=examination,style=lockerOf(evidence.lock).styleOf?.(evidence.lock);if(!style)
throw new NotFixable("`fix` cannot write this kind of lock; regenerate it with the command that the findings give");if(checkErrorsAreFixable(examination),!otherSide&&
!report.findings.some(({mendable})=>mendable))return{before:evidence.lock,text:evidence.lock.text};checkPrivatePackages(examination);for(let input of inputFilesOf(
evidence))checkPasses(lockIn(audited.report,input),`${quote(input)}, from which the lock is generated,`);let isFixing=(finding,what)=>fixingOf(finding)===what,job={
...examination,style,otherSide,resolver:this.services.resolver,native:await this.passingNative(evidence,audited),withWrongFiles:namesIn(report.findings.filter(each=>each.
mendable&&isFixing(each,"files"))),excused:namesIn(report.findings.filter(each=>(each.waived||each.accepted)&&isFixing(each,"pins")))};return{before:evidence.lock,
text:await fixedText(job)}}};export{NotFixable,labelsOf,lockIn,checkPasses,inputFilesOf,Drafts};
