import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{Git,inertJson,plain,readNamedFile,renderMarkdown,renderSarif,renderText,tuneEngine}from"./shared-report-markdown.js";import"./shared-dataloader.js";import{
auditWithOffers}from"./shared-fix-offers.js";import{PYLOCK,RULES,ancestorsOf,audit,canNameLock,diffLocks,emptyLockReport,findPrograms,isInside,isUnder,loadPolicy,
lockPaths,optionsOnlyIn,primaryFormatOf,readLock,require_mod,safeSearchPath,unreadableEntries,whyAmbiguous}from"./shared-audit-audit.js";import{cleanUpOnExit}from"./shared-system-temporary.js";
import"./shared-registry-advisory.js";import"./shared-node-os.js";import{VERSION,pLimit,quote,quoteSome,redact,redactAll,require_node_util}from"./shared-registry-http.js";
import{cached,filterAsync,unique,uniqueBy}from"./shared-collections.js";import{require_node_fs}from"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";import"./shared-node-events.js";
import{require_node_path}from"./shared-node-path.js";import"./shared-registry-archive-limits.js";import{InputError,LIMITS,UsageError,asGap,messageOf}from"./shared-node-zlib.js";
import{__commonJS,__require,__toESM}from"./shared-esbuild-runtime.js";var require_promises=__commonJS({"builtin:node:fs/promises"(exports,module){module.exports=__require("node:fs/promises")}});var import_node_path4=__toESM(require_node_path(),1);function checkComparable(lock,other){let nameless=unreadableEntries(lock,other).find(problem=>problem.package===void 0);if(nameless)throw new UsageError(`${quote(
lock.path)} cannot be compared: ${nameless.message}`)}function noteOnOptions(old,current){let added=optionsOnlyIn(current,old).map(({text})=>text);return added.
length>0?[`The new file adds ${quoteSome(added)}. Files that a line includes were not read.`]:[]}function reportDifference(old,current,path){checkComparable(old,
current),checkComparable(current,old);let notes=[old,current].flatMap(({problems})=>problems.filter(({rule})=>rule==="invalid-lock")).length>0?["Some values in \
these files could not be read, and were not compared. Audit the files to see which."]:[],lock={...emptyLockReport(path,current.format),changes:diffLocks(old,current),
notes:[...notes,...noteOnOptions(old,current)]};return redactAll({schema:1,verdict:"pass",mode:"diff",time:new Date().toISOString(),locks:[lock],findings:[]},[])}var import_node_util=__toESM(require_node_util(),1),import_fastest_levenshtein=__toESM(require_mod(),1);var HELP=`Usage:
  pylock-audit [PATH...]       audit the locks found under PATH (default: the repository)
  pylock-audit WHEEL...        audit the pylock files under a wheel's *.dist-info/pylock/
  pylock-audit fix [PATH...]   rewrite pylock files and hashed requirements so that they pass
  pylock-audit diff OLD NEW    summarize the changes between two lock files, offline

Reads pylock.toml, pylock.<name>.toml, uv.lock, poetry.lock, pdm.lock, <script>.py.lock and hashed
requirements files. Re-locks each from its inputs (the files that it was generated from, such as
pyproject.toml), checks each locked file against the index, and verifies attestations. Never runs
code from the repository or from a package.

Without --base, this is a full audit: it checks every package, and trusts the policy and indexes
of the tree that it audits. Always pass --base on a stranger's branch.

Options:
  --base REF                   audit only what changed since the merge base with REF
  --head REF                   read this commit instead of the working tree
  --all                        with --base: check unchanged entries too
  --index-url URL              replace the default index; the URL may include credentials
  --extra-index-url URL        trust one more index; repeatable; NAME=URL takes
                               credentials from UV_INDEX_<NAME>_USERNAME and _PASSWORD
  --osv-url URL                ask this OSV service about malware and vulnerabilities, or "off";
                               by default, the public one is asked while PyPI is the default index
  --trusted-root FILE          use this Sigstore trust root instead of fetching one with TUF
  --config FILE                use this policy file instead of the repository's
  --no-relock                  skip re-locking
  --deep                       also download and hash each checked file
  --format FORMAT              text (default), markdown, json or sarif
  --verbose                    explain on stderr how locks and their inputs were chosen
  -h, --help                   show this text
  -V, --version                show the version

Exit status:
  0  pass: there is no error, and nothing is unverified
  1  fail: there is an error-level finding; for fix, one remains
  2  bad usage or configuration, or a full audit that finds no lock
  3  incomplete: no error was found, but something could not be verified
`,FORMATS=["text","markdown","json","sarif"],OPTIONS={base:{type:"string"},head:{type:"string"},all:{type:"boolean"},"index-url":{type:"string"},"extra-index-ur\
l":{type:"string",multiple:!0},"osv-url":{type:"string"},"trusted-root":{type:"string"},config:{type:"string"},"no-relock":{type:"boolean"},deep:{type:"boolean"},
format:{type:"string",default:"text"},verbose:{type:"boolean"},help:{type:"boolean",short:"h"},version:{type:"boolean",short:"V"}};function rejectUnknownOption(args){
let{tokens}=(0,import_node_util.parseArgs)({args:[...args],options:OPTIONS,strict:!1,tokens:!0});for(let token of tokens){if(token.kind!=="option"||Object.hasOwn(
OPTIONS,token.name))continue;let nearest=(0,import_fastest_levenshtein.closest)(token.name,Object.keys(OPTIONS));throw new UsageError(`The option ${quote(token.
rawName)} is unknown; the closest match is \`--${nearest}\``)}}function parseArguments(args){rejectUnknownOption(args);try{let{values:flags,positionals}=(0,import_node_util.parseArgs)(
{args:[...args],options:OPTIONS,allowPositionals:!0}),format=FORMATS.find(name=>name===flags.format);if(!format)throw new UsageError(`The format ${quote(flags.format)}\
 is unknown; use one of ${FORMATS.join(", ")}`);return{flags,positionals,format}}catch(error){throw new UsageError(messageOf(error))}}var import_node_fs2=__toESM(require_node_fs(),1),import_node_path2=__toESM(require_node_path(),1);var import_node_fs=__toESM(require_node_fs(),1),import_promises=__toESM(require_promises(),1),import_node_path=__toESM(require_node_path(),1);var NOT_THE_PROJECT=/^(\.git|\.hg|\.venv|\.tox|\.nox|node_modules|site-packages|__pycache__)$/,PARALLEL_READS=32;function walk(root,folder="."){try{return(0,import_node_fs.readdirSync)(
(0,import_node_path.join)(root,folder),{withFileTypes:!0}).flatMap(item=>{let path=import_node_path.posix.join(folder,item.name);return item.isDirectory()?NOT_THE_PROJECT.
test(item.name)?[]:walk(root,path):path})}catch(error){throw new InputError(messageOf(error))}}function workingTree(root,paths,submodules){let folders=new Map,isRealFolder=folder=>cached(
folders,folder,()=>folder==="."||((0,import_node_fs.lstatSync)((0,import_node_path.join)(root,folder),{throwIfNoEntry:!1})?.isDirectory()??!1)),entries=new Map;
for(let path of paths.map(each=>each.replace(/\/$/,""))){if(!ancestorsOf(import_node_path.posix.dirname(path)).reverse().every(isRealFolder))continue;let stats=(0,import_node_fs.lstatSync)(
(0,import_node_path.join)(root,path),{throwIfNoEntry:!1}),kind=stats?.isFile()?"file":stats?.isSymbolicLink()?"symlink":stats?.isDirectory()?"submodule":void 0;
kind&&entries.set(path,{kind,size:stats?.size,id:submodules?.get(path)})}let limit=pLimit(PARALLEL_READS),read=(path,{kind})=>(kind==="symlink"?(0,import_promises.readlink)(
(0,import_node_path.join)(root,path),"buffer"):(0,import_promises.readFile)((0,import_node_path.join)(root,path))).catch(error=>{throw new InputError(messageOf(
error))});return{commit:void 0,entries,load:(path,entry)=>limit(read,path,entry)}}function realPlace(path){let folder=(0,import_node_path2.dirname)((0,import_node_path2.resolve)(path));return(0,import_node_fs2.existsSync)(folder)?(0,import_node_path2.join)(
(0,import_node_fs2.realpathSync)(folder),(0,import_node_path2.basename)((0,import_node_path2.resolve)(path))):(0,import_node_path2.resolve)(path)}function pathInside(root,path){
let place=realPlace(path);return isInside(root,place)?(0,import_node_path2.relative)(root,place).replaceAll(import_node_path2.sep,"/")||".":void 0}function enclosingRepository(folder){
return(0,import_node_fs2.existsSync)((0,import_node_path2.join)(folder,".git"))?folder:(0,import_node_path2.dirname)(folder)===folder?void 0:enclosingRepository(
(0,import_node_path2.dirname)(folder))}async function readRevisions(git,root,paths,flags){let readWorkingTree=async()=>{let{paths:found,submodules}=git?await git.
workingPaths():{paths:walk(root),submodules:void 0},isFile=path=>(0,import_node_fs2.existsSync)((0,import_node_path2.join)(root,path))&&!(0,import_node_fs2.statSync)(
(0,import_node_path2.join)(root,path)).isDirectory();return workingTree(root,[...found,...paths.filter(isFile)],submodules)};if(flags.base===void 0&&flags.head===
void 0){let head2=await readWorkingTree();return{head:head2,base:void 0,trusted:head2}}if(!git)throw new UsageError("`--base` and `--head` work only inside a gi\
t repository, with git installed");let[headCommit,tip]=await Promise.all([git.resolve(flags.head??"HEAD"),flags.base===void 0?void 0:git.resolve(flags.base)]),[
head,base,trusted]=await Promise.all([flags.head===void 0?readWorkingTree():git.snapshot(headCommit),tip&&git.mergeBase(tip,headCommit).then(commit=>git.snapshot(
commit)),tip&&git.snapshot(tip)]);return{head,base:base||void 0,trusted:trusted||head}}async function openCheckout(written,flags){let cwd=(0,import_node_fs2.realpathSync)(
"."),[first]=written,start=first!==void 0&&(0,import_node_fs2.existsSync)(first)&&!isInside(cwd,realPlace(first))?(0,import_node_fs2.realpathSync)((0,import_node_fs2.statSync)(
first).isDirectory()?first:(0,import_node_path2.dirname)((0,import_node_path2.resolve)(first))):cwd,[program]=findPrograms(safeSearchPath(process.env,enclosingRepository(
start)),"git"),git=program===void 0?void 0:await Git.open(program,start),root=git?(0,import_node_fs2.realpathSync)(git.root):start,paths=written.map(path=>{let inside=pathInside(
root,path);if(inside===void 0)throw new UsageError(`${quote(path)} is outside ${quote(root)}; audit one repository at a time`);return inside}),revisions=await readRevisions(
git,root,paths,flags),known=[...revisions.head.entries.keys(),...revisions.base?.entries.keys()??[]],missing=written.find((_,at)=>!known.some(path=>isUnder(paths[at]??
"",path)));if(missing!==void 0)throw new UsageError(`There is no file at ${quote(missing)}`);let{head,base=head}=revisions,files=paths.filter(path=>head.entries.
get(path)?.kind==="file"),[notLock]=await filterAsync(files,async path=>!await canNameLock(path,[head,base]));if(notLock!==void 0)throw new UsageError(`${quote(
notLock)} is neither a folder nor a supported lock file`);return{root,revisions,paths:paths.length>0?paths:["."]}}var import_node_fs3=__toESM(require_node_fs(),1),import_node_path3=__toESM(require_node_path(),1);var LOCK_MEMBER=/^([^/]+\.dist-info)\/pylock\/.+$/,isWheelPath=path=>path.endsWith(".whl")&&(0,import_node_fs3.statSync)(path,{throwIfNoEntry:!1})?.isDirectory()!==
!0;async function readWheel(path){let{listZipFile}=await import("./registry-zip.js");try{let zip=await listZipFile(path),{members}=zip,locks=members.filter(
member=>LOCK_MEMBER.test(member.path)&&primaryFormatOf(member.path)===PYLOCK),metadata=members.filter(member=>/^[^/]+\.dist-info\/METADATA$/.test(member.path)),
wanted=[...locks,...metadata];if(locks.length===0)throw new InputError("it has no pylock file under `*.dist-info/pylock/`");if(metadata.length!==1||locks.some(lock=>metadata[0]?.
path!==`${LOCK_MEMBER.exec(lock.path)?.[1]}/METADATA`))throw new InputError("it does not have exactly one `.dist-info` folder with a METADATA file");if(uniqueBy(
wanted,member=>member.path.toLowerCase()).length<wanted.length||wanted.some(member=>/(^|\/)\.\.?\/|\\/.test(member.path)))throw new InputError("it contains the \
same lock twice, or a lock whose path leads outside its folder");let ambiguity=whyAmbiguous(zip);if(ambiguity)throw new InputError(`installers could unpack othe\
r files from it, because ${ambiguity}`);if(locks.length>LIMITS.locksPerWheel)throw new InputError(`it has more than the limit of ${LIMITS.locksPerWheel} locks`);
let read=async member=>[`${(0,import_node_path3.basename)(path)}/${member.path}`,await member.read()];return await Promise.all(wanted.map(read))}catch(error){throw new UsageError(
`The wheel ${quote(path)} cannot be audited: ${asGap(error).message}`)}}function snapshotOf(files){return{commit:void 0,entries:new Map([...files].map(([path,{length}])=>[
path,{kind:"file",size:length}])),load:async path=>files.get(path)??new Uint8Array}}async function openWheels(paths,flags){if(!paths.every(isWheelPath)||flags.base!==
void 0||flags.head!==void 0||unique(paths.map(path=>(0,import_node_path3.basename)(path))).length<paths.length)throw new UsageError("Wheels cannot be audited to\
gether with other paths, `--base` or `--head`, and their file names must differ");let head=snapshotOf(new Map((await Promise.all(paths.map(readWheel))).flat()));
return{root:(0,import_node_fs3.realpathSync)("."),revisions:{head,base:void 0,trusted:snapshotOf(new Map)},paths:["."]}}function forWheels(options,{head}){let{policy}=options,
stated=lockPaths(head).map(path=>({path,inputs:[path.replace(/(\.dist-info)\/pylock\/.*/,"$1/METADATA")]})),rules={...policy.rules,"direct-source":policy.rules["\
direct-source"]??"error"};return{...options,paths:lockPaths(head),origin:"wheel",policy:{...policy,rules,lock:[...policy.lock,...stated]}}}var EXIT={pass:0,fail:1,usage:2,incomplete:3},CLEAR_LINE="\r\x1B[K",RENDERERS={text:report=>renderText(report,process.stdout.isTTY===!0&&process.stdout.hasColors()),
markdown:renderMarkdown,json:inertJson,sarif:renderSarif};function progress(message){process.stderr.write(process.stderr.isTTY?`${CLEAR_LINE}${message}`:`pylock\
-audit: ${message}
`)}function verbose(line){process.stderr.write(`${process.stderr.isTTY?CLEAR_LINE:""}pylock-audit: ${plain(line)}
`)}function diff({positionals}){let[,oldPath,newPath,...rest]=positionals;if(oldPath===void 0||newPath===void 0||rest.length>0)throw new UsageError("`diff` take\
s two lock files: OLD and NEW");let read=path=>{let lock=readLock((0,import_node_path4.basename)(path),readNamedFile(path,"The lock"));if(!lock.readable)throw new UsageError(
`${quote(path)}: ${lock.problems[0]?.message}`);return lock};return reportDifference(read(oldPath),read(newPath),newPath)}function policySource(written,inRepository,{
base,trusted}){return base&&inRepository&&trusted.entries.has(inRepository)?{path:inRepository}:{path:written,bytes:readNamedFile(written,"The policy")}}async function optionsFor({
root,revisions,paths},flags){let{config,"trusted-root":trustedRoot}=flags,policyPath=config&&pathInside(root,config);return{paths,all:flags.all??!1,relock:!flags["\
no-relock"],deep:flags.deep??!1,indexUrl:flags["index-url"],extraIndexUrls:flags["extra-index-url"]??[],osvUrl:flags["osv-url"],trustedRoot:trustedRoot===void 0?
void 0:readNamedFile(trustedRoot,"The trusted root"),policy:await loadPolicy(revisions.trusted,config===void 0?void 0:policySource(config,policyPath,revisions),
RULES),policyPath,policyName:policyPath??config,acceptances:async()=>[],env:process.env,searchPath:safeSearchPath(process.env,root),progress,verbose:flags.verbose?
verbose:void 0}}async function auditCheckout({flags,positionals}){if(positionals.some(isWheelPath)){let wheels=await openWheels(positionals,flags);return audit(
wheels.revisions,forWheels(await optionsFor(wheels,flags),wheels.revisions))}let checkout=await openCheckout(positionals,flags);return auditWithOffers(checkout.
revisions,await optionsFor(checkout,flags),flags.base)}async function fix({flags,positionals}){if(flags.head!==void 0)throw new UsageError("`fix` rewrites the w\
orking tree, so it cannot be used with `--head`");let{fixWorkingTree}=await import("./cli-fix.js"),checkout=await openCheckout(positionals.slice(1),
flags);return fixWorkingTree(checkout.root,checkout.revisions,await optionsFor(checkout,flags))}function reportFor(args){let[command]=args.positionals;return command===
"fix"?fix(args):command==="diff"?diff(args):auditCheckout(args)}async function main(){let args=parseArguments(process.argv.slice(2));if(args.flags.help)return[HELP,
EXIT.pass];if(args.flags.version)return[`pylock-audit ${VERSION}
`,EXIT.pass];let report=await reportFor(args);return[RENDERERS[args.format](report),EXIT[report.verdict]]}function finish(stream,text,status){process.stderr.isTTY&&
process.stderr.write(CLEAR_LINE),stream.on("error",()=>process.exit(status)).write(text,()=>process.exit(status))}function fail(error){let message=error instanceof
UsageError||error instanceof InputError?error.message:`Stopped by an unexpected error, so nothing was verified: ${messageOf(error)}`;finish(process.stderr,`pylo\
ck-audit: ${plain(redact(message))}
`,error instanceof UsageError?EXIT.usage:EXIT.incomplete)}tuneEngine();cleanUpOnExit();process.on("uncaughtException",fail);main().then(([output,status])=>finish(
process.stdout,output,status),fail);
