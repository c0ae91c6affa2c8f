import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{makeTemporaryFolder,removeTemporaryFolder}from"./shared-system-temporary.js";import{LEVELS,SEVERITIES,absolute,array,compareVersions,custom,describePlatform,
fallback,getDotPath,hashesIn,hashesOf,highestVersion,is,isMalware,isMalwareId,isName,knownKeys,literal,looseObject,machineOf,maxLength,mergeAliases,nonEmpty,normalizeName,
null_,nullish,number,object,optional,parseFilename,parseHtmlPage,parseJson,parseName,parsePlatform,parseRootPage,parseVersion,pipe,platformFlag,platformVariables,
platformsOfTag,policySchema,record,requireKnownVersion,safeParse,sameAdvisory,sameFilename,secondsOf,stated,strictTuple,string,summaryOf,tagFitsPlatform,tagFitsPython,
unknown,wheelTagsOf,withOsvAdvisories,withParts}from"./shared-registry-advisory.js";import{require_node_os}from"./shared-node-os.js";import{Http,capitalized,count,
holdsSecret,indexKey,isHttp,isLoopback,listSome,oneLine,originOf,pLimit,parseUrl,percentDecode,quote,quoteSome,readAll,readJsonText,redact,redactAll,require_node_util,
require_promises,urlFilename,urlLocation}from"./shared-registry-http.js";import{cached,compareText,filterAsync,groupBy,lowestBy,once,onlyIn,unique,uniqueBy}from"./shared-collections.js";
import{require_node_fs}from"./shared-undici-lib-dispatcher-env-http-proxy-agent.js";import{require_node_events}from"./shared-node-events.js";import{require_node_path}from"./shared-node-path.js";
import{checkMemberCount,checkMetadataCount}from"./shared-registry-archive-limits.js";import{InputError,LIMITS,UsageError,asGap,causedBy,isGap,isPermanent,isTransient,mebibytes,
messageOf}from"./shared-node-zlib.js";import{__commonJS,__require,__toESM}from"./shared-esbuild-runtime.js";var require_node_crypto=__commonJS({"builtin:node:crypto"(exports,module){module.exports=__require("node:crypto")}});var require_constants=__commonJS({"node_modules/picomatch/lib/constants.js"(exports,module){"use strict";var WIN_NO_SLASH="[^\\\\/]",ONE_CHAR="(?=.)",QMARK="[^/\
]",END_ANCHOR="(?:\\/|$)",START_ANCHOR="(?:^|\\/)",DOTS_SLASH=`\\.{1,2}${END_ANCHOR}`,NO_DOT="(?!\\.)",NO_DOTS=`(?!${START_ANCHOR}${DOTS_SLASH})`,NO_DOT_SLASH=`\
(?!\\.{0,1}${END_ANCHOR})`,NO_DOTS_SLASH=`(?!${DOTS_SLASH})`,QMARK_NO_DOT="[^.\\/]",STAR=`${QMARK}*?`,SEP="/",POSIX_CHARS={DOT_LITERAL:"\\.",PLUS_LITERAL:"\\+",
QMARK_LITERAL:"\\?",SLASH_LITERAL:"\\/",ONE_CHAR,QMARK,END_ANCHOR,DOTS_SLASH,NO_DOT,NO_DOTS,NO_DOT_SLASH,NO_DOTS_SLASH,QMARK_NO_DOT,STAR,START_ANCHOR,SEP},WINDOWS_CHARS={
...POSIX_CHARS,SLASH_LITERAL:"[\\\\/]",QMARK:WIN_NO_SLASH,STAR:`${WIN_NO_SLASH}*?`,DOTS_SLASH:"\\.{1,2}(?:[\\\\/]|$)",NO_DOT:"(?!\\.)",NO_DOTS:"(?!(?:^|[\\\\/])\\.\
{1,2}(?:[\\\\/]|$))",NO_DOT_SLASH:"(?!\\.{0,1}(?:[\\\\/]|$))",NO_DOTS_SLASH:"(?!\\.{1,2}(?:[\\\\/]|$))",QMARK_NO_DOT:"[^.\\\\/]",START_ANCHOR:"(?:^|[\\\\/])",END_ANCHOR:"\
(?:[\\\\/]|$)",SEP:"\\"},POSIX_REGEX_SOURCE={__proto__:null,alnum:"a-zA-Z0-9",alpha:"a-zA-Z",ascii:"\\x00-\\x7F",blank:" \\t",cntrl:"\\x00-\\x1F\\x7F",digit:"0-\
9",graph:"\\x21-\\x7E",lower:"a-z",print:"\\x20-\\x7E ",punct:"\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",space:" \\t\\r\\n\\v\\f",upper:"A-Z",word:"A-Za-z0-9_",xdigit:"\
A-Fa-f0-9"};module.exports={DEFAULT_MAX_EXTGLOB_RECURSION:0,MAX_LENGTH:1024*64,POSIX_REGEX_SOURCE,REGEX_BACKSLASH:/\\(?![*+?^${}(|)[\]])/g,REGEX_NON_SPECIAL_CHARS:/^[^@![\].,$*+?^{}()|\\/]+/,
REGEX_SPECIAL_CHARS:/[-*+?.^${}(|)[\]]/,REGEX_SPECIAL_CHARS_BACKREF:/(\\?)((\W)(\3*))/g,REGEX_SPECIAL_CHARS_GLOBAL:/([-*+?.^${}(|)[\]])/g,REGEX_REMOVE_BACKSLASH:/(?:\[.*?[^\\]\]|\\(?=.))/g,
REPLACEMENTS:{__proto__:null,"***":"*","**/**":"**","**/**/**":"**"},CHAR_0:48,CHAR_9:57,CHAR_UPPERCASE_A:65,CHAR_LOWERCASE_A:97,CHAR_UPPERCASE_Z:90,CHAR_LOWERCASE_Z:122,
CHAR_LEFT_PARENTHESES:40,CHAR_RIGHT_PARENTHESES:41,CHAR_ASTERISK:42,CHAR_AMPERSAND:38,CHAR_AT:64,CHAR_BACKWARD_SLASH:92,CHAR_CARRIAGE_RETURN:13,CHAR_CIRCUMFLEX_ACCENT:94,
CHAR_COLON:58,CHAR_COMMA:44,CHAR_DOT:46,CHAR_DOUBLE_QUOTE:34,CHAR_EQUAL:61,CHAR_EXCLAMATION_MARK:33,CHAR_FORM_FEED:12,CHAR_FORWARD_SLASH:47,CHAR_GRAVE_ACCENT:96,
CHAR_HASH:35,CHAR_HYPHEN_MINUS:45,CHAR_LEFT_ANGLE_BRACKET:60,CHAR_LEFT_CURLY_BRACE:123,CHAR_LEFT_SQUARE_BRACKET:91,CHAR_LINE_FEED:10,CHAR_NO_BREAK_SPACE:160,CHAR_PERCENT:37,
CHAR_PLUS:43,CHAR_QUESTION_MARK:63,CHAR_RIGHT_ANGLE_BRACKET:62,CHAR_RIGHT_CURLY_BRACE:125,CHAR_RIGHT_SQUARE_BRACKET:93,CHAR_SEMICOLON:59,CHAR_SINGLE_QUOTE:39,CHAR_SPACE:32,
CHAR_TAB:9,CHAR_UNDERSCORE:95,CHAR_VERTICAL_LINE:124,CHAR_ZERO_WIDTH_NOBREAK_SPACE:65279,extglobChars(chars){return{"!":{type:"negate",open:"(?:(?!(?:",close:`)\
)${chars.STAR})`},"?":{type:"qmark",open:"(?:",close:")?"},"+":{type:"plus",open:"(?:",close:")+"},"*":{type:"star",open:"(?:",close:")*"},"@":{type:"at",open:"\
(?:",close:")"}}},globChars(win32){return win32===!0?WINDOWS_CHARS:POSIX_CHARS}}}});var require_utils=__commonJS({"node_modules/picomatch/lib/utils.js"(exports){"use strict";var{REGEX_BACKSLASH,REGEX_REMOVE_BACKSLASH,REGEX_SPECIAL_CHARS,REGEX_SPECIAL_CHARS_GLOBAL}=require_constants();
exports.isObject=val=>val!==null&&typeof val=="object"&&!Array.isArray(val);exports.hasRegexChars=str=>REGEX_SPECIAL_CHARS.test(str);exports.isRegexChar=str=>str.
length===1&&exports.hasRegexChars(str);exports.escapeRegex=str=>str.replace(REGEX_SPECIAL_CHARS_GLOBAL,"\\$1");exports.toPosixSlashes=str=>str.replace(REGEX_BACKSLASH,
"/");exports.isWindows=()=>{if(typeof navigator<"u"&&navigator.platform){let platform=navigator.platform.toLowerCase();return platform==="win32"||platform==="wi\
ndows"}return typeof process<"u"&&process.platform?process.platform==="win32":!1};exports.removeBackslashes=str=>str.replace(REGEX_REMOVE_BACKSLASH,match=>match===
"\\"?"":match);exports.escapeLast=(input,char,lastIdx)=>{let idx=input.lastIndexOf(char,lastIdx);return idx===-1?input:input[idx-1]==="\\"?exports.escapeLast(input,
char,idx-1):`${input.slice(0,idx)}\\${input.slice(idx)}`};exports.removePrefix=(input,state={})=>{let output=input;return output.startsWith("./")&&(output=output.
slice(2),state.prefix="./"),output};exports.wrapOutput=(input,state={},options={})=>{let prepend=options.contains?"":"^",append=options.contains?"":"$",output=`${prepend}\
(?:${input})${append}`;return state.negated===!0&&(output=`(?:^(?!${output}).*$)`),output};exports.basename=(path,{windows}={})=>{let segs=path.split(windows?/[\\/]/:
"/"),last=segs[segs.length-1];return last===""?segs[segs.length-2]:last}}});var require_scan=__commonJS({"node_modules/picomatch/lib/scan.js"(exports,module){"use strict";var utils=require_utils(),{CHAR_ASTERISK,CHAR_AT,CHAR_BACKWARD_SLASH,
CHAR_COMMA,CHAR_DOT,CHAR_EXCLAMATION_MARK,CHAR_FORWARD_SLASH,CHAR_LEFT_CURLY_BRACE,CHAR_LEFT_PARENTHESES,CHAR_LEFT_SQUARE_BRACKET,CHAR_PLUS,CHAR_QUESTION_MARK,CHAR_RIGHT_CURLY_BRACE,
CHAR_RIGHT_PARENTHESES,CHAR_RIGHT_SQUARE_BRACKET}=require_constants(),isPathSeparator=code=>code===CHAR_FORWARD_SLASH||code===CHAR_BACKWARD_SLASH,depth=token=>{
token.isPrefix!==!0&&(token.depth=token.isGlobstar?1/0:1)},scan=(input,options)=>{let opts=options||{},length=input.length-1,scanToEnd=opts.parts===!0||opts.tokens===
!0||opts.scanToEnd===!0,slashes=[],tokens=[],parts=[],str=input,index=-1,start=0,lastIndex=0,isBrace=!1,isBracket=!1,isGlob=!1,isExtglob=!1,isGlobstar=!1,braceEscaped=!1,
backslashes=!1,negated=!1,negatedExtglob=!1,finished=!1,braces=0,prev,code,token={value:"",depth:0,isGlob:!1},eos=()=>index>=length,peek=()=>str.charCodeAt(index+
1),advance2=()=>(prev=code,str.charCodeAt(++index));for(;index<length;){code=advance2();let next;if(code===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=!0,
code=advance2(),code===CHAR_LEFT_CURLY_BRACE&&(braceEscaped=!0);continue}if(braceEscaped===!0||code===CHAR_LEFT_CURLY_BRACE){for(braces++;eos()!==!0&&(code=advance2());){
if(code===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=!0,advance2();continue}if(code===CHAR_LEFT_CURLY_BRACE){braces++;continue}if(braceEscaped!==!0&&code===
CHAR_DOT&&(code=advance2())===CHAR_DOT){if(isBrace=token.isBrace=!0,isGlob=token.isGlob=!0,finished=!0,scanToEnd===!0)continue;break}if(braceEscaped!==!0&&code===
CHAR_COMMA){if(isBrace=token.isBrace=!0,isGlob=token.isGlob=!0,finished=!0,scanToEnd===!0)continue;break}if(code===CHAR_RIGHT_CURLY_BRACE&&(braces--,braces===0)){
braceEscaped=!1,isBrace=token.isBrace=!0,finished=!0;break}}if(scanToEnd===!0)continue;break}if(code===CHAR_FORWARD_SLASH){if(slashes.push(index),tokens.push(token),
token={value:"",depth:0,isGlob:!1},finished===!0)continue;if(prev===CHAR_DOT&&index===start+1){start+=2;continue}lastIndex=index+1;continue}if(opts.noext!==!0&&
(code===CHAR_PLUS||code===CHAR_AT||code===CHAR_ASTERISK||code===CHAR_QUESTION_MARK||code===CHAR_EXCLAMATION_MARK)===!0&&peek()===CHAR_LEFT_PARENTHESES){if(isGlob=
token.isGlob=!0,isExtglob=token.isExtglob=!0,finished=!0,code===CHAR_EXCLAMATION_MARK&&index===start&&(negatedExtglob=!0),scanToEnd===!0){let parens=0;for(;eos()!==
!0&&(code=advance2());){if(code===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=!0,advance2();continue}if(code===CHAR_LEFT_PARENTHESES){parens++;continue}if(code===
CHAR_RIGHT_PARENTHESES&&--parens===0){finished=!0;break}}continue}break}if(code===CHAR_ASTERISK){if(prev===CHAR_ASTERISK&&(isGlobstar=token.isGlobstar=!0),isGlob=
token.isGlob=!0,finished=!0,scanToEnd===!0)continue;break}if(code===CHAR_QUESTION_MARK){if(isGlob=token.isGlob=!0,finished=!0,scanToEnd===!0)continue;break}if(code===
CHAR_LEFT_SQUARE_BRACKET){for(;eos()!==!0&&(next=advance2());){if(next===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=!0,advance2();continue}if(next===CHAR_RIGHT_SQUARE_BRACKET){
isBracket=token.isBracket=!0,isGlob=token.isGlob=!0,finished=!0;break}}if(scanToEnd===!0)continue;break}if(opts.nonegate!==!0&&code===CHAR_EXCLAMATION_MARK&&index===
start){negated=token.negated=!0,start++;continue}if(opts.noparen!==!0&&code===CHAR_LEFT_PARENTHESES){if(isGlob=token.isGlob=!0,scanToEnd===!0){let parens=1;for(;eos()!==
!0&&(code=advance2());){if(code===CHAR_BACKWARD_SLASH){backslashes=token.backslashes=!0,advance2();continue}if(code===CHAR_LEFT_PARENTHESES){parens++;continue}if(code===
CHAR_RIGHT_PARENTHESES&&--parens===0){finished=!0;break}}continue}break}if(isGlob===!0){if(finished=!0,scanToEnd===!0)continue;break}}opts.noext===!0&&(isExtglob=
!1,isGlob=!1);let base=str,prefix="",glob="";start>0&&(prefix=str.slice(0,start),str=str.slice(start),lastIndex-=start),base&&isGlob===!0&&lastIndex>0?(base=str.
slice(0,lastIndex),glob=str.slice(lastIndex)):isGlob===!0?(base="",glob=str):base=str,base&&base!==""&&base!=="/"&&base!==str&&isPathSeparator(base.charCodeAt(base.
length-1))&&(base=base.slice(0,-1)),opts.unescape===!0&&(glob&&(glob=utils.removeBackslashes(glob)),base&&backslashes===!0&&(base=utils.removeBackslashes(base)));
let state={prefix,input,start,base,glob,isBrace,isBracket,isGlob,isExtglob,isGlobstar,negated,negatedExtglob};if(opts.tokens===!0&&(state.maxDepth=0,isPathSeparator(
code)||tokens.push(token),state.tokens=tokens),opts.parts===!0||opts.tokens===!0){let prevIndex;for(let idx=0;idx<slashes.length;idx++){let n2=prevIndex!==void 0?
prevIndex+1:start,i=slashes[idx],value2=input.slice(n2,i);opts.tokens&&(idx===0&&start!==0?(tokens[idx].isPrefix=!0,tokens[idx].value=prefix):tokens[idx].value=
value2,depth(tokens[idx]),state.maxDepth+=tokens[idx].depth),i>=start&&(parts.push(value2),prevIndex=i)}let n=prevIndex!==void 0?prevIndex+1:start,value=input.slice(
n);parts.push(value),opts.tokens&&prevIndex&&prevIndex+1<input.length&&(tokens[tokens.length-1].value=value,depth(tokens[tokens.length-1]),state.maxDepth+=tokens[tokens.
length-1].depth),state.slashes=slashes,state.parts=parts}return state};module.exports=scan}});var require_parse=__commonJS({"node_modules/picomatch/lib/parse.js"(exports,module){"use strict";var constants2=require_constants(),utils=require_utils(),{MAX_LENGTH,
POSIX_REGEX_SOURCE,REGEX_NON_SPECIAL_CHARS,REGEX_SPECIAL_CHARS_BACKREF,REPLACEMENTS}=constants2,expandRange=(args,options)=>{if(typeof options.expandRange=="fun\
ction")return options.expandRange(...args,options);args.sort();let value=`[${args.join("-")}]`;try{new RegExp(value)}catch{return args.map(v=>utils.escapeRegex(
v)).join("..")}return value},syntaxError=(type,char)=>`Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`,splitTopLevel=input=>{let parts=[],
bracket=0,paren=0,quote2=0,value="",escaped=!1;for(let ch of input){if(escaped===!0){value+=ch,escaped=!1;continue}if(ch==="\\"){value+=ch,escaped=!0;continue}if(ch===
'"'){quote2=quote2===1?0:1,value+=ch;continue}if(quote2===0){if(ch==="[")bracket++;else if(ch==="]"&&bracket>0)bracket--;else if(bracket===0){if(ch==="(")paren++;else if(ch===
")"&&paren>0)paren--;else if(ch==="|"&&paren===0){parts.push(value),value="";continue}}}value+=ch}return parts.push(value),parts},isPlainBranch=branch=>{let escaped=!1;
for(let ch of branch){if(escaped===!0){escaped=!1;continue}if(ch==="\\"){escaped=!0;continue}if(/[?*+@!()[\]{}]/.test(ch))return!1}return!0},normalizeSimpleBranch=branch=>{
let value=branch.trim(),changed=!0;for(;changed===!0;)changed=!1,/^@\([^\\()[\]{}|]+\)$/.test(value)&&(value=value.slice(2,-1),changed=!0);if(isPlainBranch(value))
return value.replace(/\\(.)/g,"$1")},hasRepeatedCharPrefixOverlap=branches=>{let values=branches.map(normalizeSimpleBranch).filter(Boolean);for(let i=0;i<values.
length;i++)for(let j=i+1;j<values.length;j++){let a=values[i],b=values[j],char=a[0];if(!(!char||a!==char.repeat(a.length)||b!==char.repeat(b.length))&&(a===b||a.
startsWith(b)||b.startsWith(a)))return!0}return!1},parseRepeatedExtglob=(pattern,requireEnd=!0)=>{if(pattern[0]!=="+"&&pattern[0]!=="*"||pattern[1]!=="(")return;
let bracket=0,paren=0,quote2=0,escaped=!1;for(let i=1;i<pattern.length;i++){let ch=pattern[i];if(escaped===!0){escaped=!1;continue}if(ch==="\\"){escaped=!0;continue}
if(ch==='"'){quote2=quote2===1?0:1;continue}if(quote2!==1){if(ch==="["){bracket++;continue}if(ch==="]"&&bracket>0){bracket--;continue}if(!(bracket>0)){if(ch==="\
("){paren++;continue}if(ch===")"&&(paren--,paren===0))return requireEnd===!0&&i!==pattern.length-1?void 0:{type:pattern[0],body:pattern.slice(2,i),end:i}}}}},buildCharClassStar=chars=>`${chars.
length===1?utils.escapeRegex(chars[0]):`[${chars.map(ch=>utils.escapeRegex(ch)).join("")}]`}*`,getStarExtglobSequenceChars=pattern=>{let index=0,chars=[];for(;index<
pattern.length;){let match=parseRepeatedExtglob(pattern.slice(index),!1);if(!match||match.type!=="*")return;let branches=splitTopLevel(match.body).map(branch2=>branch2.
trim());if(branches.length!==1)return;let branch=normalizeSimpleBranch(branches[0]);if(!branch||branch.length!==1)return;chars.push(branch),index+=match.end+1}if(!(chars.
length<1))return chars},repeatedExtglobRecursion=pattern=>{let depth=0,value=pattern.trim(),match=parseRepeatedExtglob(value);for(;match;)depth++,value=match.body.
trim(),match=parseRepeatedExtglob(value);return depth},analyzeRepeatedExtglob=(body,options)=>{if(options.maxExtglobRecursion===!1)return{risky:!1};let max=typeof options.
maxExtglobRecursion=="number"?options.maxExtglobRecursion:constants2.DEFAULT_MAX_EXTGLOB_RECURSION,branches=splitTopLevel(body).map(branch=>branch.trim());if(branches.
length>1&&(branches.some(branch=>branch==="")||branches.some(branch=>/^[*?]+$/.test(branch))||hasRepeatedCharPrefixOverlap(branches)))return{risky:!0};let safeChars=[],
sawStarSequence=!1,combinable=!0;for(let branch of branches){let chars=getStarExtglobSequenceChars(branch);if(chars){sawStarSequence=!0,safeChars.push(...chars);
continue}let literal2=normalizeSimpleBranch(branch);if(literal2&&literal2.length===1){safeChars.push(literal2);continue}if(combinable=!1,repeatedExtglobRecursion(
branch)>max)return{risky:!0}}return sawStarSequence?combinable?{risky:!0,safeOutput:buildCharClassStar([...new Set(safeChars)])}:{risky:!0}:{risky:!1}},parse2=(input,options)=>{
if(typeof input!="string")throw new TypeError("Expected a string");input=REPLACEMENTS[input]||input;let opts={...options},max=typeof opts.maxLength=="number"?Math.
min(MAX_LENGTH,opts.maxLength):MAX_LENGTH,len=input.length;if(len>max)throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);let bos={
type:"bos",value:"",output:opts.prepend||""},tokens=[bos],capture=opts.capture?"":"?:",PLATFORM_CHARS=constants2.globChars(opts.windows),EXTGLOB_CHARS=constants2.
extglobChars(PLATFORM_CHARS),{DOT_LITERAL,PLUS_LITERAL,SLASH_LITERAL,ONE_CHAR,DOTS_SLASH,NO_DOT,NO_DOT_SLASH,NO_DOTS_SLASH,QMARK,QMARK_NO_DOT,STAR,START_ANCHOR}=PLATFORM_CHARS,
globstar=opts2=>`(${capture}(?:(?!${START_ANCHOR}${opts2.dot?DOTS_SLASH:DOT_LITERAL}).)*?)`,nodot=opts.dot?"":NO_DOT,qmarkNoDot=opts.dot?QMARK:QMARK_NO_DOT,star=opts.
bash===!0?globstar(opts):STAR;opts.capture&&(star=`(${star})`),typeof opts.noext=="boolean"&&(opts.noextglob=opts.noext);let state={input,index:-1,start:0,dot:opts.
dot===!0,consumed:"",output:"",prefix:"",backtrack:!1,negated:!1,brackets:0,braces:0,parens:0,quotes:0,globstar:!1,tokens};input=utils.removePrefix(input,state),
len=input.length;let extglobs=[],braces=[],stack=[],prev=bos,value,eos=()=>state.index===len-1,peek=state.peek=(n=1)=>input[state.index+n],advance2=state.advance=
()=>input[++state.index]||"",remaining=()=>input.slice(state.index+1),consume=(value2="",num=0)=>{state.consumed+=value2,state.index+=num},append=token=>{state.
output+=token.output!=null?token.output:token.value,consume(token.value)},negate=()=>{let count2=1;for(;peek()==="!"&&(peek(2)!=="("||peek(3)==="?");)advance2(),
state.start++,count2++;return count2%2===0?!1:(state.negated=!0,state.start++,!0)},increment=type=>{state[type]++,stack.push(type)},decrement=type=>{state[type]--,
stack.pop()},push=tok=>{if(prev.type==="globstar"){let isBrace=state.braces>0&&(tok.type==="comma"||tok.type==="brace"),isExtglob=tok.extglob===!0||extglobs.length&&
(tok.type==="pipe"||tok.type==="paren");tok.type!=="slash"&&tok.type!=="paren"&&!isBrace&&!isExtglob&&(state.output=state.output.slice(0,-prev.output.length),prev.
type="star",prev.value="*",prev.output=star,state.output+=prev.output)}if(extglobs.length&&tok.type!=="paren"&&(extglobs[extglobs.length-1].inner+=tok.value),(tok.
value||tok.output)&&append(tok),prev&&prev.type==="text"&&tok.type==="text"){prev.output=(prev.output||prev.value)+tok.value,prev.value+=tok.value;return}tok.prev=
prev,tokens.push(tok),prev=tok},extglobOpen=(type,value2)=>{let token={...EXTGLOB_CHARS[value2],conditions:1,inner:""};token.prev=prev,token.parens=state.parens,
token.output=state.output,token.startIndex=state.index,token.tokensIndex=tokens.length;let output=(opts.capture?"(":"")+token.open;increment("parens"),push({type,
value:value2,output:state.output?"":ONE_CHAR}),push({type:"paren",extglob:!0,value:advance2(),output}),extglobs.push(token)},extglobClose=token=>{let literal2=input.
slice(token.startIndex,state.index+1),body=input.slice(token.startIndex+2,state.index),analysis=analyzeRepeatedExtglob(body,opts);if((token.type==="plus"||token.
type==="star")&&analysis.risky){let safeOutput=analysis.safeOutput?(token.output?"":ONE_CHAR)+(opts.capture?`(${analysis.safeOutput})`:analysis.safeOutput):void 0,
open=tokens[token.tokensIndex];open.type="text",open.value=literal2,open.output=safeOutput||utils.escapeRegex(literal2);for(let i=token.tokensIndex+1;i<tokens.length;i++)
tokens[i].value="",tokens[i].output="",delete tokens[i].suffix;state.output=token.output+open.output,state.backtrack=!0,push({type:"paren",extglob:!0,value,output:""}),
decrement("parens");return}let output=token.close+(opts.capture?")":""),rest;if(token.type==="negate"){let extglobStar=star;if(token.inner&&token.inner.length>1&&
token.inner.includes("/")&&(extglobStar=globstar(opts)),(extglobStar!==star||eos()||/^\)+$/.test(remaining()))&&(output=token.close=`)$))${extglobStar}`),token.
inner.includes("*")&&(rest=remaining())&&/^\.[^\\/.]+$/.test(rest)){let expression=parse2(rest,{...options,fastpaths:!1}).output;output=token.close=`)${expression}\
)${extglobStar})`}token.prev.type==="bos"&&(state.negatedExtglob=!0)}push({type:"paren",extglob:!0,value,output}),decrement("parens")};if(opts.fastpaths!==!1&&!/(^[*!]|[/()[\]{}"])/.
test(input)){let backslashes=!1,output=input.replace(REGEX_SPECIAL_CHARS_BACKREF,(m,esc,chars,first,rest,index)=>first==="\\"?(backslashes=!0,m):first==="?"?esc?
esc+first+(rest?QMARK.repeat(rest.length):""):index===0?qmarkNoDot+(rest?QMARK.repeat(rest.length):""):QMARK.repeat(chars.length):first==="."?DOT_LITERAL.repeat(
chars.length):first==="*"?esc?esc+first+(rest?star:""):star:esc?m:`\\${m}`);return backslashes===!0&&(opts.unescape===!0?output=output.replace(/\\/g,""):output=
output.replace(/\\+/g,m=>m.length%2===0?"\\\\":m?"\\":"")),output===input&&opts.contains===!0?(state.output=input,state):(state.output=utils.wrapOutput(output,state,
options),state)}for(;!eos();){if(value=advance2(),value==="\0")continue;if(value==="\\"){let next=peek();if(next==="/"&&opts.bash!==!0||next==="."||next===";")continue;
if(!next){value+="\\",push({type:"text",value});continue}let match=/^\\+/.exec(remaining()),slashes=0;if(match&&match[0].length>2&&(slashes=match[0].length,state.
index+=slashes,slashes%2!==0&&(value+="\\")),opts.unescape===!0?value=advance2():value+=advance2(),state.brackets===0){push({type:"text",value});continue}}if(state.
brackets>0&&(value!=="]"||prev.value==="["||prev.value==="[^")){if(opts.posix!==!1&&value===":"){let inner=prev.value.slice(1);if(inner.includes("[")&&(prev.posix=
!0,inner.includes(":"))){let idx=prev.value.lastIndexOf("["),pre=prev.value.slice(0,idx),rest2=prev.value.slice(idx+2),posix49=POSIX_REGEX_SOURCE[rest2];if(posix49){
prev.value=pre+posix49,state.backtrack=!0,advance2(),!bos.output&&tokens.indexOf(prev)===1&&(bos.output=ONE_CHAR);continue}}}(value==="["&&peek()!==":"||value===
"-"&&peek()==="]")&&(value=`\\${value}`),value==="]"&&(prev.value==="["||prev.value==="[^")&&(value=`\\${value}`),opts.posix===!0&&value==="!"&&prev.value==="["&&
(value="^"),prev.value+=value,append({value});continue}if(state.quotes===1&&value!=='"'){value=utils.escapeRegex(value),prev.value+=value,append({value});continue}
if(value==='"'){state.quotes=state.quotes===1?0:1,opts.keepQuotes===!0&&push({type:"text",value});continue}if(value==="("){increment("parens"),push({type:"paren",
value});continue}if(value===")"){if(state.parens===0&&opts.strictBrackets===!0)throw new SyntaxError(syntaxError("opening","("));let extglob=extglobs[extglobs.length-
1];if(extglob&&state.parens===extglob.parens+1){extglobClose(extglobs.pop());continue}push({type:"paren",value,output:state.parens?")":"\\)"}),decrement("parens");
continue}if(value==="["){if(opts.nobracket===!0||!remaining().includes("]")){if(opts.nobracket!==!0&&opts.strictBrackets===!0)throw new SyntaxError(syntaxError(
"closing","]"));value=`\\${value}`}else increment("brackets");push({type:"bracket",value});continue}if(value==="]"){if(opts.nobracket===!0||prev&&prev.type==="b\
racket"&&prev.value.length===1){push({type:"text",value,output:`\\${value}`});continue}if(state.brackets===0){if(opts.strictBrackets===!0)throw new SyntaxError(
syntaxError("opening","["));push({type:"text",value,output:`\\${value}`});continue}decrement("brackets");let prevValue=prev.value.slice(1);if(prev.posix!==!0&&prevValue[0]===
"^"&&!prevValue.includes("/")&&(value=`/${value}`),prev.value+=value,append({value}),opts.literalBrackets===!1||utils.hasRegexChars(prevValue))continue;let escaped=utils.
escapeRegex(prev.value);if(state.output=state.output.slice(0,-prev.value.length),opts.literalBrackets===!0){state.output+=escaped,prev.value=escaped;continue}prev.
value=`(${capture}${escaped}|${prev.value})`,state.output+=prev.value;continue}if(value==="{"&&opts.nobrace!==!0){increment("braces");let open={type:"brace",value,
output:"(",outputIndex:state.output.length,tokensIndex:state.tokens.length};braces.push(open),push(open);continue}if(value==="}"){let brace=braces[braces.length-
1];if(opts.nobrace===!0||!brace){push({type:"text",value,output:value});continue}let output=")";if(brace.dots===!0){let arr=tokens.slice(),range=[];for(let i=arr.
length-1;i>=0&&(tokens.pop(),arr[i].type!=="brace");i--)arr[i].type!=="dots"&&range.unshift(arr[i].value);output=expandRange(range,opts),state.backtrack=!0}if(brace.
comma!==!0&&brace.dots!==!0){let out=state.output.slice(0,brace.outputIndex),toks=state.tokens.slice(brace.tokensIndex);brace.value=brace.output="\\{",value=output=
"\\}",state.output=out;for(let t of toks)state.output+=t.output||t.value}push({type:"brace",value,output}),decrement("braces"),braces.pop();continue}if(value===
"|"){extglobs.length>0&&extglobs[extglobs.length-1].conditions++,push({type:"text",value});continue}if(value===","){let output=value,brace=braces[braces.length-
1];brace&&stack[stack.length-1]==="braces"&&(brace.comma=!0,output="|"),push({type:"comma",value,output});continue}if(value==="/"){if(prev.type==="dot"&&state.index===
state.start+1){state.start=state.index+1,state.consumed="",state.output="",tokens.pop(),prev=bos;continue}push({type:"slash",value,output:SLASH_LITERAL});continue}
if(value==="."){if(state.braces>0&&prev.type==="dot"){prev.value==="."&&(prev.output=DOT_LITERAL);let brace=braces[braces.length-1];prev.type="dots",prev.output+=
value,prev.value+=value,brace.dots=!0;continue}if(state.braces+state.parens===0&&prev.type!=="bos"&&prev.type!=="slash"){push({type:"text",value,output:DOT_LITERAL});
continue}push({type:"dot",value,output:DOT_LITERAL});continue}if(value==="?"){if(!(prev&&prev.value==="(")&&opts.noextglob!==!0&&peek()==="("&&peek(2)!=="?"){extglobOpen(
"qmark",value);continue}if(prev&&prev.type==="paren"){let next=peek(),output=value;(prev.value==="("&&!/[!=<:]/.test(next)||next==="<"&&!/<([!=]|\w+>)/.test(remaining()))&&
(output=`\\${value}`),push({type:"text",value,output});continue}if(opts.dot!==!0&&(prev.type==="slash"||prev.type==="bos")){push({type:"qmark",value,output:QMARK_NO_DOT});
continue}push({type:"qmark",value,output:QMARK});continue}if(value==="!"){if(opts.noextglob!==!0&&peek()==="("&&(peek(2)!=="?"||!/[!=<:]/.test(peek(3)))){extglobOpen(
"negate",value);continue}if(opts.nonegate!==!0&&state.index===0){negate();continue}}if(value==="+"){if(opts.noextglob!==!0&&peek()==="("&&peek(2)!=="?"){extglobOpen(
"plus",value);continue}if(prev&&prev.value==="("||opts.regex===!1){push({type:"plus",value,output:PLUS_LITERAL});continue}if(prev&&(prev.type==="bracket"||prev.
type==="paren"||prev.type==="brace")||state.parens>0){push({type:"plus",value});continue}push({type:"plus",value:PLUS_LITERAL});continue}if(value==="@"){if(opts.
noextglob!==!0&&peek()==="("&&peek(2)!=="?"){push({type:"at",extglob:!0,value,output:""});continue}push({type:"text",value});continue}if(value!=="*"){(value==="\
$"||value==="^")&&(value=`\\${value}`);let match=REGEX_NON_SPECIAL_CHARS.exec(remaining());match&&(value+=match[0],state.index+=match[0].length),push({type:"tex\
t",value});continue}if(prev&&(prev.type==="globstar"||prev.star===!0)){prev.type="star",prev.star=!0,prev.value+=value,prev.output=star,state.backtrack=!0,state.
globstar=!0,consume(value);continue}let rest=remaining();if(opts.noextglob!==!0&&/^\([^?]/.test(rest)){extglobOpen("star",value);continue}if(prev.type==="star"){
if(opts.noglobstar===!0){consume(value);continue}let prior=prev.prev,before=prior.prev,isStart=prior.type==="slash"||prior.type==="bos",afterStar=before&&(before.
type==="star"||before.type==="globstar");if(opts.bash===!0&&(!isStart||rest[0]&&rest[0]!=="/")){push({type:"star",value,output:""});continue}let isBrace=state.braces>
0&&(prior.type==="comma"||prior.type==="brace"),isExtglob=extglobs.length&&(prior.type==="pipe"||prior.type==="paren");if(!isStart&&prior.type!=="paren"&&!isBrace&&
!isExtglob){push({type:"star",value,output:""});continue}for(;rest.slice(0,3)==="/**";){let after=input[state.index+4];if(after&&after!=="/")break;rest=rest.slice(
3),consume("/**",3)}let isEnd=eos()||state.parens>0&&rest===")".repeat(state.parens)&&!extglobs.some(extglob=>extglob.type==="negate");if(prior.type==="bos"&&eos()){
prev.type="globstar",prev.value+=value,prev.output=globstar(opts),state.output=prev.output,state.globstar=!0,consume(value);continue}if(prior.type==="slash"&&prior.
prev.type!=="bos"&&!afterStar&&isEnd){state.output=state.output.slice(0,-(prior.output+prev.output).length),prior.output=`(?:${prior.output}`,prev.type="globsta\
r",prev.output=globstar(opts)+(opts.strictSlashes?")":"|$)"),prev.value+=value,state.globstar=!0,state.output+=prior.output+prev.output,consume(value);continue}
if(prior.type==="slash"&&prior.prev.type!=="bos"&&rest[0]==="/"){let end=rest[1]!==void 0?"|$":"";state.output=state.output.slice(0,-(prior.output+prev.output).
length),prior.output=`(?:${prior.output}`,prev.type="globstar",prev.output=`${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`,prev.value+=value,state.output+=
prior.output+prev.output,state.globstar=!0,consume(value+advance2()),push({type:"slash",value:"/",output:""});continue}if(prior.type==="bos"&&rest[0]==="/"){prev.
type="globstar",prev.value+=value,prev.output=`(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`,state.output=prev.output,state.globstar=!0,consume(value+
advance2()),push({type:"slash",value:"/",output:""});continue}state.output=state.output.slice(0,-prev.output.length),prev.type="globstar",prev.output=globstar(opts),
prev.value+=value,state.output+=prev.output,state.globstar=!0,consume(value);continue}let token={type:"star",value,output:star};if(opts.bash===!0){token.output=
".*?",(prev.type==="bos"||prev.type==="slash")&&(token.output=nodot+token.output),push(token);continue}if(prev&&(prev.type==="bracket"||prev.type==="paren")&&opts.
regex===!0){token.output=value,push(token);continue}(state.index===state.start||prev.type==="slash"||prev.type==="dot")&&(prev.type==="dot"?(state.output+=NO_DOT_SLASH,
prev.output+=NO_DOT_SLASH):opts.dot===!0?(state.output+=NO_DOTS_SLASH,prev.output+=NO_DOTS_SLASH):(state.output+=nodot,prev.output+=nodot),peek()!=="*"&&(state.
output+=ONE_CHAR,prev.output+=ONE_CHAR)),push(token)}for(;state.brackets>0;){if(opts.strictBrackets===!0)throw new SyntaxError(syntaxError("closing","]"));state.
output=utils.escapeLast(state.output,"["),decrement("brackets")}for(;state.parens>0;){if(opts.strictBrackets===!0)throw new SyntaxError(syntaxError("closing",")"));
state.output=utils.escapeLast(state.output,"("),decrement("parens")}for(;state.braces>0;){if(opts.strictBrackets===!0)throw new SyntaxError(syntaxError("closing",
"}"));state.output=utils.escapeLast(state.output,"{"),decrement("braces")}if(opts.strictSlashes!==!0&&(prev.type==="star"||prev.type==="bracket")&&push({type:"m\
aybe_slash",value:"",output:`${SLASH_LITERAL}?`}),state.backtrack===!0){state.output="";for(let token of state.tokens)state.output+=token.output!=null?token.output:
token.value,token.suffix&&(state.output+=token.suffix)}return state};parse2.fastpaths=(input,options)=>{let opts={...options},max=typeof opts.maxLength=="number"?
Math.min(MAX_LENGTH,opts.maxLength):MAX_LENGTH,len=input.length;if(len>max)throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
input=REPLACEMENTS[input]||input;let{DOT_LITERAL,SLASH_LITERAL,ONE_CHAR,DOTS_SLASH,NO_DOT,NO_DOTS,NO_DOTS_SLASH,STAR,START_ANCHOR}=constants2.globChars(opts.windows),
nodot=opts.dot?NO_DOTS:NO_DOT,slashDot=opts.dot?NO_DOTS_SLASH:NO_DOT,capture=opts.capture?"":"?:",state={negated:!1,prefix:""},star=opts.bash===!0?".*?":STAR;opts.
capture&&(star=`(${star})`);let globstar=opts2=>opts2.noglobstar===!0?star:`(${capture}(?:(?!${START_ANCHOR}${opts2.dot?DOTS_SLASH:DOT_LITERAL}).)*?)`,create=str=>{
switch(str){case"*":return`${nodot}${ONE_CHAR}${star}`;case".*":return`${DOT_LITERAL}${ONE_CHAR}${star}`;case"*.*":return`${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;case"\
*/*":return`${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;case"**":return nodot+globstar(opts);case"**/*":return`(?:${nodot}${globstar(opts)}${SLASH_LITERAL}\
)?${slashDot}${ONE_CHAR}${star}`;case"**/*.*":return`(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;case"**/.\
*":return`(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;default:{let match=/^(.*?)\.(\w+)$/.exec(str);if(!match)return;let source3=create(
match[1]);return source3?source3+DOT_LITERAL+match[2]:void 0}}},output=utils.removePrefix(input,state),source2=create(output);return source2&&opts.strictSlashes!==
!0&&(source2+=`${SLASH_LITERAL}?`),source2};module.exports=parse2}});var require_picomatch=__commonJS({"node_modules/picomatch/lib/picomatch.js"(exports,module){"use strict";var scan=require_scan(),parse2=require_parse(),utils=require_utils(),
constants2=require_constants(),isObject=val=>val&&typeof val=="object"&&!Array.isArray(val),picomatch3=(glob,options,returnState=!1)=>{if(Array.isArray(glob)){let fns=glob.
map(input=>picomatch3(input,options,returnState));return str=>{for(let isMatch of fns){let state2=isMatch(str);if(state2)return state2}return!1}}let isState=isObject(
glob)&&glob.tokens&&glob.input;if(glob===""||typeof glob!="string"&&!isState)throw new TypeError("Expected pattern to be a non-empty string");let opts=options||
{},posix49=opts.windows,regex=isState?picomatch3.compileRe(glob,options):picomatch3.makeRe(glob,options,!1,!0),state=regex.state;delete regex.state;let isIgnored=()=>!1;
if(opts.ignore){let ignoreOpts={...options,ignore:null,onMatch:null,onResult:null};isIgnored=picomatch3(opts.ignore,ignoreOpts,returnState)}let matcher=(input,returnObject=!1)=>{
let{isMatch,match,output}=picomatch3.test(input,regex,options,{glob,posix:posix49}),result={glob,state,regex,posix:posix49,input,output,match,isMatch};return typeof opts.
onResult=="function"&&opts.onResult(result),isMatch===!1?(result.isMatch=!1,returnObject?result:!1):isIgnored(input)?(typeof opts.onIgnore=="function"&&opts.onIgnore(
result),result.isMatch=!1,returnObject?result:!1):(typeof opts.onMatch=="function"&&opts.onMatch(result),returnObject?result:!0)};return returnState&&(matcher.state=
state),matcher};picomatch3.test=(input,regex,options,{glob,posix:posix49}={})=>{if(typeof input!="string")throw new TypeError("Expected input to be a string");if(input===
"")return{isMatch:!1,output:""};let opts=options||{},format=opts.format||(posix49?utils.toPosixSlashes:null),match=input===glob,output=match&&format?format(input):
input;return match===!1&&(output=format?format(input):input,match=output===glob),(match===!1||opts.capture===!0)&&(opts.matchBase===!0||opts.basename===!0?match=
picomatch3.matchBase(input,regex,options,posix49):match=regex.exec(output)),{isMatch:!!match,match,output}};picomatch3.matchBase=(input,glob,options,posix49=options&&
options.windows)=>(glob instanceof RegExp?glob:picomatch3.makeRe(glob,options)).test(utils.basename(input,{windows:posix49}));picomatch3.isMatch=(str,patterns,options)=>picomatch3(
patterns,options)(str);picomatch3.parse=(pattern,options)=>Array.isArray(pattern)?pattern.map(p=>picomatch3.parse(p,options)):parse2(pattern,{...options,fastpaths:!1});
picomatch3.scan=(input,options)=>scan(input,options);picomatch3.compileRe=(state,options,returnOutput=!1,returnState=!1)=>{if(returnOutput===!0)return state.output;
let opts=options||{},prepend=opts.contains?"":"^",append=opts.contains?"":"$",source2=`${prepend}(?:${state.output})${append}`;state&&state.negated===!0&&(source2=
`^(?!${source2}).*$`);let regex=picomatch3.toRegex(source2,options);return returnState===!0&&(regex.state=state),regex};picomatch3.makeRe=(input,options={},returnOutput=!1,returnState=!1)=>{
if(!input||typeof input!="string")throw new TypeError("Expected a non-empty string");let parsed={negated:!1,fastpaths:!0};return options.fastpaths!==!1&&(input[0]===
"."||input[0]==="*")&&(parsed.output=parse2.fastpaths(input,options)),parsed.output||(parsed=parse2(input,options)),picomatch3.compileRe(parsed,options,returnOutput,
returnState)};picomatch3.toRegex=(source2,options)=>{try{let opts=options||{};return new RegExp(source2,opts.flags||(opts.nocase?"i":""))}catch(err){if(options&&
options.debug===!0)throw err;return/$^/}};picomatch3.constants=constants2;module.exports=picomatch3}});var require_picomatch2=__commonJS({"node_modules/picomatch/index.js"(exports,module){"use strict";var pico=require_picomatch(),utils=require_utils();function picomatch3(glob,options,returnState=!1){
return options&&(options.windows===null||options.windows===void 0)&&(options={...options,windows:utils.isWindows()}),pico(glob,options,returnState)}Object.assign(
picomatch3,pico);module.exports=picomatch3}});var require_mod=__commonJS({"node_modules/fastest-levenshtein/mod.js"(exports){"use strict";exports.__esModule=!0;exports.distance=exports.closest=void 0;var peq=new Uint32Array(
65536),myers_32=function(a,b){for(var n=a.length,m=b.length,lst=1<<n-1,pv=-1,mv=0,sc=n,i=n;i--;)peq[a.charCodeAt(i)]|=1<<i;for(i=0;i<m;i++){var eq=peq[b.charCodeAt(
i)],xv=eq|mv;eq|=(eq&pv)+pv^pv,mv|=~(eq|pv),pv&=eq,mv&lst&&sc++,pv&lst&&sc--,mv=mv<<1|1,pv=pv<<1|~(xv|mv),mv&=xv}for(i=n;i--;)peq[a.charCodeAt(i)]=0;return sc},
myers_x=function(b,a){for(var n=a.length,m=b.length,mhc=[],phc=[],hsize=Math.ceil(n/32),vsize=Math.ceil(m/32),i=0;i<hsize;i++)phc[i]=-1,mhc[i]=0;for(var j=0;j<vsize-
1;j++){for(var mv_1=0,pv_1=-1,start_1=j*32,vlen_1=Math.min(32,m)+start_1,k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=1<<k;for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(
i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/32|0]>>>i&1,xv=eq|mv_1,xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb,ph=mv_1|~(xh|pv_1),mh=pv_1&xh;ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^
mb&&(mhc[i/32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv_1=mh|~(xv|ph),mv_1=ph&xv}for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}for(var mv=0,pv=-1,start=j*32,
vlen=Math.min(32,m-start)+start,k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k;for(var score=m,i=0;i<n;i++){var eq=peq[a.charCodeAt(i)],pb=phc[i/32|0]>>>i&1,mb=mhc[i/
32|0]>>>i&1,xv=eq|mv,xh=((eq|mb)&pv)+pv^pv|eq|mb,ph=mv|~(xh|pv),mh=pv&xh;score+=ph>>>m-1&1,score-=mh>>>m-1&1,ph>>>31^pb&&(phc[i/32|0]^=1<<i),mh>>>31^mb&&(mhc[i/
32|0]^=1<<i),ph=ph<<1|pb,mh=mh<<1|mb,pv=mh|~(xv|ph),mv=ph&xv}for(var k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0;return score},distance=function(a,b){if(a.length<
b.length){var tmp=b;b=a,a=tmp}return b.length===0?a.length:a.length<=32?myers_32(a,b):myers_x(a,b)};exports.distance=distance;var closest2=function(str,arr){for(var min_distance=1/0,
min_index=0,i=0;i<arr.length;i++){var dist=distance(str,arr[i]);dist<min_distance&&(min_distance=dist,min_index=i)}return arr[min_index]};exports.closest=closest2}});var require_spdx_license_ids=__commonJS({"node_modules/spdx-license-ids/index.json"(exports,module){module.exports=["0BSD","3D-Slicer-1.0","AAL","ADSL","AFL-1.1",
"AFL-1.2","AFL-2.0","AFL-2.1","AFL-3.0","AGPL-1.0-only","AGPL-1.0-or-later","AGPL-3.0-only","AGPL-3.0-or-later","ALGLIB-Documentation","AMD-newlib","AMDPLPA","A\
ML","AML-glslang","AMPAS","ANTLR-PD","ANTLR-PD-fallback","APAFML","APL-1.0","APSL-1.0","APSL-1.1","APSL-1.2","APSL-2.0","ASWF-Digital-Assets-1.0","ASWF-Digital-\
Assets-1.1","Abstyles","AdaCore-doc","Adobe-2006","Adobe-Display-PostScript","Adobe-Glyph","Adobe-Utopia","Advanced-Cryptics-Dictionary","Afmparse","Aladdin","A\
pache-1.0","Apache-1.1","Apache-2.0","App-s2p","Arphic-1999","Artistic-1.0","Artistic-1.0-Perl","Artistic-1.0-cl8","Artistic-2.0","Artistic-dist","Aspell-RU","B\
OLA-1.1","BSD-1-Clause","BSD-2-Clause","BSD-2-Clause-Darwin","BSD-2-Clause-Patent","BSD-2-Clause-Views","BSD-2-Clause-first-lines","BSD-2-Clause-pkgconf-disclai\
mer","BSD-2-Clause-pos-unchanged","BSD-3-Clause","BSD-3-Clause-Attribution","BSD-3-Clause-Clear","BSD-3-Clause-HP","BSD-3-Clause-LBNL","BSD-3-Clause-Modificatio\
n","BSD-3-Clause-No-Military-License","BSD-3-Clause-No-Nuclear-License","BSD-3-Clause-No-Nuclear-License-2014","BSD-3-Clause-No-Nuclear-Warranty","BSD-3-Clause-\
Open-MPI","BSD-3-Clause-OpenWebUI","BSD-3-Clause-Sun","BSD-3-Clause-Tso","BSD-3-Clause-acpica","BSD-3-Clause-flex","BSD-4-Clause","BSD-4-Clause-Shortened","BSD-\
4-Clause-UC","BSD-4.3RENO","BSD-4.3TAHOE","BSD-Advertising-Acknowledgement","BSD-Attribution-HPND-disclaimer","BSD-Inferno-Nettverk","BSD-Mark-Modifications","B\
SD-Protection","BSD-Source-Code","BSD-Source-Code-no-disclaimer","BSD-Source-alt-GPL","BSD-Source-beginning-file","BSD-Systemics","BSD-Systemics-W3Works","BSD-a\
sk-to-endorse","BSL-1.0","BUSL-1.1","Baekmuk","Bahyph","Barr","Beerware","BitTorrent-1.0","BitTorrent-1.1","Bitstream-Charter","Bitstream-Vera","BlueOak-1.0.0",
"Boehm-GC","Boehm-GC-without-fee","Borceux","Brian-Gladman-2-Clause","Brian-Gladman-3-Clause","Brian-Gladman-3-Clause-no-conversion","Buddy","Bugroff","C-UDA-1.\
0","CAL-1.0","CAL-1.0-Combined-Work-Exception","CAPEC-tou","CATOSL-1.1","CC-BY-1.0","CC-BY-2.0","CC-BY-2.5","CC-BY-2.5-AU","CC-BY-3.0","CC-BY-3.0-AT","CC-BY-3.0\
-AU","CC-BY-3.0-DE","CC-BY-3.0-IGO","CC-BY-3.0-NL","CC-BY-3.0-US","CC-BY-4.0","CC-BY-NC-1.0","CC-BY-NC-2.0","CC-BY-NC-2.5","CC-BY-NC-3.0","CC-BY-NC-3.0-DE","CC-\
BY-NC-3.0-IGO","CC-BY-NC-4.0","CC-BY-NC-ND-1.0","CC-BY-NC-ND-2.0","CC-BY-NC-ND-2.5","CC-BY-NC-ND-3.0","CC-BY-NC-ND-3.0-DE","CC-BY-NC-ND-3.0-IGO","CC-BY-NC-ND-4.\
0","CC-BY-NC-SA-1.0","CC-BY-NC-SA-2.0","CC-BY-NC-SA-2.0-DE","CC-BY-NC-SA-2.0-FR","CC-BY-NC-SA-2.0-UK","CC-BY-NC-SA-2.5","CC-BY-NC-SA-3.0","CC-BY-NC-SA-3.0-DE","\
CC-BY-NC-SA-3.0-IGO","CC-BY-NC-SA-4.0","CC-BY-ND-1.0","CC-BY-ND-2.0","CC-BY-ND-2.5","CC-BY-ND-3.0","CC-BY-ND-3.0-DE","CC-BY-ND-4.0","CC-BY-SA-1.0","CC-BY-SA-2.0",
"CC-BY-SA-2.0-UK","CC-BY-SA-2.1-JP","CC-BY-SA-2.5","CC-BY-SA-3.0","CC-BY-SA-3.0-AT","CC-BY-SA-3.0-DE","CC-BY-SA-3.0-IGO","CC-BY-SA-4.0","CC-PDDC","CC-PDM-1.0","\
CC-SA-1.0","CC0-1.0","CDDL-1.0","CDDL-1.1","CDL-1.0","CDLA-Permissive-1.0","CDLA-Permissive-2.0","CDLA-Sharing-1.0","CECILL-1.0","CECILL-1.1","CECILL-2.0","CECI\
LL-2.1","CECILL-B","CECILL-C","CERN-OHL-1.1","CERN-OHL-1.2","CERN-OHL-P-2.0","CERN-OHL-S-2.0","CERN-OHL-W-2.0","CFITSIO","CMU-Mach","CMU-Mach-nodoc","CNRI-Jytho\
n","CNRI-Python","CNRI-Python-GPL-Compatible","COIL-1.0","CPAL-1.0","CPL-1.0","CPOL-1.02","CUA-OPL-1.0","Caldera","Caldera-no-preamble","Catharon","ClArtistic",
"Clips","Community-Spec-1.0","Condor-1.1","Cornell-Lossless-JPEG","Cronyx","Crossword","CryptoSwift","CrystalStacker","Cube","D-FSL-1.0","DEC-3-Clause","DL-DE-B\
Y-2.0","DL-DE-ZERO-2.0","DOC","DRL-1.0","DRL-1.1","DSDP","DocBook-DTD","DocBook-Schema","DocBook-Stylesheet","DocBook-XML","Dotseqn","ECL-1.0","ECL-2.0","EFL-1.\
0","EFL-2.0","EPICS","EPL-1.0","EPL-2.0","ESA-PL-permissive-2.4","ESA-PL-strong-copyleft-2.4","ESA-PL-weak-copyleft-2.4","EUDatagrid","EUPL-1.0","EUPL-1.1","EUP\
L-1.2","Elastic-2.0","Entessa","ErlPL-1.1","Eurosym","FBM","FDK-AAC","FDK-MPEG-H","FSFAP","FSFAP-no-warranty-disclaimer","FSFUL","FSFULLR","FSFULLRSD","FSFULLRW\
D","FSL-1.1-ALv2","FSL-1.1-MIT","FTL","Fair","Ferguson-Twofish","Frameworx-1.0","FreeBSD-DOC","FreeImage","Furuseth","GCR-docs","GD","GFDL-1.1-invariants-only",
"GFDL-1.1-invariants-or-later","GFDL-1.1-no-invariants-only","GFDL-1.1-no-invariants-or-later","GFDL-1.1-only","GFDL-1.1-or-later","GFDL-1.2-invariants-only","G\
FDL-1.2-invariants-or-later","GFDL-1.2-no-invariants-only","GFDL-1.2-no-invariants-or-later","GFDL-1.2-only","GFDL-1.2-or-later","GFDL-1.3-invariants-only","GFD\
L-1.3-invariants-or-later","GFDL-1.3-no-invariants-only","GFDL-1.3-no-invariants-or-later","GFDL-1.3-only","GFDL-1.3-or-later","GL2PS","GLWTPL","GPL-1.0-only","\
GPL-1.0-or-later","GPL-2.0-only","GPL-2.0-or-later","GPL-3.0-only","GPL-3.0-or-later","Game-Programming-Gems","Giftware","Glide","Glulxe","Graphics-Gems","Gutma\
nn","HDF5","HIDAPI","HP-1986","HP-1989","HPND","HPND-DEC","HPND-Fenneberg-Livingston","HPND-INRIA-IMAG","HPND-Intel","HPND-Kevlin-Henney","HPND-MIT-disclaimer",
"HPND-Markus-Kuhn","HPND-Netrek","HPND-Pbmplus","HPND-SMC","HPND-UC","HPND-UC-export-US","HPND-doc","HPND-doc-sell","HPND-export-US","HPND-export-US-acknowledge\
ment","HPND-export-US-modify","HPND-export2-US","HPND-merchantability-variant","HPND-sell-MIT-disclaimer-xserver","HPND-sell-regexpr","HPND-sell-variant","HPND-\
sell-variant-MIT-disclaimer","HPND-sell-variant-MIT-disclaimer-rev","HPND-sell-variant-critical-systems","HTMLTIDY","HaskellReport","Hippocratic-2.1","Hippocrat\
ic-3.0-core","IBM-pibs","ICU","IEC-Code-Components-EULA","IJG","IJG-short","IPA","IPL-1.0","ISC","ISC-Veillard","ISO-permission","ImageMagick","Imlib2","Info-ZI\
P","Informatica","Inner-Net-2.0","InnoSetup","Intel","Intel-ACPI","Interbase-1.0","JPL-image","JPNIC","JSON","Jam","JasPer-2.0","Kastrup","Kazlib","Knuth-CTAN",
"LAL-1.2","LAL-1.3","LGPL-2.0-only","LGPL-2.0-or-later","LGPL-2.1-only","LGPL-2.1-or-later","LGPL-3.0-only","LGPL-3.0-or-later","LGPLLR","LOOP","LPD-document","\
LPL-1.0","LPL-1.02","LPPL-1.0","LPPL-1.1","LPPL-1.2","LPPL-1.3a","LPPL-1.3c","LZMA-SDK-9.11-to-9.20","LZMA-SDK-9.22","Latex2e","Latex2e-translated-notice","Lept\
onica","LiLiQ-P-1.1","LiLiQ-R-1.1","LiLiQ-Rplus-1.1","Libpng","Linux-OpenIB","Linux-man-pages-1-para","Linux-man-pages-copyleft","Linux-man-pages-copyleft-2-par\
a","Linux-man-pages-copyleft-var","Lucida-Bitmap-Fonts","MIPS","MIT","MIT-0","MIT-CMU","MIT-Click","MIT-Festival","MIT-Khronos-old","MIT-Modern-Variant","MIT-ST\
K","MIT-Wu","MIT-advertising","MIT-enna","MIT-feh","MIT-open-group","MIT-testregex","MITNFA","MMIXware","MMPL-1.0.1","MPEG-SSG","MPL-1.0","MPL-1.1","MPL-2.0","M\
PL-2.0-no-copyleft-exception","MS-LPL","MS-PL","MS-RL","MTLL","MVT-1.1","Mackerras-3-Clause","Mackerras-3-Clause-acknowledgment","MakeIndex","Martin-Birgmeier",
"McPhee-slideshow","Minpack","MirOS","Motosoto","MulanPSL-1.0","MulanPSL-2.0","Multics","Mup","NAIST-2003","NASA-1.3","NBPL-1.0","NCBI-PD","NCGL-UK-2.0","NCL","\
NCSA","NGPL","NICTA-1.0","NIST-PD","NIST-PD-TNT","NIST-PD-fallback","NIST-Software","NLOD-1.0","NLOD-2.0","NLPL","NOSL","NPL-1.0","NPL-1.1","NPOSL-3.0","NRL","N\
TIA-PD","NTP","NTP-0","Naumen","NetCDF","Newsletr","Nokia","Noweb","O-UDA-1.0","OAR","OCCT-PL","OCLC-2.0","ODC-By-1.0","ODbL-1.0","OFFIS","OFL-1.0","OFL-1.0-RFN",
"OFL-1.0-no-RFN","OFL-1.1","OFL-1.1-RFN","OFL-1.1-no-RFN","OGC-1.0","OGDL-Taiwan-1.0","OGL-Canada-2.0","OGL-UK-1.0","OGL-UK-2.0","OGL-UK-3.0","OGTSL","OLDAP-1.1",
"OLDAP-1.2","OLDAP-1.3","OLDAP-1.4","OLDAP-2.0","OLDAP-2.0.1","OLDAP-2.1","OLDAP-2.2","OLDAP-2.2.1","OLDAP-2.2.2","OLDAP-2.3","OLDAP-2.4","OLDAP-2.5","OLDAP-2.6",
"OLDAP-2.7","OLDAP-2.8","OLFL-1.3","OML","OPL-1.0","OPL-UK-3.0","OPUBL-1.0","OSC-1.0","OSET-PL-2.1","OSL-1.0","OSL-1.1","OSL-2.0","OSL-2.1","OSL-3.0","OSSP","Op\
enMDW-1.0","OpenPBS-2.3","OpenSSL","OpenSSL-standalone","OpenVision","PADL","PDDL-1.0","PHP-3.0","PHP-3.01","PPL","PSF-2.0","ParaType-Free-Font-1.3","Parity-6.0\
.0","Parity-7.0.0","Pixar","Plexus","PolyForm-Noncommercial-1.0.0","PolyForm-Small-Business-1.0.0","PostgreSQL","Python-2.0","Python-2.0.1","QPL-1.0","QPL-1.0-I\
NRIA-2004","Qhull","RHeCos-1.1","RPL-1.1","RPL-1.5","RPSL-1.0","RSA-MD","RSCPL","Rdisc","Ruby","Ruby-pty","SAX-PD","SAX-PD-2.0","SCEA","SGI-B-1.0","SGI-B-1.1","\
SGI-B-2.0","SGI-OpenGL","SGMLUG-PM","SGP4","SHL-0.5","SHL-0.51","SISSL","SISSL-1.2","SL","SMAIL-GPL","SMLNJ","SMPPL","SNIA","SOFA","SPL-1.0","SSH-OpenSSH","SSH-\
short","SSLeay-standalone","SSPL-1.0","SUL-1.0","SWL","Saxpath","SchemeReport","Sendmail","Sendmail-8.23","Sendmail-Open-Source-1.1","SimPL-2.0","Sleepycat","So\
undex","Spencer-86","Spencer-94","Spencer-99","SugarCRM-1.1.3","Sun-PPP","Sun-PPP-2000","SunPro","Symlinks","TAPR-OHL-1.0","TCL","TCP-wrappers","TGPPL-1.0","TMa\
te","TORQUE-1.1","TOSL","TPDL","TPL-1.0","TTWL","TTYP0","TU-Berlin-1.0","TU-Berlin-2.0","TekHVC","TermReadKey","ThirdEye","TrustedQSL","UCAR","UCL-1.0","UMich-M\
erit","UPL-1.0","URT-RLE","Ubuntu-font-1.0","UnRAR","Unicode-3.0","Unicode-DFS-2015","Unicode-DFS-2016","Unicode-TOU","UnixCrypt","Unlicense","Unlicense-libteln\
et","Unlicense-libwhirlpool","VOSTROM","VSL-1.0","Vim","Vixie-Cron","W3C","W3C-19980720","W3C-20150513","WTFNMFPL","WTFPL","Watcom-1.0","Widget-Workshop","WordN\
et","Wsuipa","X11","X11-distribute-modifications-variant","X11-no-permit-persons","X11-swapped","XFree86-1.1","XSkat","Xdebug-1.03","Xerox","Xfig","Xnet","YPL-1\
.0","YPL-1.1","ZPL-1.1","ZPL-2.0","ZPL-2.1","Zed","Zeeff","Zend-2.0","Zimbra-1.3","Zimbra-1.4","Zlib","any-OSI","any-OSI-perl-modules","atc-game","bcrypt-Solar-\
Designer","blessing","bzip2-1.0.6","check-cvs","checkmk","copyleft-next-0.3.0","copyleft-next-0.3.1","curl","cve-tou","diffmark","dtoa","dvipdfm","eGenix","etal\
ab-2.0","fwlw","gSOAP-1.3b","generic-xts","gnuplot","gtkbook","hdparm","hyphen-bulgarian","iMatix","jove","libpng-1.6.35","libpng-2.0","libselinux-1.0","libtiff",
"libutil-David-Nugent","lsof","magaz","mailprio","man2html","metamail","mpi-permissive","mpich2","mplus","ngrep","pkgconf","pnmstitch","psfrag","psutils","pytho\
n-ldap","radvd","snprintf","softSurfer","ssh-keyscan","swrule","threeparttable","ulem","w3m","wwl","xinetd","xkeyboard-config-Zinoviev","xlock","xpp","xzoom","z\
lib-acknowledgement"]}});var require_deprecated=__commonJS({"node_modules/spdx-license-ids/deprecated.json"(exports,module){module.exports=["AGPL-1.0","AGPL-3.0","BSD-2-Clause-FreeBSD",
"BSD-2-Clause-NetBSD","GFDL-1.1","GFDL-1.2","GFDL-1.3","GPL-1.0","GPL-2.0","GPL-2.0-with-GCC-exception","GPL-2.0-with-autoconf-exception","GPL-2.0-with-bison-ex\
ception","GPL-2.0-with-classpath-exception","GPL-2.0-with-font-exception","GPL-3.0","GPL-3.0-with-GCC-exception","GPL-3.0-with-autoconf-exception","LGPL-2.0","L\
GPL-2.1","LGPL-3.0","Net-SNMP","Nunit","StandardML-NJ","bzip2-1.0.5","eCos-2.0","wxWindows"]}});var require_spdx_exceptions=__commonJS({"node_modules/spdx-exceptions/index.json"(exports,module){module.exports=["389-exception","Asterisk-exception","Autoconf\
-exception-2.0","Autoconf-exception-3.0","Autoconf-exception-generic","Autoconf-exception-generic-3.0","Autoconf-exception-macro","Bison-exception-1.24","Bison-\
exception-2.2","Bootloader-exception","Classpath-exception-2.0","CLISP-exception-2.0","cryptsetup-OpenSSL-exception","DigiRule-FOSS-exception","eCos-exception-2\
.0","Fawkes-Runtime-exception","FLTK-exception","fmt-exception","Font-exception-2.0","freertos-exception-2.0","GCC-exception-2.0","GCC-exception-2.0-note","GCC-\
exception-3.1","Gmsh-exception","GNAT-exception","GNOME-examples-exception","GNU-compiler-exception","gnu-javamail-exception","GPL-3.0-interface-exception","GPL\
-3.0-linking-exception","GPL-3.0-linking-source-exception","GPL-CC-1.0","GStreamer-exception-2005","GStreamer-exception-2008","i2p-gpl-java-exception","KiCad-li\
braries-exception","LGPL-3.0-linking-exception","libpri-OpenH323-exception","Libtool-exception","Linux-syscall-note","LLGPL","LLVM-exception","LZMA-exception","\
mif-exception","OCaml-LGPL-linking-exception","OCCT-exception-1.0","OpenJDK-assembly-exception-1.0","openvpn-openssl-exception","PS-or-PDF-font-exception-201708\
17","QPL-1.0-INRIA-2004-exception","Qt-GPL-exception-1.0","Qt-LGPL-exception-1.1","Qwt-exception-1.0","SANE-exception","SHL-2.0","SHL-2.1","stunnel-exception","\
SWI-exception","Swift-exception","Texinfo-exception","u-boot-exception-2.0","UBDL-exception","Universal-FOSS-exception-1.0","vsftpd-openssl-exception","WxWindow\
s-exception-3.1","x11vnc-openssl-exception"]}});var require_scan2=__commonJS({"node_modules/spdx-expression-parse/scan.js"(exports,module){"use strict";var licenses=[].concat(require_spdx_license_ids()).concat(
require_deprecated()),exceptions=require_spdx_exceptions();module.exports=function(source2){var index=0;function hasMore(){return index<source2.length}function read(value){
if(value instanceof RegExp){var chars=source2.slice(index),match=chars.match(value);if(match)return index+=match[0].length,match[0]}else if(source2.indexOf(value,
index)===index)return index+=value.length,value}function skipWhitespace(){read(/[ ]*/)}function operator(){for(var string2,possibilities2=[/^WITH/i,/^AND/i,/^OR/i,
"(",")",":","+"],i=0;i<possibilities2.length&&(string2=read(possibilities2[i]),!string2);i++);if(string2==="+"&&index>1&&source2[index-2]===" ")throw new Error(
"Space before `+`");return string2&&{type:"OPERATOR",string:string2.toUpperCase()}}function idstring(){return read(/[A-Za-z0-9-.]+/)}function expectIdstring(){var string2=idstring();
if(!string2)throw new Error("Expected idstring at offset "+index);return string2}function documentRef(){if(read("DocumentRef-")){var string2=expectIdstring();return{
type:"DOCUMENTREF",string:string2}}}function licenseRef(){if(read("LicenseRef-")){var string2=expectIdstring();return{type:"LICENSEREF",string:string2}}}function identifier(){
var begin=index,string2=idstring();if(licenses.indexOf(string2)!==-1)return{type:"LICENSE",string:string2};if(exceptions.indexOf(string2)!==-1)return{type:"EXCE\
PTION",string:string2};index=begin}function parseToken(){return operator()||documentRef()||licenseRef()||identifier()}for(var tokens=[];hasMore()&&(skipWhitespace(),
!!hasMore());){var token=parseToken();if(!token)throw new Error("Unexpected `"+source2[index]+"` at offset "+index);tokens.push(token)}return tokens}}});var require_parse2=__commonJS({"node_modules/spdx-expression-parse/parse.js"(exports,module){"use strict";module.exports=function(tokens){var index=0;function hasMore(){
return index<tokens.length}function token(){return hasMore()?tokens[index]:null}function next(){if(!hasMore())throw new Error;index++}function parseOperator(operator){
var t=token();if(t&&t.type==="OPERATOR"&&operator===t.string)return next(),t.string}function parseWith(){if(parseOperator("WITH")){var t=token();if(t&&t.type===
"EXCEPTION")return next(),t.string;throw new Error("Expected exception after `WITH`")}}function parseLicenseRef(){var begin=index,string2="",t=token();if(t.type===
"DOCUMENTREF"&&(next(),string2+="DocumentRef-"+t.string+":",!parseOperator(":")))throw new Error("Expected `:` after `DocumentRef-...`");if(t=token(),t===null)throw new Error(
"Unexpected end of input");if(t.type==="LICENSEREF"){next(),string2+="LicenseRef-"+t.string;var node2={license:string2},exception=parseWith();return exception&&
(node2.exception=exception),node2}index=begin}function parseLicense(){var t=token();if(t&&t.type==="LICENSE"){next();var node2={license:t.string};parseOperator(
"+")&&(node2.plus=!0);var exception=parseWith();return exception&&(node2.exception=exception),node2}}function parseParenthesizedExpression(){var left=parseOperator(
"(");if(left){var expr=parseExpression();if(!parseOperator(")"))throw new Error("Expected `)`");return expr}}function parseAtom(){return parseParenthesizedExpression()||
parseLicenseRef()||parseLicense()}function makeBinaryOpParser(operator,nextParser){return function parseBinaryOp(){var left=nextParser();if(left){if(!parseOperator(
operator))return left;var right=parseBinaryOp();if(!right)throw new Error("Expected expression");return{left,conjunction:operator.toLowerCase(),right}}}}var parseAnd=makeBinaryOpParser(
"AND",parseAtom),parseExpression=makeBinaryOpParser("OR",parseAnd),node=parseExpression();if(!node||hasMore())throw new Error("Syntax error");return node}}});var require_spdx_expression_parse=__commonJS({"node_modules/spdx-expression-parse/index.js"(exports,module){"use strict";var scan=require_scan2(),parse2=require_parse2();
module.exports=function(source2){return parse2(scan(source2))}}});var require_node_child_process=__commonJS({"builtin:node:child_process"(exports,module){module.exports=__require("node:child_process")}});var require_node_http=__commonJS({"builtin:node:http"(exports,module){module.exports=__require("node:http")}});var import_node_crypto=__toESM(require_node_crypto(),1),import_node_path2=__toESM(require_node_path(),1);var import_node_path=__toESM(require_node_path(),1);var isAbsolutePath=path=>/^([/\\]|[a-z]:[/\\])/i.test(path),isRemote=location=>/^(?!file:)[a-z][\w+.-]+:\/\//i.test(location);function resolvePath(folder,written){
let path=(written.startsWith("file:")?percentDecode(written.replace(/^file:(\/\/)?/,"")):written).replace(/^\/?(\$\{PROJECT_ROOT\}|\{root:uri\})\/?/,"./").replaceAll(
"\\","/");return isAbsolutePath(path)?path:import_node_path.posix.join(folder,path).replace(/\/$/,"")}var joinFolder=(folder,subdirectory)=>subdirectory?resolvePath(
folder,subdirectory):folder;function parseSource(text,folder){let[address="",fragment]=text.split("#"),subdirectory=new URLSearchParams(fragment).get("subdirect\
ory")??void 0,[,origin,path=""]=/^(?:git|hg|svn|bzr)\+([^/]*\/\/[^/]*)(.*)$/.exec(address)??[];if(origin){let at=path.lastIndexOf("@"),revision=at<0?void 0:percentDecode(
path.slice(at+1));return{kind:"vcs",location:origin+(at<0?path:path.slice(0,at)),revision,subdirectory}}let sha256=new URLSearchParams(fragment).get("sha256")?.
toLowerCase();if(isRemote(address))return{kind:"archive",location:address,subdirectory,sha256};let location=resolvePath(folder,address);return/\.(whl|zip|tgz|tar(\.\w+)?)$/.
test(location)?{kind:"archive",location,subdirectory}:{kind:"directory",location:joinFolder(location,subdirectory)}}function sourceLocation(source2){if(source2.
kind==="directory")return source2.location;let url=source2.location.replace(/^git\+/,"").replace(/^(\w+@[\w.-]+):/,"ssh://$1/"),place=source2.kind==="vcs"?urlLocation(
url).replace(/(\.git)?\/?$/,""):isRemote(url)?urlLocation(url)+(parseUrl(url)?.search??""):url;return source2.subdirectory?`${place}#subdirectory=${import_node_path.posix.
normalize(source2.subdirectory).replace(/\/$/,"")}`:place}function describeSource(source2){let revision=source2.kind==="vcs"?source2.commit??source2.revision:source2.
kind==="directory"&&source2.commit;return sourceLocation(source2)+(revision?` at ${revision}`:"")}function installMode(source2){return source2?.kind!=="vcs"?source2?.
kind==="directory"?source2.mode:void 0:[source2.isEditable&&"editable",source2.usesLfs&&"with Git LFS"].filter(Boolean).join(", ")||void 0}function sourceSatisfies(locked,declared){
if(locked.kind!==declared.kind||sourceLocation(locked)!==sourceLocation(declared))return!1;if(locked.kind!=="vcs"||declared.kind!=="vcs")return!0;if(locked.isEditable&&
!declared.isEditable)return!1;let wanted=declared.revision??"HEAD";return/^[0-9a-f]{7,64}$/i.test(wanted)&&(wanted.length>=40||/[a-f]/i.test(wanted))?(locked.commit??
locked.revision??"").toLowerCase().startsWith(wanted.toLowerCase()):[void 0,wanted,locked.commit].includes(locked.revision)}function detect(bytes){let[first,second,third]=bytes;return first===255&&second===254?["utf-16le","UTF-16"]:first===254&&second===255?["utf-16be","UTF-16"]:first&&
second===0?["utf-16le","UTF-16 without a byte-order mark"]:first===0&&second?["utf-16be","UTF-16 without a byte-order mark"]:["utf-8",first===239&&second===187&&
third===191?"UTF-8 with a byte-order mark":"UTF-8"]}function decode(bytes){let[label2,encoding]=detect(bytes),text;try{text=new TextDecoder(label2,{fatal:!0}).decode(
bytes)}catch{let line=(new TextDecoder(label2).decode(bytes).split("\uFFFD",1)[0]??"").split(`
`).length;throw new InputError({code:"invalid-encoding",values:[line,label2],message:`line ${line} is not valid ${label2.toUpperCase()}; save the file as UTF-8`},
line)}if(text.includes("\0"))throw new InputError({code:"binary-file",message:"the file contains NUL bytes, so it is binary or UTF-32; save it as UTF-8"});if(text.
startsWith("version https://git-lfs."))throw new InputError({code:"lfs-pointer",message:"the file is a Git LFS pointer; commit its content without LFS"});return{
text:text.replaceAll(`\r
`,`
`),encoding}}function lineAt(text,offset){return text.slice(0,offset).split(`
`).length}function rejectConflictMarkers(text){let marker=/^(<{7}|>{7})( |$)/m.exec(text);if(!marker)return;let line=lineAt(text,marker.index);throw new InputError(
{code:"conflict-marker",values:[line],message:`line ${line} is an unresolved merge conflict marker`},line)}function roughText(bytes){return Buffer.from(bytes).toString(
"latin1").replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g,"").replaceAll(`\r
`,`
`)}var MAX_PATH_LENGTH=4096;function objectId(type,content,algorithm){return(0,import_node_crypto.createHash)(algorithm).update(`${type} ${content.length}\0`).update(
content).digest("hex")}function hasObjectId(type,content,id){return objectId(type,content,id.length===40?"sha1":"sha256")===id}var escapesRepository=path=>isAbsolutePath(
path)||path===".."||path.startsWith("../");function ancestorsOf(folder){let ancestors=[];for(let each=folder;each!=="."&&!escapesRepository(each);each=import_node_path2.posix.
dirname(each))ancestors.push(each);return[...ancestors,"."]}function isUnder(folder,path){return folder==="."||path===folder||path.startsWith(`${folder}/`)}function withTexts(snapshot,texts){
if(texts.size===0)return snapshot;let written=new Map([...texts].map(([path,text])=>[path,Buffer.from(text)])),entries=[...written].map(([path,{length}])=>[path,
{kind:"file",size:length}]);return{...snapshot,entries:new Map([...snapshot.entries,...entries]),load:async(path,entry)=>written.get(path)??snapshot.load(path,entry)}}
async function loadBounded(snapshot,path,entry){let tooLarge=new InputError({code:"file-too-large",message:`the file is larger than the limit of ${mebibytes(LIMITS.
fileBytes)}`});if((entry.size??0)>LIMITS.fileBytes)throw tooLarge;let bytes=await snapshot.load(path,entry);if(bytes.length>LIMITS.fileBytes)throw tooLarge;return bytes}
async function sameIn(a,b,path){let left=a.entries.get(path),right=b.entries.get(path);if(!left||!right||left.kind!==right.kind)return left===right;if(left.id&&
right.id||left.kind==="submodule")return left.id===right.id||!left.id||!right.id;try{if(left.id&&left.size===right.size&&hasObjectId("blob",await b.load(path,right),
left.id))return!0;let contents=await Promise.all([loadBounded(a,path,left),loadBounded(b,path,right)]),[first,second]=contents.map(bytes=>Buffer.from(bytes).toString(
"latin1").replaceAll(`\r
`,`
`));return first===second}catch(error){if(error instanceof InputError)return!1;throw error}}function editedAmong(paths,a,b){return filterAsync(unique(paths),async path=>!await sameIn(
a,b,path))}async function differsIn(a,b,paths){return(await editedAmong(paths,a,b)).length>0}function changedPaths(base,head){return unique([...base.entries.keys(),
...head.entries.keys()]).filter(path=>{let before=base.entries.get(path),after=head.entries.get(path);return before?.id!==after?.id||before?.kind!==after?.kind})}
var TrackedFiles=class{snapshot;consulted=new Set;constructor(snapshot){this.snapshot=snapshot}async resolve(path,links=0){if(escapesRepository(path)||path.length>
MAX_PATH_LENGTH)return;let link=ancestorsOf(path).find(part=>this.snapshot.entries.has(part));this.consulted.add(path).add(link??path);let entry=link===void 0?void 0:
this.snapshot.entries.get(link);if(link===void 0||entry?.kind!=="symlink")return link===path&&entry?.kind==="file"?path:void 0;let target=Buffer.from(await loadBounded(
this.snapshot,link,entry)).toString();if(!(links>=LIMITS.symlinks||isAbsolutePath(target)))return this.resolve(import_node_path2.posix.join(import_node_path2.posix.
dirname(link),target,path.slice(link.length)),links+1)}async fileAt(path){let real=await this.resolve(path);if(real===void 0)return;let entry=this.snapshot.entries.
get(real);return entry&&{path:real,entry}}async bytes(path){let file=await this.fileAt(path);return file&&loadBounded(this.snapshot,file.path,file.entry)}async blobAt(path){
let file=await this.fileAt(path);if(file)return file.entry.id??objectId("blob",await this.snapshot.load(file.path,file.entry),"sha1")}async keyOf(path){return this.
snapshot.entries.has(path)?path:await this.resolve(path)??path}async has(path){return await this.resolve(path)!==void 0}async parse(path,parser){let file=await this.
fileAt(path);if(file)return inFile(path,async()=>{let{text,encoding}=decode(await loadBounded(this.snapshot,file.path,file.entry));return parser(text,encoding)})}async require(path,parser){
let result=await this.parse(path,parser);if(result===void 0)throw new InputError({code:"file-not-found",values:[path],message:`${quote(path)} is not a file in t\
he repository`});return result}};async function inFile(path,work){try{return await work()}catch(error){if(!(error instanceof InputError))throw error;let message=`\
in ${quote(path)}, ${error.message}`;throw new InputError(causedBy(error.gap,{code:"in-file",values:[path],message}),error.line)}}function emptySettings(){return{constraints:[],unreadConstraints:[],overrides:[],excludes:[],metadata:[],environments:[],requiredEnvironments:[],conflicts:[],buildConstraints:[],
indexes:[],options:[],mergesIndexes:!1,fileLimits:[],cutoffs:new Map,strategy:void 0}}var isScript=(path,{script})=>path===script||/\.pyw?$/.test(path);function allDependencies(recipe){
let ofProject=project2=>[project2.dependencies,...project2.extras.values(),...project2.groups.values()].flat(),{constraints,overrides,metadata}=recipe.settings;
return[...recipe.required,...recipe.optional.flatMap(({requirements})=>requirements),...[...recipe.roots,...recipe.locals].flatMap(ofProject),...constraints,...overrides.
map(({item})=>item),...metadata.flatMap(({requires})=>requires)]}var allRequirements=recipe=>allDependencies({...recipe,settings:{...recipe.settings,constraints:[]}});function getLineColFromPtr(string2,ptr){let lines=string2.slice(0,ptr).split(/\r?\n/);return[lines.length,lines.pop().length+1]}function makeCodeBlock(string2,line,column){
let lines=string2.split(/\r?\n/),codeblock="",numberLen=(Math.log10(line+1)|0)+1;for(let i=line-1;i<=line+1;i++){let l=lines[i-1];l&&(codeblock+=i.toString().padEnd(
numberLen," "),codeblock+=":  ",codeblock+=l,codeblock+=`
`,i===line&&(codeblock+=" ".repeat(numberLen+column+2),codeblock+=`^
`))}return codeblock}var TomlError=class _TomlError extends Error{line;column;codeblock;constructor(message,options){let[line,column]=getLineColFromPtr(options.
toml,options.ptr),codeblock=makeCodeBlock(options.toml,line,column);super(`Invalid TOML document: ${message}

${codeblock}`,options),this.line=line,this.column=column,this.codeblock=codeblock}static x(message,ctx,ptr){throw new _TomlError(message,{toml:ctx.s,ptr:ptr??ctx.
p})}};function parseString(ctx){let startPtr=ctx.p,c=ctx.s.charCodeAt(ctx.p++),first=c,isLiteral=c===39,isMultiline=c===ctx.s.charCodeAt(ctx.p)&&c===ctx.s.charCodeAt(
ctx.p+1);isMultiline&&((c=ctx.s.charCodeAt(ctx.p+=2))===10?ctx.p++:c===13&&ctx.s.charCodeAt(ctx.p+1)===10&&(ctx.p+=2));let parsed="",sliceStart=ctx.p,state=0;for(;ctx.
p<ctx.s.length;ctx.p++)if(c=ctx.s.charCodeAt(ctx.p),isMultiline&&(c===10||c===13&&ctx.s.charCodeAt(ctx.p+1)===10))state=state&&3;else if(c<32&&c!==9||c===127)TomlError.
x("control characters are not allowed in strings",ctx);else if((!state||state===3)&&c===first&&(!isMultiline||ctx.s.charCodeAt(ctx.p+1)===first&&ctx.s.charCodeAt(
ctx.p+2)===first)){if(isMultiline&&(ctx.s.charCodeAt(ctx.p+3)===first&&ctx.p++,ctx.s.charCodeAt(ctx.p+3)===first&&ctx.p++),!state){let s=ctx.s.slice(sliceStart,
ctx.p);parsed=parsed?parsed+s:s}return ctx.p+=isMultiline?3:1,parsed}else if(!state)!isLiteral&&c===92&&(parsed+=ctx.s.slice(sliceStart,sliceStart=ctx.p),state=
1);else if(state===1)if(c===120||c===117||c===85){let errPtr=ctx.p++-1,value=0,len=c===120?2:c===117?4:8;for(let j=0;j<len;j++,ctx.p++){let hex=ctx.s.charCodeAt(
ctx.p),digit=hex>=48&&hex<=57?hex-48:hex>=65&&hex<=70?hex-65+10:hex>=97&&hex<=102?hex-97+10:-1;digit<0&&TomlError.x("invalid non-hex character in unicode escape",
ctx),value=value<<4|digit}(value<0||value>1114111||value>=55296&&value<=57343)&&TomlError.x("invalid unicode escape",ctx,errPtr),parsed+=String.fromCodePoint(value),
sliceStart=ctx.p--,state=0}else isMultiline&&(c===32||c===9)?state=2:(c===98?parsed+="\b":c===116?parsed+="	":c===110?parsed+=`
`:c===102?parsed+="\f":c===114?parsed+="\r":c===101?parsed+="\x1B":c===34?parsed+='"':c===92?parsed+="\\":TomlError.x("unrecognised escape sequence",ctx),sliceStart=
ctx.p+1,state=0);else c!==32&&c!==9&&(state===2&&TomlError.x("invalid escape: only line-ending whitespace may be escaped",ctx,sliceStart),state=!isLiteral&&c===
92?1:0,sliceStart=ctx.p);TomlError.x("unfinished string",ctx,startPtr)}var DATE_TIME_RE=/^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i,TomlDate=class _TomlDate extends Date{#hasDate=!1;#hasTime=!1;#offset=null;constructor(date,fasttype,unsafeDelim){
let hasDate=!0,hasTime=!0,offset="Z",c;if(typeof date=="string")if(fasttype)prep:{if(fasttype<3){if(+date.slice(11,13)>23){date="";break prep}fasttype===2?(offset=
null,date+="Z"):(c=date.charCodeAt(date.length-1))!==90&&c!==122&&(offset=date.slice(date.length-6)),unsafeDelim&&(date=date.slice(0,10)+"T"+date.slice(11))}else
fasttype===4&&(date=+date.slice(0,2)>23?"":`0000-01-01T${date}Z`);hasDate=fasttype!==4,hasTime=fasttype!==3}else{let match=date.match(DATE_TIME_RE);match?(match[1]||
(hasDate=!1,date=`0000-01-01T${date}`),hasTime=!!match[2],hasTime&&date[10]===" "&&(date=date.replace(" ","T")),match[2]&&+match[2]>23?date="":(offset=match[3]||
null,!offset&&hasTime&&(date+="Z"))):date=""}super(date),isNaN(this.getTime())||(this.#hasDate=hasDate,this.#hasTime=hasTime,this.#offset=offset)}isDateTime(){return this.#hasDate&&
this.#hasTime}isLocal(){return!this.#hasDate||!this.#hasTime||!this.#offset}isDate(){return this.#hasDate&&!this.#hasTime}isTime(){return this.#hasTime&&!this.#hasDate}isValid(){
return this.#hasDate||this.#hasTime}toISOString(){let iso=super.toISOString();if(this.isDate())return iso.slice(0,10);if(this.isTime())return iso.slice(11,23);if(this.#offset===
null)return iso.slice(0,-1);if(this.#offset==="Z"||this.#offset==="z")return iso;let offset=+this.#offset.slice(1,3)*60+ +this.#offset.slice(4,6);return offset=
this.#offset[0]==="-"?offset:-offset,new Date(this.getTime()-offset*6e4).toISOString().slice(0,-1)+this.#offset}static wrapAsOffsetDateTime(jsDate,offset="Z"){let date=new _TomlDate(
jsDate);return date.#offset=offset,date}static wrapAsLocalDateTime(jsDate){let date=new _TomlDate(jsDate);return date.#offset=null,date}static wrapAsLocalDate(jsDate){
let date=new _TomlDate(jsDate);return date.#hasTime=!1,date.#offset=null,date}static wrapAsLocalTime(jsDate){let date=new _TomlDate(jsDate);return date.#hasDate=
!1,date.#offset=null,date}};function isDigit(char,base=10){return base===16?char>47&&char<58||char>64&&char<71||char>96&&char<103:char>47&&char<48+base}function isEndOfValue(char,delim){return char===
32||char===9||char===10||char===13||delim&&(char===delim||char===44)||char===35}function extractValue(ctx,end){let errPtr=ctx.p,c=ctx.s.charCodeAt(ctx.p);if(c===
91||c===123){ctx.d--||TomlError.x("document contains excessively nested structures. aborting.",ctx);let value=c===91?parseArray(ctx):parseInlineTable(ctx);return ctx.
d++,value}return c===34||c===39?parseString(ctx):c===116?((ctx.s.charCodeAt(++ctx.p)!==114||ctx.s.charCodeAt(++ctx.p)!==117||ctx.s.charCodeAt(++ctx.p)!==101)&&TomlError.
x("invalid value",ctx,errPtr),ctx.p++,!0):c===102?((ctx.s.charCodeAt(++ctx.p)!==97||ctx.s.charCodeAt(++ctx.p)!==108||ctx.s.charCodeAt(++ctx.p)!==115||ctx.s.charCodeAt(
++ctx.p)!==101)&&TomlError.x("invalid value",ctx,errPtr),ctx.p++,!1):c===43||c===45?parseNumber(ctx,ctx.p,ctx.s.charCodeAt(++ctx.p),44-c,end):ctx.s.charCodeAt(ctx.
p+4)===45&&ctx.s.charCodeAt(ctx.p+7)===45?parseDate(ctx,c,end):ctx.s.charCodeAt(ctx.p+2)===58?parseTime(ctx,c,end):parseNumber(ctx,ctx.p,c,0,end)}function parseNumber(ctx,startPtr,startChr,sign,endChr){
let c=startChr,state=0,hasUnderscores=!1;if(c===105)return(ctx.s.charCodeAt(++ctx.p)!==110||ctx.s.charCodeAt(++ctx.p)!==102)&&TomlError.x("invalid value",ctx,startPtr),
ctx.p++,(sign||1)/0;if(c===110)return(ctx.s.charCodeAt(++ctx.p)!==97||ctx.s.charCodeAt(++ctx.p)!==110)&&TomlError.x("invalid value",ctx,startPtr),ctx.p++,NaN;if(c===
48){if(++ctx.p>=ctx.s.length||isEndOfValue(c=ctx.s.charCodeAt(ctx.p),endChr))return ctx.bi===!0?0n:0;if(!sign){if(c===120)return parseIntegerBaseN(ctx,startPtr,
16,endChr);if(c===98)return parseIntegerBaseN(ctx,startPtr,2,endChr);if(c===111)return parseIntegerBaseN(ctx,startPtr,8,endChr)}c===46?state=2:c===101||c===69?state=
4:TomlError.x("illegal leading zero",ctx,startPtr)}else isDigit(c)||TomlError.x("invalid value",ctx,startPtr);for(;++ctx.p<ctx.s.length&&(c=ctx.s.charCodeAt(ctx.
p),!isEndOfValue(c,endChr));)state||(state=1),c===95?(state&1||TomlError.x("illegal underscore",ctx),state+=11,hasUnderscores=!0):state===1&&c===46?state=2:(state===
1||state===3)&&(c===101||c===69)?state=4:state===4&&(c===43||c===45)?state=6:isDigit(c)?state>9?state-=11:state&1||state++:TomlError.x("illegal character in num\
eric literal",ctx);if(!state){let val=(startChr-48)*(sign||1);return ctx.bi===!0?BigInt(val):val}state&1||TomlError.x("unfinished numeric value",ctx,startPtr);let str=ctx.
s.slice(startPtr,ctx.p);return hasUnderscores&&(str=str.replaceAll("_","")),state>1?parseFloat(str):parseInteger(ctx,str,10,startPtr)}function parseIntegerBaseN(ctx,startPtr,base,endChr){
let c,underscore=1;for(;++ctx.p<ctx.s.length&&(c=ctx.s.charCodeAt(ctx.p),!isEndOfValue(c,endChr));)c===95?(underscore&1&&TomlError.x("illegal underscore",ctx),underscore=
3):isDigit(c,base)?underscore&1&&underscore--:TomlError.x("illegal character in numeric literal",ctx);underscore&1&&TomlError.x("unfinished numeric value",ctx);
let str=ctx.s.slice(startPtr+2,ctx.p);return underscore&&(str=str.replaceAll("_","")),parseInteger(ctx,str,base,startPtr)}function parseInteger(ctx,str,base,startPtr){
if(ctx.bi!==!0)int:{let val=parseInt(str,base);if(!Number.isSafeInteger(val)){if(ctx.bi)break int;TomlError.x("integer value cannot be represented losslessly",ctx,
startPtr)}return val}return BigInt(base===10?str:(base===2?"0b":base===8?"0o":"0x")+str)}function parseDate(ctx,c,endChr){let startPtr=ctx.p++,unsafeSeparator;if(!isDigit(
c)||!isDigit(ctx.s.charCodeAt(ctx.p++))||!isDigit(ctx.s.charCodeAt(ctx.p++))||!isDigit(ctx.s.charCodeAt(ctx.p++)))return parseNumber(ctx,ctx.p=startPtr,c,0,endChr);
if(ctx.p+=5,isDigit(ctx.s.charCodeAt(ctx.p++))||TomlError.x("invalid date-time: date part is malformed",ctx,startPtr),ctx.p>=ctx.s.length||((c=ctx.s.charCodeAt(
ctx.p))!==32||(unsafeSeparator=!0,!isDigit(ctx.s.charCodeAt(ctx.p+1))))&&c!==84&&c!==116){let t2=ctx.s.slice(startPtr,ctx.p);return readDate(ctx,t2,3,!1,startPtr)}
if(ctx.s.charCodeAt(ctx.p+=3)!==58&&TomlError.x("invalid date-time: time part is malformed",ctx,startPtr),ctx.s.charCodeAt(ctx.p+=3)===58&&(ctx.p+=3),ctx.s.charCodeAt(
ctx.p)===46)for(;isDigit(ctx.s.charCodeAt(++ctx.p)););if(c=ctx.s.charCodeAt(ctx.p)){if(c===90||c===122){let t2=ctx.s.slice(startPtr,++ctx.p);return readDate(ctx,
t2,1,unsafeSeparator,startPtr,"[+00:00]")}if(c===43||c===45){let t2=ctx.s.slice(startPtr,ctx.p+=6);return readDate(ctx,t2,1,unsafeSeparator,startPtr,!ctx.ld&&"["+
ctx.s.slice(ctx.p-6,ctx.p)+"]")}}let t=ctx.s.slice(startPtr,ctx.p);return readDate(ctx,t,2,unsafeSeparator,startPtr)}function parseTime(ctx,c,endChr){let start=ctx.
p;if(!isDigit(c)||!isDigit(ctx.s.charCodeAt(++ctx.p)))return parseNumber(ctx,--ctx.p,c,0,endChr);if(ctx.s.charCodeAt(ctx.p+=4)===58&&(ctx.p+=3),ctx.s.charCodeAt(
ctx.p)===46)for(;isDigit(ctx.s.charCodeAt(++ctx.p)););let t=ctx.s.slice(start,ctx.p);return readDate(ctx,t,4,!1,start)}function readDate(ctx,str,type,unsafeDelim,errPtr,temporalSuffix){
if(ctx.ld){let date=new TomlDate(str,type,unsafeDelim);return date.isValid()||TomlError.x("invalid date",ctx,errPtr),date}try{switch(temporalSuffix&&(str+=temporalSuffix),
type){case 1:return Temporal.ZonedDateTime.from(str);case 2:return Temporal.PlainDateTime.from(str);case 3:return Temporal.PlainDate.from(str);case 4:return Temporal.
PlainTime.from(str)}}catch(e){TomlError.x(e instanceof Error?e.message:""+e,ctx,errPtr)}}function skipComment(ctx){for(;ctx.p<ctx.s.length;ctx.p++){let c=ctx.s.charCodeAt(ctx.p);if(c===10)break;if(c===13&&ctx.s.charCodeAt(ctx.p+1)===10){ctx.p++;break}
(c<32&&c!==9||c===127)&&TomlError.x("control characters are not allowed in comments",ctx)}}function skipVoid(ctx,banNewLines,banComments){let c;for(;ctx.p<ctx.s.
length;){for(;ctx.p<ctx.s.length&&((c=ctx.s.charCodeAt(ctx.p))===32||c===9||!banNewLines&&(c===10||c===13&&ctx.s.charCodeAt(ctx.p+1)===10));)ctx.p++;if(banComments||
c!==35)break;skipComment(ctx)}}function parseKey(ctx,end=61){let startPtr,state=0,parsed=[],sliceStart,c=ctx.s.charCodeAt(startPtr=ctx.p);do{if(c===end)return state||TomlError.x("unexpected e\
nd of key",ctx),state===1&&parsed.push(ctx.s.slice(sliceStart,ctx.p)),ctx.p++,parsed;c===46?(state||TomlError.x("illegal empty bare key",ctx),state===1&&parsed.
push(ctx.s.slice(sliceStart,ctx.p)),state=0):!state&&(c===34||c===39)?(c===ctx.s.charCodeAt(ctx.p+1)&&c===ctx.s.charCodeAt(ctx.p+2)&&TomlError.x("illegal quoted\
 key: multiline strings are not allowed",ctx),parsed.push(parseString(ctx)),state=2,ctx.p--):c===32||c===9?state===1&&(parsed.push(ctx.s.slice(sliceStart,ctx.p)),
state=2):state===2||c<48&&c!==45||c>57&&c<65||c>90&&c<97&&c!==95||c>122?TomlError.x("illegal character in key",ctx):state||(state=1,sliceStart=ctx.p)}while(c=ctx.
s.charCodeAt(++ctx.p));TomlError.x("incomplete key-value: cannot find end of key",ctx,startPtr)}function parseInlineTable(ctx){let startPtr=ctx.p++,res=Object.create(
null),seen=new Set,c;for(;ctx.p<ctx.s.length;){if(skipVoid(ctx),(c=ctx.s.charCodeAt(ctx.p))===125)return ctx.p++,res;let k,t=res,hasOwn=!1,errPtr=ctx.p,key=parseKey(
ctx);for(let i=0;i<key.length;i++){i&&(t=hasOwn?t[k]:t[k]=Object.create(null)),k=key[i],(hasOwn=Object.hasOwn(t,k))&&(typeof t[k]!="object"||seen.has(t[k]))&&TomlError.
x("trying to redefine an already defined value",ctx,errPtr);let unsafe=k==="__proto__";if(ctx.uk&&(unsafe||k==="constructor")){t=ctx.uk!==1&&TomlError.x("docume\
nt contains an unsafe property",ctx,errPtr);break}!hasOwn&&unsafe&&Object.defineProperty(t,k,{enumerable:!0,configurable:!0,writable:!0})}hasOwn&&TomlError.x("t\
rying to redefine an already defined value",ctx,errPtr),skipVoid(ctx,!0,!0);let value=extractValue(ctx,125);if(t&&typeof(t[k]=value)=="object"&&seen.add(value),
skipVoid(ctx),(c=ctx.s.charCodeAt(ctx.p++))===125)return res;c!==44&&TomlError.x("expected comma or end of structure",ctx,ctx.p-1)}TomlError.x("unfinished table",
ctx,startPtr)}function parseArray(ctx){let startPtr=ctx.p++,res=[],c;for(;ctx.p<ctx.s.length;){if(skipVoid(ctx),(c=ctx.s.charCodeAt(ctx.p))===93)return ctx.p++,
res;if(res.push(extractValue(ctx,93)),skipVoid(ctx),(c=ctx.s.charCodeAt(ctx.p++))===93)return res;c!==44&&TomlError.x("expected comma or end of structure",ctx,ctx.
p-1)}TomlError.x("unfinished array",ctx,startPtr)}function peekTable(ctx,key,table,meta,type){let t=table,m=meta,k,hasOwn=!1,state;for(let i=0;i<key.length;i++){if(i){if(t=hasOwn?t[k]:t[k]=Object.create(null),m=
(state=m[k]).c,type===0&&(state.t===1||state.t===2))return null;if(state.t===2){let l=t.length-1;t=t[l],m=m[l].c}}if(k=key[i],(hasOwn=Object.hasOwn(t,k))&&m[k]?.
t===0&&m[k]?.d)return null;if(!hasOwn){let unsafe=k==="__proto__";if(ctx.uk&&(unsafe||k==="constructor"))return!1;unsafe&&(Object.defineProperty(t,k,{enumerable:!0,
configurable:!0,writable:!0}),Object.defineProperty(m,k,{enumerable:!0,configurable:!0,writable:!0})),m[k]={t:i<key.length-1&&type===2?3:type,d:!1,i:0,c:Object.
create(null)}}}if(state=m[k],state.t!==type&&!(type===1&&state.t===3)||(type===2&&(state.d||(state.d=!0,t[k]=[]),t[k].push(t=Object.create(null)),state.c[state.
i++]=state={t:1,d:!1,i:0,c:Object.create(null)}),state.d))return null;if(state.d=!0,type===1)t=hasOwn?t[k]:t[k]=Object.create(null);else if(type===0&&hasOwn)return null;
return[k,t,state.c]}function validateTablePeek(ctx,peek,ptr){(peek===null||ctx.uk===2)&&TomlError.x(peek===null?"trying to redefine an already defined table or \
value":"document contains an unsafe property",ctx,ptr)}function parse(toml,options={}){let ctx={s:toml,p:0,d:options.maxDepth??1e3,bi:options.integersAsBigInt??
!1,ld:options.useLegacyDate??!0,uk:options.unsafeKeyBehaviour==="throw"?2:options.unsafeKeyBehaviour==="drop"?1:0},res=Object.create(null),meta=Object.create(null),
tmp,skipping=!1,tbl=res,m=meta;for(toml.charCodeAt(0)===65279&&ctx.p++,skipVoid(ctx);ctx.p<toml.length;){if(toml.charCodeAt(ctx.p)===91){let isTableArray=toml.charCodeAt(
++ctx.p)===91;tmp=ctx.p+=+isTableArray,skipping=!1;let k=parseKey(ctx,93);isTableArray&&(toml.charCodeAt(ctx.p)!==93&&TomlError.x("expected end of table array d\
eclaration",ctx),ctx.p++);let p=peekTable(ctx,k,res,meta,isTableArray?2:1);p?(m=p[2],tbl=p[1]):(validateTablePeek(ctx,p,tmp),skipping=!0)}else{tmp=ctx.p;let k=parseKey(
ctx),p=peekTable(ctx,k,tbl,m,0);!p&&!skipping&&validateTablePeek(ctx,p,tmp),skipVoid(ctx,!0,!0);let v=extractValue(ctx,void 0);p&&!skipping&&(p[1][p[0]]=v)}skipVoid(
ctx,!0),ctx.p<toml.length&&(tmp=toml.charCodeAt(ctx.p))!==10&&(tmp!==13||toml.charCodeAt(ctx.p+1)!==10)&&TomlError.x("each key-value declaration must be followe\
d by an end-of-line",ctx),skipVoid(ctx)}return res}var BARE_KEY=/^[a-z0-9-_]+$/i,HAS_WELLFORMED=!!"".isWellFormed;function extendedTypeOf(obj){let type=typeof obj;if(type==="object"){if(Array.isArray(obj))return"\
array";if(typeof obj.getUTCDate=="function"&&obj instanceof Date)return"date";if(globalThis.Temporal){if(obj.until){if(obj instanceof Temporal.ZonedDateTime)return"\
temporal/tz+uc";if(obj instanceof Temporal.PlainDateTime||obj instanceof Temporal.PlainDate)return"temporal/uc";if(obj instanceof Temporal.PlainTime||obj instanceof
Temporal.Instant)return"temporal";if(obj instanceof Temporal.PlainYearMonth)return"temporal/x"}else if(obj.toPlainDate&&obj instanceof Temporal.PlainMonthDay||obj.
negated&&obj instanceof Temporal.Duration)return"temporal/x"}}return type}function isArrayOfTables(obj){for(let i=0;i<obj.length;i++)if(extendedTypeOf(obj[i])!==
"object")return!1;return obj.length!=0}function formatWellFormedStringUnchecked(s){return JSON.stringify(s).replaceAll("\x7F","\\u007f")}function formatString(s){
return formatWellFormedStringUnchecked(HAS_WELLFORMED?s.toWellFormed():s)}function formatKey(s){if(BARE_KEY.test(s))return s;if(HAS_WELLFORMED&&!s.isWellFormed())
throw new RangeError("key contains illegal lone surrogates");return formatWellFormedStringUnchecked(s)}function stringifyValue(val,type,depth,numberAsFloat,strictTemporal){
if(depth===0)throw new Error("Could not stringify the object: maximum object depth exceeded");switch(type){case"number":if(isNaN(val))return"nan";if(val===1/0)return"\
inf";if(val===-1/0)return"-inf";if(Number.isInteger(val)&&(numberAsFloat||!Number.isSafeInteger(val)))return val.toFixed(1);case"bigint":case"boolean":case"temp\
oral":return val.toString();case"string":return formatString(val);case"date":if(isNaN(val.getTime()))throw new TypeError("cannot serialize invalid date");return val.
toISOString();case"object":return stringifyInlineTable(val,depth,numberAsFloat,strictTemporal);case"array":return stringifyArray(val,depth,numberAsFloat,strictTemporal);case"\
temporal/tz+uc":if(strictTemporal){let tz=val.timeZoneId,tzc=tz.charCodeAt(0);if(tzc!==43&&tzc!==45&&(tzc!==85&&tzc!==71&&tzc!==90&&tzc!==69||tz!=="UTC"&&tz!=="\
UCT"&&tz!=="Universal"&&tz!=="Zulu"&&!tz.startsWith("GMT")&&tz!=="Greenwich"&&!tz.startsWith("Etc/")))throw new TypeError("Temporal objects with an IANA timezon\
e are not allowed in Temporal strict mode")}case"temporal/uc":if(strictTemporal&&val.calendarId!=="iso8601")throw new TypeError("Temporal objects with a non-def\
ault calendar are not allowed in Temporal strict mode");return val.toString({calendarName:"never",timeZoneName:"never"});case"temporal/x":throw new TypeError("U\
nsupported "+val[Symbol.toStringTag])}}function stringifyInlineTable(obj,depth,numberAsFloat,strictTemporal){let keys=Object.keys(obj);if(keys.length===0)return"\
{}";let res="{ ";for(let i=0;i<keys.length;i++){let k=keys[i];i&&(res+=", "),res+=formatKey(k)+" = "+stringifyValue(obj[k],extendedTypeOf(obj[k]),depth-1,numberAsFloat,
strictTemporal)}return res+" }"}function stringifyArray(array2,depth,numberAsFloat,strictTemporal){if(array2.length===0)return"[]";let res="[ ";for(let i=0;i<array2.
length;i++){if(i&&(res+=", "),array2[i]===null||array2[i]===void 0)throw new TypeError("arrays cannot contain null or undefined values");res+=stringifyValue(array2[i],
extendedTypeOf(array2[i]),depth-1,numberAsFloat,strictTemporal)}return res+" ]"}function stringifyArrayTable(array2,key,depth,numberAsFloat,strictTemporal){if(depth===
0)throw new Error("Could not stringify the object: maximum object depth exceeded");let res="";for(let i=0;i<array2.length;i++)res+=`${res&&`
`}[[${key}]]
`,res+=stringifyTable(0,array2[i],key,depth,numberAsFloat,strictTemporal);return res}function stringifyTable(tableKey,obj,prefix,depth,numberAsFloat,strictTemporal){
if(depth===0)throw new Error("Could not stringify the object: maximum object depth exceeded");let preamble="",tables="",keys=Object.keys(obj);for(let i=0;i<keys.
length;i++){let k=keys[i];if(obj[k]!==null&&obj[k]!==void 0){let type=extendedTypeOf(obj[k]);if(type==="symbol"||type==="function")throw new TypeError(`cannot s\
erialize values of type '${type}'`);let key=formatKey(k);if(type==="array"&&isArrayOfTables(obj[k]))tables+=(tables&&`
`)+stringifyArrayTable(obj[k],prefix?`${prefix}.${key}`:key,depth-1,numberAsFloat,strictTemporal);else if(type==="object"){let tblKey=prefix?`${prefix}.${key}`:
key;tables+=(tables&&`
`)+stringifyTable(tblKey,obj[k],tblKey,depth-1,numberAsFloat,strictTemporal)}else preamble+=key,preamble+=" = ",preamble+=stringifyValue(obj[k],type,depth,numberAsFloat,
strictTemporal),preamble+=`
`}}return tableKey&&(preamble||!tables)&&(preamble=preamble?`[${tableKey}]
${preamble}`:`[${tableKey}]`),preamble&&tables?`${preamble}
${tables}`:preamble||tables}function stringify(obj,{maxDepth=1e3,numbersAsFloat=!1,strictTemporal=!1}={}){if(extendedTypeOf(obj)!=="object")throw new TypeError(
"stringify can only be called with an object");let str=stringifyTable(0,obj,"",maxDepth,numbersAsFloat,strictTemporal);return str[str.length-1]!==`
`?str+`
`:str}function hasTooManyTables(text){let tables=0;for(let opening=/[[{]/g;tables<=LIMITS.tomlTables&&opening.test(text);)tables++;return tables>LIMITS.tomlTables}var KEY_END=/"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\n]*'?|#.*|[=.]/g;
function hasTooManyKeys(text){if(text.length<2*LIMITS.tomlKeys)return!1;let keys=0;for(let[token]of text.matchAll(KEY_END))if((token==="="||token===".")&&++keys>
LIMITS.tomlKeys)return!0;return!1}function isNestedTooDeeply(value,depth=0){if(typeof value!="object"||value===null)return!1;if(depth>LIMITS.tomlDepth)return!0;
for(let item of Object.values(value))if(typeof item=="object"&&isNestedTooDeeply(item,depth+1))return!0;return!1}function parseToml(text){if(hasTooManyTables(text))
throw new InputError({code:"too-many-tables",message:`the file has more than the limit of ${LIMITS.tomlTables} tables and arrays`});if(hasTooManyKeys(text))throw new InputError(
{code:"too-many-keys",message:`the file has more than the limit of ${LIMITS.tomlKeys} keys`});let document=parseSyntax(text);if(isNestedTooDeeply(document))throw new InputError(
{code:"toml-too-deep",message:`the file's TOML is nested deeper than the limit of ${LIMITS.tomlDepth}`});return document}function parseSyntax(text){try{return parse(
text,{integersAsBigInt:!0,maxDepth:LIMITS.tomlDepth})}catch(error){if(!(error instanceof TomlError))throw error;rejectConflictMarkers(text);let cause=(error.message.
split(`
`)[0]??"").replace("Invalid TOML document: ","");throw new InputError({code:"invalid-toml",values:[error.line,cause],message:`line ${error.line} is not valid TO\
ML (${cause})`},error.line)}}function isTable(value){return typeof value=="object"&&value!==null&&!Array.isArray(value)&&!(value instanceof Date)}var isString=value=>typeof value==
"string",TYPE_NAMES={string:"a string",boolean:"true or false",natural:"a whole number",table:"a table",array:"an array",strings:"an array of strings",tables:"a\
n array of tables"};function typed(table,key,type,test){let value=Object.hasOwn(table,key)?table[key]:void 0;if(value===void 0||test(value))return value;throw new InputError(
{code:"wrong-type",values:[key,type],message:`${quote(key)} must be ${TYPE_NAMES[type]}`})}function stringAt(table,key){return typed(table,key,"string",isString)}
function requiredString(table,key){let value=stringAt(table,key);if(value===void 0)throw new InputError({code:"missing-key",values:[key],message:`${quote(key)} \
is missing`});return value}function booleanAt(table,key){return typed(table,key,"boolean",value=>typeof value=="boolean")}function naturalAt(table,key){let value=typed(
table,key,"natural",item=>typeof item=="bigint"&&item>=0n);return value===void 0?void 0:Number(value)}function optionalTable(table,key){return typed(table,key,"\
table",isTable)}function tableAt(table,...keys){return keys.reduce((inner,key)=>optionalTable(inner,key)??{},table)}function listAt(table,key){return typed(table,
key,"array",Array.isArray)??[]}function stringsAt(table,key){return typed(table,key,"strings",value=>Array.isArray(value)&&value.every(isString))??[]}function tablesAt(table,key){
return typed(table,key,"tables",value=>Array.isArray(value)&&value.every(isTable))??[]}function asString(value){if(isString(value))return value;throw new InputError(
{code:"not-a-string",values:[canonicalText(value)],message:`${quote(canonicalText(value),80)} must be a string`})}var pickKeys=(table,keys)=>Object.fromEntries(
keys.flatMap(key=>key in table?[[key,table[key]]]:[]));function oneOrMany(value){return value===void 0?[]:Array.isArray(value)?value:[value]}function canonicalText(value){
return Array.isArray(value)?`[${value.map(item=>canonicalText(item)).sort().join(", ")}]`:isTable(value)?`{${Object.entries(value).map(([key,item])=>`${key} = ${canonicalText(
item)}`).sort().join(", ")}}`:typeof value=="bigint"?String(value):JSON.stringify(value)}function identityOf(fields){return Object.fromEntries(Object.entries(fields).filter(field=>typeof field[1]=="string"))}function unreadableSettings(path,gitIds){
return[{path,text:`settings that cannot be read (content ${gitIds.join(" ")||"missing"})`}]}var EMPTY_CONTENT={createdBy:"",entries:[],pythons:!0,environments:!0,
compatible:!0,offer:{kind:"fixed"},markers:"exact",installerFollowsEdges:!1,inventsFiles:!1,options:[],viaFiles:[],includedEntries:[],companions:[],outsideSettings:[],
tool:{}},sameFormat=(a,b)=>a.format===b.format;function memberSelector(member,part){return{kind:part?.kind??"dependency_groups",name:`${member}:${part?.name??""}`}}
function memberOf({name}){let[first,second]=name.split(":");return second===void 0?{member:void 0,part:first}:{member:first,part:second||void 0}}var isWholeMember=selector=>memberOf(
selector).part===void 0;function sha256Of(file){return file.hashes.find(({algorithm})=>algorithm==="sha256")?.digest}function hashesText(hashes){return hashes.map(
({algorithm,digest})=>`${algorithm}:${digest}`).sort().join(" ")}var contentText=({hashes,blob})=>hashesText(hashes)||(blob??"");function conflictingHashes(a,b){
return a.filter(own=>b.some(other=>other.algorithm===own.algorithm&&other.digest!==own.digest))}function isIndexFile(entry,file){return file.role!=="archive"&&(file.
url!==void 0||file.path===void 0&&!entry.source)}var localFiles=entry=>entry.files.filter(file=>file.role!=="archive"&&!isIndexFile(entry,file));function comesFromIndex(entry){
return!entry.source&&(entry.files.length===0||entry.files.some(file=>isIndexFile(entry,file)))}function settingsOnlyIn(own,other){return onlyIn(own.outsideSettings,
other.outsideSettings,({path,text})=>`${path}\0${text}`)}function optionsOnlyIn(own,other){return onlyIn(own.options,other.options,({text})=>text)}var entriesByName=lock=>groupBy(lock?.entries??[],({name})=>name),sourceText=({source:source2})=>source2?describeSource(source2):"",releaseKey=entry=>`${entry.name}\
 ${entry.version?.key??""} ${sourceText(entry)}`,directLocation=entry=>sourceText(entry)||localFiles(entry).map(({path})=>path).sort().join(", "),contentsOf=files=>files.
map(contentText).sort(),haveSameBytes=(a,b)=>a.length===b.length&&contentsOf(a).join()===contentsOf(b).join();function hasNoNewBytes(files,olds){let known2=new Set(
contentsOf(olds).filter(Boolean));return files.length>0&&contentsOf(files).every(content=>known2.has(content))}var fileKey=file=>JSON.stringify([file.name,file.
url,file.path,contentText(file)]),sameHashes=(a,b)=>a.length===b.length&&a.every(({algorithm,digest},at)=>algorithm===b[at]?.algorithm&&digest===b[at]?.digest),
FILE_FACTS=["role","name","url","path","blob","size","uploadTime"];function haveIdenticalFiles(a,b){let isSameFile=(file,at)=>FILE_FACTS.every(fact=>file[fact]===
b.files[at]?.[fact])&&sameHashes(file.hashes,b.files[at]?.hashes??[]);return releaseKey(a)===releaseKey(b)&&a.index===b.index&&canonicalText(a.identities)===canonicalText(
b.identities)&&a.files.length===b.files.length&&a.files.every(isSameFile)}function fileFingerprint(entry,file){let{role,name,url,path,size,uploadTime}=file,index=entry.
index&&indexKey(entry.index);return JSON.stringify([releaseKey(entry),index,canonicalText(entry.identities),role,name,url,path,contentText(file),size,uploadTime])}
var fingerprintsOf=entry=>entry.files.map(file=>fileFingerprint(entry,file)).sort();var MAX_NODES=5e5,MAX_AXES=1e3,decisions=new Map,axes=new Set,idOf=condition=>typeof condition=="boolean"?Number(condition):condition.id;function tooComplex(){return new InputError(
{code:"markers-too-complex",retry:"never",message:`the markers are too complex to compare within the limit of ${LIMITS.markerSteps} steps`})}function decide(axis,branches){
let merged2=branches.filter((branch,at)=>branch.to!==branches[at-1]?.to);return merged2.length===1&&merged2[0]?merged2[0].to:cached(decisions,JSON.stringify([axis,
merged2.map(({from,to})=>[from,idOf(to)])]),()=>{if(decisions.size>MAX_NODES||!axes.has(axis)&&axes.size>=MAX_AXES)throw tooComplex();return axes.add(axis),{id:decisions.
size+2,axis,branches:merged2}})}function shortcut(a,b,decisive){return a===decisive||b===decisive?decisive:typeof a=="boolean"||a===b?b:typeof b=="boolean"?a:void 0}
var combined=new Map;function combine(conditions,decisive){let budget={steps:0},result=!decisive;for(let condition of conditions)result=merge(result,condition,decisive,
budget);return result}function merge(a,b,decisive,budget){let simple=shortcut(a,b,decisive);return simple!==void 0||typeof a=="boolean"||typeof b=="boolean"?simple??
!1:(combined.size>MAX_NODES&&combined.clear(),cached(combined,(a.id*2*MAX_NODES+b.id)*2+Number(decisive),()=>{if(budget.steps+=a.branches.length+b.branches.length,
budget.steps>LIMITS.markerSteps)throw tooComplex();if(a.axis!==b.axis){let[first,later]=a.axis<b.axis?[a,b]:[b,a];return mapBranches(first,to=>merge(to,later,decisive,
budget))}let points=[...new Set([...a.branches,...b.branches].map(({from})=>from))];return points.sort((left,right)=>left<right?-1:1),decide(a.axis,points.map(from=>({
from,to:merge(branchAt(a,from),branchAt(b,from),decisive,budget)})))}))}function branchAt(decision,point){return decision.branches.findLast(({from})=>from<=point)?.
to??!1}function mapBranches(decision,change){return decide(decision.axis,decision.branches.map(({from,to})=>({from,to:change(to)})))}var and=(...conditions)=>combine(
conditions,!1),or=(...conditions)=>combine(conditions,!0),without=(kept,removed)=>and(kept,not(removed)),negations=new Map;function not(condition){return typeof condition==
"boolean"?!condition:cached(negations,condition,()=>mapBranches(condition,not))}function project(condition,pointOn){let results=new Map;function visit(node){return typeof node==
"boolean"?node:cached(results,node,()=>{let point=pointOn(node.axis);return point===void 0?mapBranches(node,visit):point===ANY_POINT?or(...node.branches.map(({to})=>visit(
to))):visit(branchAt(node,point))})}return visit(condition)}var ANY_POINT=Symbol("any point");function axesIn(condition){let nodes=new Set([condition]),found=new Set;
for(let node of nodes)if(typeof node!="boolean"){found.add(node.axis);for(let{to}of node.branches)nodes.add(to)}return found}function unbounded(condition,bounds){
let free=axesIn(bounds);return project(condition,axis=>free.has(axis)?ANY_POINT:void 0)}var anywhere=items=>or(...items.map(({condition})=>condition));function parseClause(text){let[,operator,rest=""]=/^(===|==|!=|<=|>=|~=|<|>)(.*)$/s.exec(text.trim())??[],operand=rest.trim();if(!operator||/[\s;)]/.test(operand))
return;if(operator==="===")return{operator,text:operand};let wildcard=operand.endsWith(".*"),version2=parseVersion(wildcard?operand.slice(0,-2):operand);if(version2&&
!((wildcard||version2.local)&&operator!=="=="&&operator!=="!=")&&!(wildcard&&(version2.pre||version2.post||version2.dev||version2.local))&&!(operator==="~="&&version2.
release.length<2))return{operator,version:version2,wildcard}}function parseSpecifier(text){return text.split(",").filter(part=>part.trim()!=="").map(part=>{let clause=parseClause(
part);if(!clause)throw new InputError({code:"invalid-specifier",values:[text],message:`${quote(text)} is not a valid version specifier`});return clause})}function repairSpecifier(text){
return text.replace(/['"]/g,"").replace(/(?<=[\d*]) ?(?=[<>=~]|!=)/g,",").replace(/!=~(\d[\d.]{0,30})/g,"!=$1.*").replace(/>dev\b/g,">0.0.0dev").replace(/(\d(?:a|b|rc|\.?post|\.?dev)\d{1,30})\.0\b/g,
"$1").replace(/([<>]=? ?\d[\d.]{0,30}?)\.?\*/g,"$1").replace(/(\d)\*/g,"$1.*").replace(/(\.\*){2,}/g,".*")}function formatSpecifier(specifier){let spell=clause=>clause.
operator==="==="?clause.text:`${clause.version.text}${clause.wildcard?".*":""}`;return specifier.map(clause=>clause.operator+spell(clause)).join(",")}function startsWith(candidate,bound2,length){
let prefix=bound2.release.slice(0,length);return candidate.epoch===bound2.epoch&&prefix.every((part,at)=>(candidate.release[at]??0n)===part)}function clauseAllows(clause,candidate){
if(clause.operator==="===")return clause.text.toLowerCase()===candidate.text;let{operator,version:version2,wildcard}=clause,compared=candidate.local&&!version2.
local?withParts(candidate,{local:""}):candidate,order=compareVersions(compared,version2);switch(operator){case"==":case"!=":return(wildcard?startsWith(candidate,
version2,version2.release.length):order===0)===(operator==="==");case"~=":return order>=0&&startsWith(candidate,version2,version2.release.length-1);case"<=":return order<=
0;case">=":return order>=0;case"<":return version2.pre||version2.dev?order<0:compareVersions(compared,withParts(version2,{dev:".dev0"}))<0;case">":return version2.
post||version2.dev||!compared.post?order>0:order>0&&withParts(compared,{post:"",dev:""}).key!==version2.key}}function allows(specifier,candidate){return specifier.
every(clause=>clauseAllows(clause,candidate))}var VERSION_VARIABLES=["python_version","python_full_version","implementation_version","platform_release"],TEXT_VARIABLES=["os_name","sys_platform","platform_sy\
stem","platform_machine","platform_version","platform_python_implementation","implementation_name"],SET_VARIABLES=["extras","dependency_groups"],VARIABLES=new Set(
[...VERSION_VARIABLES,...TEXT_VARIABLES,...SET_VARIABLES,"extra"]),TOKEN=/[ \t]*('[^'\\\n\r]*'|"[^"\\\n\r]*"|===|[=!<>~]=|[<>()]|[a-z_.]+\b)/y,OPERATOR=/^(===|[=!<>~]=|[<>]|in|not in)$/;
function parseMarker(text){let malformed=(code,predicate,...values)=>new InputError({code,values:[text,...values],message:`the marker ${quote(text,120)} ${predicate}`}),
invalid=()=>malformed("invalid-marker","is not valid");if(text.length>LIMITS.markerLength)throw malformed("marker-too-long",`is longer than the limit of ${LIMITS.
markerLength} characters`);let tokens=[],end=text.trimEnd().length;for(TOKEN.lastIndex=0;TOKEN.lastIndex<end;){let token=TOKEN.exec(text)?.[1];if(token===void 0)
throw invalid();tokens.push(token)}let position=0,next=()=>tokens[position++]??"";function comparison(){let left=next(),operator=tokens[position]==="not"?`${next()}\
 ${next()}`:next(),right=next(),reversed=/^['"]/.test(left),[name,literal2]=reversed?[right,left]:[left,right],variable=name==="python_implementation"?"platform\
_python_implementation":name.replace(".","_");if(!VARIABLES.has(variable)||!OPERATOR.test(operator)||!/^['"]/.test(literal2))throw invalid();if(SET_VARIABLES.includes(
variable)&&!(reversed&&operator.endsWith("in")))throw malformed("invalid-selector-test",`must test ${variable} as '<name>' in ${variable}`,variable);let value=literal2.
slice(1,-1),isName2=variable==="extra"||SET_VARIABLES.includes(variable);return{variable,operator,value:isName2?normalizeName(value):value,reversed}}function operand(depth){
if(tokens[position]!=="(")return comparison();if(depth>=LIMITS.markerDepth)throw malformed("marker-too-deep",`is nested deeper than the limit of ${LIMITS.markerDepth}`);
position++;let inner=chain("or",depth+1);if(next()!==")")throw invalid();return inner}function chain(join5,depth){let part=()=>join5==="or"?chain("and",depth):operand(
depth),first=part(),parts=[first];for(;tokens[position]===join5;)position++,parts.push(part());return parts.length===1?first:{join:join5,parts}}let marker=chain(
"or",0);if(position!==tokens.length)throw invalid();return marker}function formatMarker(marker,quotes="'"){if("join"in marker){let spell=part=>"join"in part&&part.
join==="or"?`(${formatMarker(part,quotes)})`:formatMarker(part,quotes);return marker.parts.map(spell).join(` ${marker.join} `)}let{variable,operator,value,reversed}=marker,
sign=value.includes(quotes)?{"'":'"','"':"'"}[quotes]:quotes,literal2=sign+value+sign;return reversed?`${literal2} ${operator} ${variable}`:`${variable} ${operator}\
 ${literal2}`}function bothMarkers(a,b){return a&&b?{join:"and",parts:[a,b]}:a??b}function comparisonsOf(marker){return"join"in marker?marker.parts.flatMap(comparisonsOf):
[marker]}var anyOf=parts=>parts.length>0?{join:"or",parts}:void 0,extraTests=marker=>comparisonsOf(marker).filter(({variable,operator})=>variable==="extra"&&operator===
"==");function mapComparisons(marker,change){return"join"in marker?{join:marker.join,parts:marker.parts.map(part=>mapComparisons(part,change))}:change(marker)}function evaluateMarker(marker,environment){
if("join"in marker){let holds=part=>evaluateMarker(part,environment);return marker.join==="and"?marker.parts.every(holds):marker.parts.some(holds)}let{variable,
operator,value,reversed}=marker,actual=environment[variable]??"";if(typeof actual!="string")return actual.includes(value)===(operator==="in");let[left,right]=reversed?
[value,actual]:[actual,value],clause=VERSION_VARIABLES.includes(variable)?parseClause(operator+right):void 0;if(clause){if(clause.operator==="===")return left.toLowerCase()===
clause.text.toLowerCase();let version2=parseVersion(left);return version2!==void 0&&clauseAllows(clause,version2)}return operator.endsWith("in")?right.includes(
left)===(operator==="in"):operator==="!="?left!==right:["==","<=",">="].includes(operator)&&left===right}var AXIS={version:"1",text:"2",opaque:"3",selector:"4"},PYTHON_AXIS=`${AXIS.version}python_full_version`,PART=1e5,versionPoint=(major,minor=0,patch=0)=>(major*PART+
minor)*PART+patch;function versionParts(point){return[Math.floor(point/PART/PART),Math.floor(point/PART)%PART,point%PART]}var justAfter=text=>`${text}\0`;function yesOrNo(axis){
return decide(axis,[{from:0,to:!1},{from:1,to:!0}])}var sameSelector=(a,b)=>a.kind===b.kind&&a.name===b.name,selectorAxis=({kind,name})=>`${AXIS.selector}'${name}\
' in ${kind}`,selectorConditions=new WeakMap,selected=selector=>cached(selectorConditions,selector,()=>yesOrNo(selectorAxis(selector)));function isPlainVersionTest({
variable,operator,value,reversed}){if(operator.endsWith("in")){let isOfAncientPythons=operator==="not in"&&/^([\s,]*(2\.\d|3\.[0-5])\b)+$/.test(value);return variable===
"python_version"&&!reversed&&(isOfAncientPythons||/^\d+\.\d+( \d+\.\d+)*$/.test(value))}let clause=parseClause(operator+value);if(!clause||clause.operator==="==\
="||reversed&&clause.wildcard)return!1;let{epoch,pre,post,dev,local}=clause.version;return!epoch&&(!(pre||post||dev||local)||variable!=="python_version"&&/^[<>]/.
test(operator))}function versionCondition(comparison){let{variable,operator,value}=comparison,points=[0];for(let[text]of value.matchAll(/\d+(\.\d+){0,2}/g)){let[
major=0,minor=0,patch=0]=text.split(".").map(part=>Math.min(Number(part),9999));for(let each of operator.endsWith("in")?[minor,Math.floor(minor/10)]:[minor]){let start=versionPoint(
major,each);points.push(start,start+1,start+patch,start+patch+1,versionPoint(major,each+1))}points.push(versionPoint(major),versionPoint(major+1))}if(points.length>
1e3)throw tooComplex();let holdsAt=point=>{let parts=versionParts(point).slice(0,variable==="python_version"?2:3);return evaluateMarker(comparison,{[variable]:parts.
join(".")})};return decide(variable.startsWith("python_")?PYTHON_AXIS:AXIS.version+variable,unique(points).sort((a,b)=>a-b).map(from=>({from,to:holdsAt(from)})))}
function textIs(variable,value){let below=value===""?[]:[{from:"",to:!1}];return decide(AXIS.text+variable,[...below,{from:value,to:!0},{from:justAfter(value),to:!1}])}
var SYNONYMS=new Map([["platform_system Windows",["sys_platform","win32"]],["platform_system Darwin",["sys_platform","darwin"]],["platform_system Linux",["sys_p\
latform","linux"]],["platform_system AIX",["sys_platform","aix"]],["platform_system Emscripten",["sys_platform","emscripten"]],["platform_system Android",["sys_\
platform","android"]]]);function negatedOperator({variable,operator}){return[["in","not in"],...variable==="platform_release"?[["==","!="],[">=","<"],[">","<="]]:
[]].find(pair=>pair.includes(operator))?.find(each=>each!==operator)}function opaque(comparison){let positive=/^(not in|!=|<=?)$/.test(comparison.operator)?negatedOperator(
comparison):void 0;return positive?not(opaque({...comparison,operator:positive})):yesOrNo(AXIS.opaque+formatMarker(comparison))}function releaseCondition(comparison){
if(!isPlainVersionTest(comparison))return opaque(comparison);let onMac=textIs("sys_platform","darwin");return or(and(onMac,versionCondition(comparison)),without(
opaque(comparison),onMac))}function comparisonCondition(comparison){let{variable,operator,value}=comparison,isNegative=operator==="!="||operator==="not in",signed=condition=>isNegative?
not(condition):condition;if(variable==="extras"||variable==="dependency_groups")return signed(selected({kind:variable,name:value}));let isEquality=operator==="=\
="||operator==="!=";if(variable==="extra"&&isEquality)return signed(selected({kind:"extras",name:value}));if(variable.endsWith("_version")&&variable!=="platform\
_version"){if(isPlainVersionTest(comparison))return versionCondition(comparison)}else{if(variable==="platform_release")return releaseCondition(comparison);if(isEquality)
return signed(textIs(...SYNONYMS.get(`${variable} ${value}`)??[variable,value]))}return opaque(comparison)}var comparisons=new Map;function conditionOf(marker,special){
return marker?"join"in marker?(marker.join==="and"?and:or)(...marker.parts.map(part=>conditionOf(part,special))):special?.(marker)??cached(comparisons,formatMarker(
marker),()=>comparisonCondition(marker)):!0}var whereEqual=(variable,value)=>conditionOf({variable,operator:"==",value,reversed:!1}),parseCondition=text=>conditionOf(
parseMarker(text));function pythonCondition(specifier){let parts=specifier.map(clause=>{let value=formatSpecifier([clause]).slice(clause.operator.length);return versionCondition(
{variable:"python_full_version",operator:clause.operator,value,reversed:!1})});return and(...parts)}var facts=new Map;function factOf(axis){return cached(facts,
axis,()=>parseMarker(axis.slice(1)))}var MAX_TERMS=2e3,NEVER={variable:"python_version",operator:"<",value:"0",reversed:!1};function bound(variable,side,point){let isAfter=typeof point=="string"&&point.
endsWith("\0"),operator=side==="from"?isAfter?">":">=":isAfter?"<=":"<",value=typeof point=="string"?point.replace(/\0$/,""):versionParts(point).join(".").replace(
/\.0$/,"");return{variable,operator,value,reversed:!1}}function branchTerms({axis,branches},taken){let variable=axis.slice(1);if(axis.startsWith(AXIS.opaque)||axis.
startsWith(AXIS.selector)){let fact=factOf(axis);if(taken.includes(1))return[[fact]];let operator=negatedOperator(fact);return[operator?[{...fact,operator}]:[]]}
let oneValue=(at,operator)=>{let value=branches[at]?.from;return typeof value=="string"&&branches[at+1]?.from===justAfter(value)?{variable,operator,value,reversed:!1}:
void 0},excluded=[...branches.keys()].filter(at=>!taken.includes(at)).map(at=>oneValue(at,"!="));return excluded.every(comparison=>comparison!==void 0)?[excluded]:
taken.map(at=>{let equal=oneValue(at,"=="),from=branches[at]?.from,until=branches[at+1]?.from;return equal?[equal]:[...from?[bound(variable,"from",from)]:[],...until?
[bound(variable,"until",until)]:[]]})}function termsOf(condition,budget){return typeof condition=="boolean"?condition?[[]]:[]:[...groupBy(condition.branches.keys(),
at=>condition.branches[at]?.to??!1)].flatMap(([to,taken])=>{let tails=termsOf(to,budget),terms=branchTerms(condition,taken).flatMap(head=>tails.map(tail=>[...head,
...tail]));if(budget.left-=terms.length,budget.left<0)throw tooComplex();return terms})}function simplify(terms,whole){let meaning=term=>and(...term.map(comparison=>conditionOf(
comparison))),shortened=terms.map(term=>term.reduce((kept,comparison)=>{let shorter=kept.filter(other=>other!==comparison);return or(meaning(shorter),whole)===whole?
shorter:kept},term));return shortened.reduce((kept,term)=>{let others=kept.filter(other=>other!==term);return or(...others.map(meaning))===whole?others:kept},shortened)}
function markerOf(condition){if(typeof condition=="boolean")return condition?void 0:NEVER;let paths=termsOf(condition,{left:MAX_TERMS*10}),terms=paths.length<=50?
simplify(paths,condition):paths;if(!terms.some(term=>term.length===0))return{join:"or",parts:terms.map(parts=>({join:"and",parts}))}}function describeCondition(condition){
if(condition===!1)return"never";let marker=markerOf(condition);return marker?formatMarker(marker):"always"}var KNOWN_PLATFORMS=["linux","darwin","win32","cygwin","emscripten","ios","android","wasi","aix"],realMachines=once(()=>{let same=(a,b)=>or(and(a,b),and(not(a),
not(b))),neverOn=(system,platforms)=>not(and(textIs("platform_system",system),or(...platforms.map(name=>textIs("sys_platform",name))))),posix49=["linux","darwin",
"ios","android","cygwin","emscripten"].map(name=>textIs("sys_platform",name));return and(same(textIs("os_name","nt"),textIs("sys_platform","win32")),or(not(or(...posix49)),
textIs("os_name","posix")),not(and(textIs("sys_platform","darwin"),textIs("platform_machine","aarch64"))),same(textIs("implementation_name","cpython"),textIs("p\
latform_python_implementation","CPython")),same(textIs("implementation_name","pypy"),textIs("platform_python_implementation","PyPy")),...[...SYNONYMS.keys()].map(
key=>not(textIs("platform_system",key.split(" ")[1]??""))),...["FreeBSD","NetBSD","OpenBSD","SunOS"].map(system=>neverOn(system,KNOWN_PLATFORMS)),...["iOS","iPa\
dOS"].map(system=>neverOn(system,KNOWN_PLATFORMS.filter(name=>name!=="ios"))))}),testsMachine=condition=>[...axesIn(condition)].some(axis=>axis.startsWith(AXIS.
text)||axis.startsWith(AXIS.opaque)),possibilities=new Map;function isPossible(condition){if(typeof condition=="boolean")return condition;let steps=0;function search(node,known2){
if(typeof node=="boolean")return node;if(++steps>LIMITS.markerSteps)throw tooComplex();let fact=node.axis.startsWith(AXIS.opaque)?factOf(node.axis):void 0;return fact&&
fact.variable in known2?search(node.branches[Number(evaluateMarker(fact,known2))]?.to??!1,known2):node.branches.some(({from,to},at)=>{let isOneValue=typeof from==
"string"&&node.branches[at+1]?.from===justAfter(from);return search(to,isOneValue?{...known2,[node.axis.slice(1)]:from}:known2)})}return cached(possibilities,condition,
()=>search(testsMachine(condition)?and(condition,realMachines()):condition,{}))}var overlaps=(...conditions)=>isPossible(and(...conditions)),covers=(outer,inner)=>outer===
inner||!isPossible(without(inner,outer));function sameWithin(domain,a,b){return a===b||covers(a,and(b,domain))&&covers(b,and(a,domain))}var testedSelectors=new WeakMap;
function testsSelectors(condition){return typeof condition=="boolean"?!1:cached(testedSelectors,condition,()=>condition.axis.startsWith(AXIS.selector)||condition.
branches.some(({to})=>testsSelectors(to)))}var selections=new WeakMap;function underSelection(condition,selectors){if(!testsSelectors(condition))return condition;
let chosen=selectors.map(selectorAxis);return cached(cached(selections,condition,()=>new Map),chosen.join(),()=>project(condition,axis=>axis.startsWith(AXIS.selector)?
Number(chosen.includes(axis)):void 0))}function selectorsIn(condition){return[...axesIn(condition)].filter(axis=>axis.startsWith(AXIS.selector)).sort().map(axis=>({
kind:axis.endsWith(" extras")?"extras":"dependency_groups",name:axis.slice(axis.indexOf("'")+1,axis.lastIndexOf("'"))}))}function forSomeValue(condition,isFree){
return project(condition,axis=>!axis.startsWith(AXIS.selector)&&isFree.test(axis)?ANY_POINT:void 0)}function underAnySelection(condition){return testsSelectors(
condition)?cached(cached(selections,condition,()=>new Map),"any",()=>project(condition,axis=>axis.startsWith(AXIS.selector)?ANY_POINT:void 0)):condition}function onMachine(condition,machine){
return project(condition,axis=>{if(axis.startsWith(AXIS.selector))return;if(axis.startsWith(AXIS.opaque))return Number(evaluateMarker(factOf(axis),machine));let value=String(
machine[axis.slice(1)]??""),[major=0,minor,patch]=value.split(".").map(Number);return axis.startsWith(AXIS.text)?value:versionPoint(major,minor,patch)})}function pythonsOf(condition){
return project(condition,axis=>axis===PYTHON_AXIS?void 0:ANY_POINT)}function lowestPython(condition){let pythons=pythonsOf(condition),from=typeof pythons=="bool\
ean"?0:pythons.branches.find(({to})=>to)?.from;return from?versionParts(Number(from)).join("."):void 0}function withoutBounds(condition,domain){let pythons=pythonsOf(
domain),inside=and(condition,pythons);if(typeof inside=="boolean"||inside.axis!==PYTHON_AXIS||typeof pythons=="boolean")return condition;let meetsDomain=(from,until=1/0)=>pythons.
branches.some((branch,at)=>branch.to&&branch.from<until&&from<(pythons.branches[at+1]?.from??1/0)),kept=inside.branches.filter(({from,to},at)=>to!==!1||meetsDomain(
from,inside.branches[at+1]?.from));return decide(PYTHON_AXIS,kept.map((branch,at)=>at===0?{...branch,from:0}:branch))}var import_node_path3=__toESM(require_node_path(),1);function parseExtras(list){return list.trim()===""?[]:list.split(",").map(extra2=>parseName(extra2.trim()))}function parseRequirement(text,lenient=!1){let invalid=()=>new InputError(
{code:"invalid-requirement",values:[text],message:`${quote(text,120)} is not a valid requirement`}),head=/^([a-z0-9](?:[\w.-]*[a-z0-9])?)[ \t]*(?:\[([^\]]*)\])?/i.
exec(text.trim());if(!head?.[1])throw invalid();let named2={name:normalizeName(head[1]),extras:parseExtras(head[2]??"")},rest=text.trim().slice(head[0].length).
trim();if(rest.startsWith("@")){let[,url,marker]=/^@[ \t]*(\S+)(?:[ \t]+;(.*))?$/.exec(rest)??/^@[ \t]*(\S+);[ \t](.*)$/.exec(rest)??[];if(!url)throw invalid();
return{...named2,specifier:[],url,marker:marker===void 0?void 0:parseMarker(marker)}}let cut=rest.indexOf(";"),versions=(cut<0?rest:rest.slice(0,cut)).trim().replace(
/^\((.*)\)$/,"$1");if(!/^\s*([<>=!~]|$)/.test(versions))throw invalid();return{...named2,specifier:parseSpecifier(lenient?repairSpecifier(versions):versions),marker:cut<
0?void 0:parseMarker(rest.slice(cut+1))}}function formatRequirement({name,extras,specifier,marker}){let brackets=extras.length>0?`[${extras.join(",")}]`:"";return`${name}${brackets}${formatSpecifier(
specifier)}${marker?` ; ${formatMarker(marker)}`:""}`}var BARE_SOURCE=/^([a-z][\w+.-]*:|[./\\~]|\$\{|[\w.-]+[/\\]|[\w.+-]+\.(whl|zip|tar\.gz)(\s|\[|;|$))/i;function withoutVariables(url){let bare=url.replace(/\/\/[^/]*\$\{[^/]*@/,
"//");if(/\$\{(?!PROJECT_ROOT\})/.test(bare))throw new InputError({code:"url-has-variable",values:[url],message:`the URL ${quote(url)} depends on an environment\
 variable, which pylock-audit does not expand`});return bare}var onOneLine=text=>text.replace(/\r?\n/g," ");function parseBareSource(text,folder){let cut=text.search(
text.includes("://")?/\s;|;\s/:/;/),written=(cut<0?text:text.slice(0,cut)).trim(),[,address=written,ownExtras]=/^(.*)\[([^[\]]*)\]$/.exec(written)??[],[,egg,eggExtras]=/[#&]egg=([\w.-]+)(?:\[([^\]]*)\])?/.
exec(address)??[],source2=parseSource(withoutVariables(address),folder),file=source2.kind==="archive"?parseFilename(urlFilename(import_node_path3.posix.basename(
source2.location))):void 0;return{name:egg?parseName(egg):file?.kind==="wheel"?file.name:"",extras:parseExtras(ownExtras??eggExtras??""),specifier:[],marker:cut<
0?void 0:parseMarker(text.slice(cut).replace(";","")),sources:[source2]}}function parseDependency(line,folder){let whole=onOneLine(line).trim(),text=whole.replace(
/^(-e|--editable)[\s=]*/,""),isEditable=text!==whole,dependency=BARE_SOURCE.test(text)||isEditable&&!/^[\w.[\], -]+@/.test(text)?parseBareSource(text,folder):withSource(
parseRequirement(text,!0),folder);return isEditable?{...dependency,isEditable,sources:dependency.sources?.map(source2=>source2.kind==="vcs"?{...source2,isEditable}:
source2)}:dependency}function gatingExtras({marker}){return!marker||underSelection(conditionOf(marker),[])!==!1?[]:unique(extraTests(marker).map(({value})=>value))}
function allowsVersion({specifier,alternatives=[specifier]},version2){return alternatives.some(alternative=>allows(alternative,version2))}function withSource({url,
...requirement},folder){return url===void 0?requirement:{...requirement,sources:[parseSource(withoutVariables(url),folder)]}}function readSourceKeys(table,folder){
let first=(...keys)=>keys.map(key=>stringAt(table,key)).find(value=>value!==void 0),git=first("git"),address=first("url","path","file"),subdirectory=first("subd\
irectory");if(git!==void 0)return{kind:"vcs",location:git,revision:first("rev","tag","branch","ref"),subdirectory:subdirectory??first("path")};let source2=address===
void 0?void 0:parseSource(address,folder);return source2?.kind==="directory"?{...source2,location:joinFolder(source2.location,subdirectory)}:source2?.kind==="ar\
chive"?{...source2,subdirectory:subdirectory??source2.subdirectory}:source2}function requirementMarker(condition){let marker=markerOf(condition);return marker&&mapComparisons(marker,test=>test.variable==="extras"?{...test,variable:"extr\
a",operator:test.operator==="in"?"==":"!=",reversed:!1}:test)}var packageEdges=entries=>entries.flatMap(({edges})=>edges).filter(({condition})=>selectorsIn(condition).
every(({kind})=>kind==="extras")),identityOfRelease=entry=>[releaseKey(entry),...entry.source||!comesFromIndex(entry)?entry.files.map(contentText):[]].join(" "),
BaseFacts=class{base;isFolderEdited;lock;old;current;constructor(lock,base,isFolderEdited2=async()=>!1){this.lock=lock,this.base=base,this.isFolderEdited=isFolderEdited2,
this.old=entriesByName(base),this.current=entriesByName(lock)}get isOwnBase(){return this.base===this.lock}baseEntriesOf(name){return this.old.get(name)??[]}isNewRelease(entry){
return this.baseEntriesOf(entry.name).every(old=>releaseKey(old)!==releaseKey(entry))}async hasChanged(entry){return!this.baseEntriesOf(entry.name).some(old=>identityOfRelease(
old)===identityOfRelease(entry))||entry.source?.kind==="directory"&&await this.isFolderEdited(entry.source.location)}confirmedSources(name){let places=this.baseEntriesOf(
name).flatMap(({source:source2})=>source2?sourceLocation(source2):[]);return(this.current.get(name)??[]).flatMap(({source:source2})=>source2&&places.includes(sourceLocation(
source2))?source2:[])}asDependency({name,extras,condition,versions=[],source:source2}){if(!isPossible(condition))return[];let sources=[...this.confirmedSources(
name),...source2&&!this.current.has(name)?[source2]:[]],alternatives=versions.length>1?versions:void 0;return[{name,extras,specifier:versions[0]??[],alternatives,
marker:requirementMarker(condition),sources,isConditionalSource:!0}]}keptPackages(){return[...this.old].filter(([name])=>this.current.has(name)).flatMap(([name,
entries])=>this.asDependency({name,extras:unique(entries.flatMap(({extras=[]})=>extras.map(extra2=>extra2.name))),condition:anywhere(entries)}))}split(edge,olds){
let hasNewSource=(this.current.get(edge.name)??[]).filter(({source:source2})=>source2).length>this.confirmedSources(edge.name).length,same=olds.filter(({name,source:source2})=>name===
edge.name&&!hasNewSource&&(!edge.source||source2)),extras=edge.extras.filter(extra2=>same.some(old=>old.extras.includes(extra2))),isNewAnywhere=extras.length<edge.
extras.length;return{known:{...edge,extras,condition:and(edge.condition,anywhere(same))},claimed:{...edge,condition:isNewAnywhere?edge.condition:without(edge.condition,
anywhere(same))}}}async dependenciesOf(entry){let sameName=this.baseEntriesOf(entry.name),same=sameName.filter(old=>identityOfRelease(old)===identityOfRelease(entry)),
olds=packageEdges(same.length>0?same:sameName),hasChanged=await this.hasChanged(entry);if(!(this.base?.installerFollowsEdges===!0&&!hasChanged)&&(!this.lock.installerFollowsEdges||
sameName.length>0&&!this.base?.installerFollowsEdges))return;let edges=(this.lock.installerFollowsEdges?packageEdges([entry]):[]).map(edge=>this.split(edge,olds));
return{requires:(hasChanged?edges.map(({known:known2})=>known2):olds).flatMap(edge=>this.asDependency(edge)),claims:edges.flatMap(({claimed})=>this.asDependency(
claimed))}}listedFor(entry){return packageEdges([entry]).flatMap(edge=>this.asDependency(edge))}async complete(project2){let entry=this.current.get(project2.name)?.
find(({source:source2})=>source2?.location===project2.folder),listed2=entry&&project2.dynamic.length>0?await this.dependenciesOf(entry):void 0;if(!entry||!listed2)
return project2;let under=extras=>listed2.requires.flatMap(dependency=>{let rest=underSelection(conditionOf(dependency.marker),extras.map(name=>({kind:"extras",
name})));return gatingExtras(dependency).join()===extras.join()&&rest!==!1?{...dependency,marker:markerOf(rest)}:[]}),extraNames=unique([...listed2.requires,...listed2.
claims].flatMap(gatingExtras));return{...project2,dependencies:project2.dynamic.includes("dependencies")?under([]):project2.dependencies,extras:project2.dynamic.
includes("optional-dependencies")?new Map(extraNames.map(name=>[name,under([name])])):project2.extras,claims:listed2.claims.filter(claim=>project2.dynamic.includes(
gatingExtras(claim).length>0?"optional-dependencies":"dependencies"))}}};var COMMAND_IN_HEADER=/(?:the following command|To update, run):\n(?:#[ \t]*\n)?#[ \t]+(\S.*)/,OWN_COMMAND=/^(uv (.* )?(export|pip compile)|pip-compile)( |$)/;function customCommandIn(lock){
let command3=COMMAND_IN_HEADER.exec(lock?.header??"")?.[1]?.trim();return command3===void 0||OWN_COMMAND.test(command3)?void 0:command3}var TASK_RUNNER=/^(make|just|task|bazel(isk)? run|tox -e|nox -s|inv|invoke|pip-compile-multi|\.(\/\w[\w.-]*)+)/,
PLAIN_ARGUMENTS=/^( [\w/:][\w./:-]*)*$/;function pasteableCommandIn(lock){let command3=customCommandIn(lock)??"",runner=TASK_RUNNER.exec(command3)?.[0];return runner!==
void 0&&PLAIN_ARGUMENTS.test(command3.slice(runner.length))?command3:void 0}var import_node_path26=__toESM(require_node_path(),1);var import_node_path5=__toESM(require_node_path(),1);var import_node_path4=__toESM(require_node_path(),1);function declaredIndex(url,folder,more={}){return url.replace(/\/\/[^/]*@/,"//").includes("${")?[]:[{url:isRemote(url)?withoutVariables(url):resolvePath(folder,
url),...more}]}function sourceIndexes(table,folder){return tablesAt(table,"source").flatMap(source2=>{let url=stringAt(source2,"url");return url===void 0?[]:declaredIndex(
url,folder,{name:stringAt(source2,"name"),flat:source2.type==="find_links"})})}var ALL_PACKAGES=":all:";function fileLimitIn({name,value}){return name==="--only-binary"?[{only:"wheels",packages:value}]:name==="--no-binary"?[{only:"sdists",
packages:value}]:[]}function allowsFile(limits,name,filename){let current;for(let{only,packages}of limits)for(let word of packages.split(","))word===ALL_PACKAGES||
normalizeName(word)===name?current=only:word===":none:"&&current===only&&(current=void 0);return current===void 0||filename.endsWith(".whl")===(current==="wheel\
s")}var ODD_LINE_END=/[\v\f\r\x1c-\x1e\x85\u2028\u2029]/,ODD_CHARACTER=/[^\t -~\p{L}\p{M}\p{N}]/u,PAGE_BREAK=/^\f$/,COMMENT=/(^|[ \t])#.*$/s,CODING_COMMENT=/^#.*?coding[:=][ \t]*([-\w.]+)/,
EXTENDS_ASCII=/^(ascii|latin[-_]?1|iso-8859-\d+|cp125\d)$/i,withPipLineEnds=text=>text.split(ODD_LINE_END).join(`
`),codePointOf=character=>`U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4,"0")}`;function whyDecodedDifferently(row,text){let name=CODING_COMMENT.
exec(row)?.[1];if(!(name===void 0||/^utf[-_]?8$/i.test(name))&&!(EXTENDS_ASCII.test(name)&&!new RegExp("\\P{ASCII}","u").test(text)))return`has a \`coding\` comme\
nt, which makes pip read the file as ${quote(name)} although uv reads it as UTF-8`}function whyMisread(row,nextRow){let lineEnd=PAGE_BREAK.test(row)?void 0:ODD_LINE_END.
exec(row)?.[0];if(lineEnd)return`has the character ${codePointOf(lineEnd)}, at which pip starts a line that a reviewer does not see`;let code=row.replace(PAGE_BREAK,
"").replace(COMMENT,""),character=ODD_CHARACTER.exec(code)?.[0];return character?`has the character ${codePointOf(character)} outside a comment`:!row.endsWith("\
\\")||code.trim()===""?void 0:code!==row?"has a comment that ends in a backslash, so pip ignores the next line although uv does not":/[^ \t]\\$/.test(row)&&/^[^ \t]/.
test(nextRow)?"ends in a backslash with no space around it, so pip joins two words although uv does not":void 0}function roughLines(text){let lines=[],open;for(let[
at,row]of[...text.split(`
`),""].entries()){let code=row.replace(COMMENT,""),line={number:open?.number??at+1,text:(open?.text??"")+code.replace(/\\$/,""),isContinued:open!==void 0};open=
code===row&&row.endsWith("\\")?line:void 0,!open&&line.text.trim()!==""&&lines.push({...line,text:line.text.trim()})}return lines}function logicalLines(text,encoding){
if(encoding==="UTF-16 without a byte-order mark")throw new InputError({code:"ambiguous-text",message:`the file is ${encoding}, which pip and uv read as other te\
xt; save it as UTF-8`});rejectConflictMarkers(text);let rows=text.split(`
`);for(let[at,row]of rows.entries()){let why=whyMisread(row,rows[at+1]??"")??(at<2?whyDecodedDifferently(row,text):void 0);if(why)throw new InputError({code:"am\
biguous-text",values:[row],message:`line ${at+1} ${why}`},at+1)}return roughLines(text)}var LONG_NAMES={"-r":"--requirement","-c":"--constraint","-i":"--index-url","-f":"--find-links"},INCLUDES=["--requirement","--constraint"],INDEXES=["--index-url",
"--extra-index-url","--find-links"],WITH_VALUE=[...INCLUDES,...INDEXES,..."--trusted-host --no-binary --only-binary --all-releases --only-final --use-feature".split(
" ")],WITHOUT_VALUE="--no-index --prefer-binary --pre --require-hashes --no-require-hashes".split(" "),NAME=/^(?:(-[rcif])[ \t]*|(--[a-z-]+)(?:(=)|[ \t]+|$))/,VALUE=/^(?:"([^"'\\#]+)"|'([^"'\\#]+)'|(?![=-])([^ \t"'\\#]+))(?:[ \t]+|$)/,
isInclude=({name})=>INCLUDES.includes(name),namesIndex=({name})=>INDEXES.includes(name),isOptionLine=line=>line.startsWith("-")&&!/^(-e|--editable)\b/.test(line),
optionText=({name,value})=>`${name} ${value}`.trim();function spelledOut(written){let[only,second]=[...WITH_VALUE,...WITHOUT_VALUE].filter(name=>name.startsWith(
written));return only===void 0||second!==void 0?written:only}function firstOption(text){let[start="",short="",long,equalsSign]=NAME.exec(text)??[],name=long===void 0?
LONG_NAMES[short]??"":spelledOut(long),afterName=text.slice(start.length);if(WITHOUT_VALUE.includes(name)&&!equalsSign)return[{name,value:""},afterName];let[written,
...forms]=VALUE.exec(afterName)??[],value=forms.find(form=>form!==void 0);if(!(!WITH_VALUE.includes(name)||written===void 0||value===void 0))return[{name,value},
afterName.slice(written.length)]}function parseOptions(line){let invalid=predicate=>new InputError({code:"invalid-option",values:[line],message:`the line ${quote(
line,120)} ${predicate}`}),options=[];for(let rest=line;rest!=="";){let found=firstOption(rest);if(!found)throw invalid("is not a known option with a plain valu\
e, such as `--index-url URL`");options.push(found[0]),rest=found[1]}if(options.length>1&&options.some(isInclude))throw invalid("has `-r` or `-c` together with a\
nother option, and pip obeys only one of them");return options}var REQUIREMENT_OPTIONS=/\s(--(hash|config-settings|global-option|install-option)|-C)\b.*$/;function checkChain(file,chain){if(chain.includes(file))throw new InputError(
{code:"include-cycle",values:[file],message:`${quote(file)} includes itself`});if(chain.length>LIMITS.includeDepth)throw new InputError({code:"includes-too-deep",
message:`\`-r\` and \`-c\` includes are nested deeper than the limit of ${LIMITS.includeDepth}`})}async function tryConstraints(path,settings,read){let why=await read().
catch(asGap);if(why){if(isTransient(why))throw new InputError(why);settings.unreadConstraints.push({path,why})}}function includedPath({value},file){if(isRemote(
value)||value.includes("${"))throw new InputError({code:"remote-include",values:[file,value],message:`${quote(file)} includes ${quote(value)}, which is not in t\
he repository and is never fetched`});return resolvePath(import_node_path4.posix.dirname(file),value)}function addOption(option,file,settings){settings.options.
push(optionText(option)),settings.fileLimits.push(...fileLimitIn(option)),namesIndex(option)&&settings.indexes.push(...declaredIndex(option.value,import_node_path4.posix.
dirname(file),{flat:option.name==="--find-links"}))}async function readRequirementsFile({files,lockPath,inPlaceOfLock},path,workingFolder,settings){let requirements=[],
done=new Set;async function read(file,into,chain){checkChain(file,chain);let visit=`${into===requirements} ${await files.keyOf(file)}`;if(done.has(visit))return;
done.add(visit);let statedIn=await files.resolve(file);if(statedIn===lockPath){into===requirements&&requirements.push(...inPlaceOfLock());return}for(let{text}of await files.
require(file,logicalLines)){if(!isOptionLine(text)){let dependency=await inFile(file,()=>parseDependency(text.replace(REQUIREMENT_OPTIONS,""),workingFolder));into.
push({...dependency,statedIn});continue}for(let option of await inFile(file,()=>parseOptions(text))){let include=async target=>read(includedPath(option,file),target,
[...chain,file]);option.name==="--requirement"?await include(into):isInclude(option)?await tryConstraints(option.value,settings,()=>include(settings.constraints)):
addOption(option,file,settings)}}}return await read(path,requirements,[]),requirements}function readStandardGroups(table,folder){let names=Object.keys(table).map(parseName),repeated=names.find((name,at)=>names.indexOf(name)!==at);if(repeated)throw new InputError(
{code:"duplicate-group",values:[repeated],message:`two dependency groups are both named ${quote(repeated)} after normalization`});return Object.keys(table).map(
key=>[parseName(key),listAt(table,key).map(item=>isTable(item)?parseName(requiredString(item,"include-group")):parseDependency(asString(item),folder))])}function expandGroups(lists,markers){
let expanded=new Map;function expand2(name,chain){if(chain.includes(name))throw new InputError({code:"group-cycle",values:[...chain,name],message:`dependency gr\
oups include each other in a cycle: ${quote([...chain,name].join(" \u2192 "))}`});if(chain.length>LIMITS.includeDepth)throw new InputError({code:"groups-too-dee\
p",message:`dependency groups are nested deeper than the limit of ${LIMITS.includeDepth}`});return cached(expanded,name,()=>{let own=lists.filter(([key])=>key===
name);if(own.length===0)throw new InputError({code:"unknown-included-group",values:[name],message:`the included dependency group ${quote(name)} does not exist`});
let items=unique(own.flatMap(([,list])=>list).flatMap(item=>typeof item=="string"?expand2(item,[...chain,name]):item));return bounded(items.map(item=>limitedTo(
item,markers.get(name))))})}return new Map(lists.map(([name])=>[name,expand2(name,[])]))}function bounded(dependencies){if(dependencies.length<=LIMITS.lockEntries)
return dependencies;throw new InputError({code:"groups-too-large",message:`a dependency group and the groups that it includes have more than the limit of ${LIMITS.
lockEntries} requirements`})}function limitedTo(dependency,marker){return marker?{...dependency,marker:bothMarkers(marker,dependency.marker)}:dependency}function expandSelfReferences(project2,dependencies){
let result=[],unconditional=new Set,steps=0;function add(list,marker,chain){if(!(chain.includes(list)||unconditional.has(list))){marker||unconditional.add(list);
for(let dependency of list.map(each=>limitedTo(each,marker))){if(++steps>LIMITS.lockEntries)throw new InputError({code:"extras-too-large",message:`the project's\
 references to its own extras expand to more than the limit of ${LIMITS.lockEntries} requirements`});if(project2.name===""||dependency.name!==project2.name){result.
push(dependency);continue}let parts=[project2.dependencies,...dependency.extras.map(extra2=>project2.extras.get(extra2)??[])];for(let part of parts)add(part,dependency.
marker,[...chain,list])}}}return add(dependencies,void 0,[]),result}var pyprojectIn=folder=>import_node_path5.posix.join(folder,"pyproject.toml");function readPythons(table){return pythonCondition(parseSpecifier(repairSpecifier(
stringAt(table,"requires-python")??"")))}function dependencyList(table,key,folder){return stringsAt(table,key).map(text=>parseDependency(text,folder))}function dependencyLists(table,folder){
return Object.keys(table).map(key=>[parseName(key),dependencyList(table,key,folder)])}async function readNamedFiles(file,names){let{folder}=file,lists=names.map(
name=>readRequirementsFile(file,resolvePath(folder,name),folder,emptySettings()));return(await Promise.all(lists)).flat()}async function isBuiltByCode({files,document,
folder}){return document.project?!1:await files.has(import_node_path5.posix.join(folder,"setup.py"))||files.has(import_node_path5.posix.join(folder,"setup.cfg"))}
async function readStandardTables(file){let{document,folder}=file,project2=tableAt(document,"project"),isAllDynamic=await isBuiltByCode(file),declaredDynamic=stringsAt(
project2,"dynamic");return{name:stringAt(project2,"name"),folder,pythons:readPythons(project2),dependencies:dependencyList(project2,"dependencies",folder),extras:new Map(
dependencyLists(tableAt(project2,"optional-dependencies"),folder)),groups:readStandardGroups(tableAt(document,"dependency-groups"),folder),groupMarkers:new Map,
dynamic:["dependencies","optional-dependencies"].filter(key=>isAllDynamic||declaredDynamic.includes(key)),isPackage:!0}}function readProject(inputs,path,document,readers){
return inFile(path,async()=>{let file={...inputs,document,folder:import_node_path5.posix.dirname(path)},draft=await readStandardTables(file);for(let read of readers)
draft=await read(draft,file);let{name,groups,groupMarkers,...rest}=draft;return{...rest,name:name&&/^[\w.-]+$/.test(name)?parseName(name):"",groups:expandGroups(
groups,groupMarkers)}})}function mapDependencies(project2,change){let mapLists=lists=>new Map([...lists].map(([name,list])=>[name,list.map(change)]));return{...project2,
dependencies:project2.dependencies.map(change),extras:mapLists(project2.extras),groups:mapLists(project2.groups)}}var import_node_path6=__toESM(require_node_path(),1);function shellWord(text){return/^[\w./:@+,=][\w./:@+,=-]*$/.test(text)?text:`'${text.replace(/['`\\]/g,"")}'`}var pathWord=path=>shellWord(path.replace(/^-/,"./\
-")),flagWords=(flag,values)=>values.map(value=>`${flag} ${shellWord(value)}`);function chosenNames({selectors},kind){let names=selectors.filter(selector=>selector.
kind===kind).map(({name})=>name.replace(/^.*:/,""));return unique(names).filter(Boolean)}var outputFlag=({lockPath})=>`-o ${shellWord(lockPath)}`,NOTHING_CHOSEN={
selectors:[],includesRequired:!0,target:{}};function commandLine(write,locks,{workingFolder,startFolder:startFolder2=workingFolder,inputs},choice=NOTHING_CHOSEN){
let relative2=path=>import_node_path6.posix.relative(`/${workingFolder}`,`/${path}`),move=startFolder2==="."?[]:["cd",pathWord(startFolder2),"&&"],parts={...locks,
lockPath:relative2(locks.lock.path),inputs:inputs.map(relative2),choice};return[...move,...write(parts)].join(" ")}var import_node_path22=__toESM(require_node_path(),1);var import_node_path7=__toESM(require_node_path(),1);function inputFilesOf({files,lock,baseFacts}){return{files,lockPath:lock.path,inPlaceOfLock:()=>baseFacts.keptPackages()}}async function chooseCandidates({files,
lock,stated:stated2},finder){let workingFolder=import_node_path7.posix.dirname(lock.path),candidate=async(request,isStated,flags=[])=>{let recipe=await finder.read(
request).catch(asGap);return{inputs:request.inputs,isStated,recipe:isGap(recipe)?recipe:{...recipe,flags:[...recipe.flags,...flags]}}};if(stated2.inputs){let besideOrAtRoot=async path=>{
let beside=resolvePath(workingFolder,path);return await files.has(beside)?beside:resolvePath(".",path)},inputs=await Promise.all(stated2.inputs.map(besideOrAtRoot));
return[await candidate({workingFolder,...finder.recorded,inputs},!0)]}let recordedFiles=await Promise.all((finder.recorded?.inputs??[]).map(path=>files.resolve(
path)));if(finder.recorded&&!recordedFiles.includes(lock.path))return[await candidate(finder.recorded,!0)];let annotated=await finder.annotated?.();return annotated?
[await candidate(annotated,annotated.isComplete,annotated.flags)]:Promise.all((await finder.guess()).map(inputs=>candidate({inputs,workingFolder},finder.isGuessCertain)))}var mainOf=project2=>expandSelfReferences(project2,project2.dependencies);function partsOf(project2){let parts=(kind,lists)=>[...lists].map(([name,list])=>({selector:{
kind,name},requirements:expandSelfReferences(project2,list)}));return[...parts("extras",project2.extras),...parts("dependency_groups",project2.groups)]}function memberPartsOf(member){
let itself=extras=>[{name:member.name,extras,specifier:[],sources:[{kind:"directory",location:member.folder}],isVirtual:!0}],isSelf=({name})=>name===member.name;
return[{selector:memberSelector(member.name),requirements:itself([])},...[...member.extras.keys()].map(name=>({selector:memberSelector(member.name,{kind:"extras",
name}),requirements:itself([name])})),...[...member.groups].map(([name,list])=>({selector:memberSelector(member.name,{kind:"dependency_groups",name}),requirements:list.
flatMap(dependency=>isSelf(dependency)?itself(dependency.extras).map(own=>({...own,marker:dependency.marker})):dependency)}))]}function isSelected(selection,{kind,
name}){return(kind==="extras"?selection.extras:selection.groups)?.includes(name)}var defined=value=>Object.fromEntries(Object.entries(value).filter(([,item])=>item!==void 0)),RecipeDraft=class{search;request;projects;settings=emptySettings();required=[];optional=[];recorded=[];roots=[];members=[];isGroupsOnly=!1;mayOmitRequired=!1;constructor(search,request,projects){
this.search=search,this.request=request,this.projects=projects}readRequirements(path){return readRequirementsFile(inputFilesOf(this.search),path,this.request.workingFolder,
this.settings)}readSettingsFile(path){let files={...inputFilesOf(this.search),inPlaceOfLock:()=>[]};return readRequirementsFile(files,path,this.request.workingFolder,
this.settings)}addConstraints(path){return tryConstraints(path,this.settings,async()=>{this.settings.constraints.push(...await this.readSettingsFile(path))})}async addOverrides(path){
this.settings.overrides.push(...(await this.readSettingsFile(path)).map(item=>({item})))}require({selector,requirements}){this.required.push(...requirements),this.
recorded.push(selector)}addRoot(project2,recorded){let{lock,stated:stated2}=this.search,isFixed=lock.offer.kind==="fixed",selection={...isFixed&&recorded,...defined(
{extras:stated2.extras,groups:stated2.groups})};this.roots.push(project2),selection.main!==!1&&this.required.push(...mainOf(project2)),this.isGroupsOnly||=selection.
main===!1,this.mayOmitRequired||=isFixed&&selection.main===void 0;for(let part of partsOf(project2)){let chosen=isSelected(selection,part.selector);chosen&&isFixed?
this.require(part):chosen!==!1&&this.optional.push(part)}}async findLocals(){let{settings,members}=this,reached=await this.projects.reachedFrom([...this.required,
...this.optional.flatMap(part=>part.requirements),...settings.constraints,...settings.overrides.map(({item})=>item),...members.flatMap(member=>memberPartsOf(member)[0]?.
requirements??[])]);return uniqueBy([...members,...reached],({folder})=>folder)}async finish({target,rootsAreLocal,listsRoots,command:command3}){let{roots,request,
search:{lock,stated:stated2,baseFacts}}=this;if(this.optional.length>LIMITS.selections)throw new InputError({code:"too-many-selectors",message:`the inputs have \
more than the limit of ${LIMITS.selections} extras and groups`});let statesPythons=rootsAreLocal&&roots.some(({pythons})=>pythons!==!0),{base}=baseFacts,projectEntry=(base??
lock).entries.find(({source:source2})=>roots.some(({folder})=>source2?.kind==="directory"&&source2.location===folder));return{inputs:request.inputs,hasOtherRequirements:!!request.
requirements?.length,workingFolder:request.workingFolder,script:request.script,required:this.required,optional:this.optional,recorded:this.recorded,isGroupsOnly:this.
isGroupsOnly,mayOmitRequired:this.mayOmitRequired,roots,locals:await this.findLocals(),workspace:void 0,workspaceFolders:[...roots,...this.members].map(({folder})=>folder),
settings:this.settings,target:{...target,...defined({python:stated2.python,platform:stated2.platform,universal:stated2.platform&&!1})},pythons:statesPythons?and(
...[...roots,...this.members].map(({pythons})=>pythons)):void 0,rootsAreLocal,listsRoots,unconfirmed:[],outdated:[],withoutTransitive:!1,isOmitted:()=>!1,command:choice=>commandLine(
command3,{lock,base,projectEntry},request,choice),flags:[]}}};var import_node_path8=__toESM(require_node_path(),1);var labelOfLock=({path})=>/^pylock\.(.+)\.toml$/i.exec(import_node_path8.posix.basename(path))?.[1],looksLikeInput=path=>/\.(in|pyw?)$|(^|\/)(pyproject\.toml|uv\.toml|Pipfile|setup\.cfg)$|(req(uirement)?s|constraints?|overrides?|excludes?).*\.txt$/i.
test(path);async function existingBeside(files,lock,names){let paths=names.map(name=>import_node_path8.posix.join(import_node_path8.posix.dirname(lock.path),name));
return filterAsync(paths,path=>files.has(path))}async function projectBeside(files,lock,hasOwnTables){let path=pyprojectIn(import_node_path8.posix.dirname(lock.
path)),declaresDependencies=document=>"project"in document||"dependency-groups"in document||hasOwnTables(tableAt(document,"tool"));return await files.parse(path,
text=>declaresDependencies(parseToml(text))).catch(asGap)?[path]:[]}async function inputsBeside(files,lock,project2){let folder=import_node_path8.posix.dirname(
lock.path),existing=names=>existingBeside(files,lock,names),matches=async(path,pattern)=>await files.parse(path,text=>pattern.test(text)).catch(asGap)===!0,label2=labelOfLock(
lock),stems=label2?[...["-","_",".","/"].map(link=>`requirements${link}${label2}`),`${label2}-requirements`,label2]:[],named2=await existing([...stems.map(stem=>`${stem}\
.in`),...stems.map(stem=>`${stem}.txt`)]),script=label2&&await matches(import_node_path8.posix.join(folder,`${label2}.py`),/^# \/\/\/ script/m),general=[...await existing(
["requirements.in"]),...project2,...await existing(["requirements.txt"])],siblings=[...files.snapshot.entries.keys()].filter(path=>import_node_path8.posix.dirname(
path)===folder).map(path=>import_node_path8.posix.basename(path)),others=(await existing(siblings.filter(name=>/requirements.*\.(in|txt)$/.test(name)).sort().slice(
0,LIMITS.guessedFiles))).filter(path=>!general.includes(path)&&!named2.includes(path)),singles=[...named2,...script?[import_node_path8.posix.join(folder,`${label2}\
.py`)]:[],...general,...others],compiled=await Promise.all(singles.map(path=>path.endsWith(".txt")&&matches(path,/^(#.*\n){0,3}#.*(auto-?|@)generated/i))),sources=compiled.
every(Boolean)?singles:singles.filter((_,at)=>!compiled[at]),pairs=general.flatMap((first,at)=>[...named2,...general.slice(at+1),...others].map(second=>[first,second]));
return[...sources.map(path=>[path]),...pairs.filter(pair=>pair.every(path=>sources.includes(path)))]}var import_node_path9=__toESM(require_node_path(),1);var Projects=class{files;readers;documents=new Map;search;constructor(search,readers){this.files=search.files,this.search=search,this.readers=readers}document(path){
return cached(this.documents,path,()=>this.files.parse(path,parseToml))}async at(folder){let isOfSetuptools=()=>this.files.has(import_node_path9.posix.join(folder,
"setup.cfg")),document=await this.document(pyprojectIn(folder))??(await isOfSetuptools()?{}:void 0);return document&&this.from(pyprojectIn(folder),document)}async from(path,document){
return this.search.baseFacts.complete(await readProject(inputFilesOf(this.search),path,document,this.readers))}async reachedFrom(dependencies){let foldersOf=list=>list.
flatMap(({sources})=>sources??[]).flatMap(source2=>source2.kind==="directory"?source2.location:[]),folders=new Set(foldersOf(dependencies)),projects=[];for(let folder of folders){
let project2=await this.at(folder);if((!project2||project2.dynamic.length>0)&&await Promise.all(["setup.py","setup.cfg"].map(name=>this.files.has(import_node_path9.posix.
join(folder,name)))),!!project2?.name){projects.push(project2);for(let next of foldersOf([project2.dependencies,...project2.extras.values()].flat()))folders.add(
next)}}return projects}};function parseScript(text){let rows=text.split(`
`).map(row=>row.trimEnd()),start=rows.indexOf("# /// script"),after=rows.findIndex((row,at)=>at>start&&!/^#( |$)/.test(row)),end=rows.lastIndexOf("# ///",after<
0?void 0:after);if(start<0||end<start)throw new InputError({code:"no-script-block",message:"the script has no complete `# /// script` block"});let block=parseToml(
rows.slice(start+1,end).map(row=>row.slice(2)).join(`
`));return{project:block,tool:block.tool}}var MAX_LICENSE_NAME_LENGTH=100;function parseHeaders(text){let headers=new Map,[head=""]=text.split(/\r?\n\r?\n/,1);for(let line of head.replace(/\r?\n[ \t]/g,
" ").split(/\r?\n/)){let colon=line.indexOf(":");if(colon<=0)continue;let name=line.slice(0,colon).toLowerCase();headers.has(name)||headers.set(name,[]),headers.
get(name)?.push(line.slice(colon+1).trim())}return headers}function parseMetadata(text){let headers=parseHeaders(text);return{requires:(headers.get("requires-di\
st")??[]).map(line=>parseRequirement(line,!0)),requiresPython:headers.get("requires-python")?.[0],license:{expression:headers.get("license-expression")?.[0],text:headers.
get("license")?.find(each=>each.length<=MAX_LICENSE_NAME_LENGTH),classifiers:(headers.get("classifier")??[]).filter(each=>each.startsWith("License ::"))}}}function forExtra(requirement,extra2){
let test={variable:"extra",operator:"==",value:extra2,reversed:!1};return{...requirement,marker:bothMarkers(requirement.marker,test)}}function parseRequiresTxt(text){
let section={};return text.split(`
`).flatMap(untrimmed=>{let line=untrimmed.trim(),heading=/^\[(?<extra>[^:]*)(?::(?<marker>.*))?\]$/.exec(line);if(heading?.groups&&(section=heading.groups),heading||
line===""||line.startsWith("#"))return[];let parsed=parseRequirement(line,!0),marker=bothMarkers(parsed.marker,section.marker?parseMarker(section.marker):void 0);
return section.extra?forExtra({...parsed,marker},normalizeName(section.extra)):{...parsed,marker}})}function parseWheelProject(text){let{requires,requiresPython:requiresPython2}=parseMetadata(text),under=extras=>requires.filter(requirement=>extras[0]?gatingExtras(
requirement).includes(extras[0]):gatingExtras(requirement).length===0).map(({url,marker,...rest})=>{let machines=markerOf(underSelection(conditionOf(marker),extras.
map(name=>({kind:"extras",name}))));return[formatRequirement(rest),url&&`@ ${url}`,machines&&`; ${formatMarker(machines)}`].filter(Boolean).join(" ")});return{project:{
name:parseHeaders(text).get("name")?.[0],"requires-python":requiresPython2,dependencies:under([]),"optional-dependencies":Object.fromEntries(requires.flatMap(gatingExtras).
map(extra2=>[extra2,under([extra2])]))}}}var import_node_path10=__toESM(require_node_path(),1);var PIPFILE_SETTINGS=["source","requires","scripts","pipenv"];function readCategories(document,folder){function readOne([key,value]){let table=isTable(value)?value:
{version:value},source2=readSourceKeys(table,folder),tests=Object.keys(table).filter(field=>/^(os|sys|platform|python|implementation)_/.test(field)),markers=[stringAt(
table,"markers"),...tests.map(field=>`${field} ${stringAt(table,field)}`)];return{name:parseName(key),extras:stringsAt(table,"extras").map(parseName),specifier:parseSpecifier(
(stringAt(table,"version")??"").replace(/^\*$/,"")),marker:markers.map(text=>text?parseMarker(text):void 0).reduce(bothMarkers),sources:source2&&[source2]}}let categories=Object.
keys(document).filter(key=>!PIPFILE_SETTINGS.includes(key));return new Map(categories.map(key=>[key==="dev-packages"?"dev":parseName(key),Object.entries(tableAt(
document,key)).map(readOne)]))}async function addPipfile(draft,path){let document=await draft.search.files.require(path,parseToml),folder=import_node_path10.posix.
dirname(path),categories=await inFile(path,()=>readCategories(document,folder));draft.settings.indexes.push(...sourceIndexes(document,folder));for(let[category,
requirements]of categories)category==="packages"?draft.required.push(...requirements):draft.optional.push({selector:{kind:"dependency_groups",name:category},requirements})}async function readRequirementsHook(file,hook){let extras=optionalTable(hook,"optional-dependencies"),names="files"in hook?stringsAt(hook,"files"):[stringAt(hook,
"filename")??"requirements.txt"],hasMain="files"in hook||"filename"in hook||!extras,readExtra=async key=>[parseName(key),await readNamedFiles(file,stringsAt(extras??
{},key))];return{dependencies:hasMain?await readNamedFiles(file,names):void 0,extras:extras&&await Promise.all(Object.keys(extras).map(readExtra))}}var withoutTemplates=text=>text.
replace(/,?\s*[<>=!~]=?=?[^,;<>=]*\{\{[^;]*\}\}[\w.*]*/,"");async function readVersioningHook({folder},hook){let read=(table,key)=>stringsAt(table,key).map(text=>parseDependency(
withoutTemplates(text),folder)),extras=optionalTable(hook,"optional-dependencies");return{dependencies:"dependencies"in hook?read(hook,"dependencies"):void 0,extras:extras&&
Object.keys(extras).map(key=>[parseName(key),read(extras,key)])}}var HOOKS={requirements_txt:readRequirementsHook,"uv-dynamic-versioning":readVersioningHook},readHatchHooks=async(draft,file)=>{
let hooks=tableAt(file.document,"tool","hatch","metadata","hooks"),[name,read]=Object.entries(HOOKS).find(([key])=>key in hooks)??[];if(!name||!read||draft.dynamic.
length===0||"custom"in hooks)return draft;let{dependencies,extras}=await read(file,tableAt(hooks,name)),supplied=draft.dynamic.filter(key=>key==="dependencies"?
dependencies:extras);return{...draft,dependencies:supplied.includes("dependencies")&&dependencies||draft.dependencies,extras:supplied.includes("optional-depende\
ncies")?new Map(extras):draft.extras,dynamic:draft.dynamic.filter(key=>!supplied.includes(key))}};var import_node_path11=__toESM(require_node_path(),1);function parseSections(text){let sections=new Map,section=new Map,key="";for(let line of text.split(`
`).filter(each=>!/^\s*([#;]|$)/.test(each))){let heading=/^\[(.+)\]/.exec(line)?.[1],cut=line.search(/[=:]/);heading!==void 0?section=cached(sections,heading,()=>new Map):
/^\s/.test(line)?section.set(key,`${section.get(key)??""}
${line.trim()}`):cut>0&&(key=line.slice(0,cut).trim(),section.set(key,line.slice(cut+1).trim()))}return sections}function readList(file,value){let named2=/^\s*file:(.*)$/s.
exec(value)?.[1];return named2!==void 0?readNamedFiles(file,named2.split(",").map(name=>name.trim())):value.split(value.includes(`
`)?`
`:";").map(item=>item.replace(/\s#.*/,"").trim()).filter(Boolean).map(item=>parseDependency(item,file.folder))}async function isLeftToFile({files,folder},keyword){
return!await files.parse(import_node_path11.posix.join(folder,"setup.py"),text=>text.includes(keyword)||text.includes("**"))}var readSetupCfg=async(draft,file)=>{
let sections=draft.dynamic.length>0?await file.files.parse(import_node_path11.posix.join(file.folder,"setup.cfg"),parseSections):void 0,options=sections?.get("o\
ptions");if(!sections||!options||[...options.values()].some(value=>value.includes("%(")))return draft;let keywords={dependencies:"install_requires","optional-de\
pendencies":"extras_require"},known2=await filterAsync(draft.dynamic,key=>isLeftToFile(file,keywords[key])),extraLists=[...sections.get("options.extras_require")??
[]];if(extraLists.some(([,value])=>value.includes("%(")))return draft;let readExtra=async([name,value])=>[parseName(name),await readList(file,value)];return{...draft,
name:draft.name??sections.get("metadata")?.get("name"),pythons:and(draft.pythons,readPythons({"requires-python":options.get("python_requires")})),dependencies:known2.
includes("dependencies")?await readList(file,options.get(keywords.dependencies)??""):draft.dependencies,extras:known2.includes("optional-dependencies")?new Map(
await Promise.all(extraLists.map(readExtra))):draft.extras,dynamic:draft.dynamic.filter(key=>!known2.includes(key))}};var readFileDirective=(file,directive)=>readNamedFiles(file,oneOrMany(directive.file).map(asString)),readSetuptoolsFiles=async(draft,file)=>{let directives=tableAt(
file.document,"tool","setuptools","dynamic"),declared=stringsAt(tableAt(file.document,"project"),"dynamic"),directive=key=>declared.includes(key)?tableAt(directives,
key):{},extraFiles=directive("optional-dependencies"),extras=new Map(draft.extras);for(let key of Object.keys(extraFiles))extras.set(parseName(key),await readFileDirective(
file,tableAt(extraFiles,key)));return{...draft,dependencies:[...draft.dependencies,...await readFileDirective(file,directive("dependencies"))],extras,dynamic:draft.
dynamic.filter(key=>!(declared.includes(key)&&directives[key]))}};var DAY=86400,timeText=seconds=>new Date(seconds*1e3).toISOString().replace(".000",""),AGE_UNITS=[["minute",60,59],["hour",3600,47],["day",DAY,13],["week",7*DAY,
8],["month",30.44*DAY,23]];function ageText(seconds){let[unit,length]=AGE_UNITS.find(([,each,max])=>Math.round(seconds/each)<=max)??["year",365.25*DAY];return count(
Math.max(0,Math.round(seconds/length)),unit)}function durationText(seconds){return seconds<3600?count(Math.max(0,Math.floor(seconds/60)),"minute"):seconds<2*DAY?
count(Math.floor(seconds/3600),"hour"):seconds<730*DAY?count(Math.floor(seconds/DAY),"day"):count(Math.floor(seconds/365/DAY),"year")}var UNIT_SECONDS={w:7*DAY,d:DAY,h:3600,m:60,s:1};function spanSeconds(text){if(!/^\d{4}-/.test(text))return[...text.toLowerCase().matchAll(/(\d+)\s*([wdhms])/g)].
reduce((sum,[,amount,unit=""])=>sum+Number(amount)*(UNIT_SECONDS[unit]??0),0)}function addCutoff({cutoffs},name,value){value!==void 0&&cutoffs.set(name&&normalizeName(
name),value instanceof Date?value.toISOString():String(value))}function cutoffOf({cutoffs},name,now){let text=cutoffs.get(name)??cutoffs.get(void 0)??"",span=spanSeconds(
text);return span!==void 0?span>0?now-span:1/0:Date.parse(text)/1e3+(text.length>10?0:DAY)||1/0}function addPdmSettings(settings,document,folder){let resolution=tableAt(document,"tool","pdm","resolution"),overrides=tableAt(resolution,"overrides");for(let name of Object.
keys(overrides)){let value=requiredString(overrides,name).trim(),link=/^\d/.test(value)?"==":/^([<>=!~]|$)/.test(value)?"":" @ ";settings.overrides.push({item:parseDependency(
name+link+value,folder)})}addCutoff(settings,void 0,resolution["exclude-newer"]),settings.excludes.push(...stringsAt(resolution,"excludes").map(name=>({item:parseName(
name)})))}var readPdmGroups=(draft,{document,folder})=>({...draft,groups:[...draft.groups,...dependencyLists(tableAt(document,"tool","pdm","dev-dependencies"),folder)]});function toPep440(clause){if(/^[*xX](\.[*xX])*$/.test(clause))return"";let[,sign,rest=""]=/^(\^|~(?!=))(.*)$/.exec(clause)??[];if(!sign)return repairSpecifier(clause.
replace(/^=?(?=[\dv])/,"==").replace(/\.[xX]$/,".*"));let version2=parseVersion(rest.replace(/\.\*$/,""));if(!version2)throw new InputError({code:"invalid-poetr\
y-constraint",values:[clause],message:`${quote(clause)} is not a valid Poetry constraint`});let{release}=version2,firstSet=release.findIndex(part=>part!==0n),kept=Math.
min(release.length-1,sign==="~"?1:firstSet<0?2:Math.min(firstSet,2)),ceiling=[...release.slice(0,kept),(release[kept]??0n)+1n];return`>=${version2.text},<${version2.
epoch?`${version2.epoch}!`:""}${ceiling.join(".")}`}function parsePoetryConstraint(text){return text.split(/\|\|?/).map(alternative=>{let clauses=alternative.replace(
/([<>=!~^])\s+/g,"$1").split(/[\s,]+/);return parseSpecifier(clauses.filter(Boolean).map(toPep440).join(","))})}function poetryPythons(text){return or(...parsePoetryConstraint(
text).map(pythonCondition))}function poetryPlatforms(text){if(text.trim()==="*")return;let test=clause=>{let[,sign,value]=/^\s*(!=|==?)?\s*([\w.-]+)\s*$/.exec(clause)??
[];if(!value)throw new InputError({code:"invalid-poetry-platform",values:[text],message:`${quote(text)} is not a valid Poetry platform`});return{variable:"sys_p\
latform",operator:sign==="!="?"!=":"==",value,reversed:!1}};return{join:"or",parts:text.split(/\|\|?/).map(each=>({join:"and",parts:each.split(",").map(test)}))}}function poetryIndexes(poetry,folder){return tablesAt(poetry,"source").flatMap(source2=>{let url=stringAt(source2,"url"),explicit=stringAt(source2,"priority")===
"explicit";return url===void 0?[]:declaredIndex(url,folder,{name:stringAt(source2,"name"),explicit})})}function readPoetry(poetry,folder){let indexes=poetryIndexes(
poetry,folder);function readOne(key,value){if(typeof value!="string"&&!isTable(value))throw new InputError({code:"invalid-poetry-dependency",values:[key],message:`\
the Poetry dependency ${quote(key)} is neither a string nor a table`});let table=typeof value=="string"?{version:value}:value,[python,platform,markers]=["python",
"platform","markers"].map(field=>stringAt(table,field)),source2=readSourceKeys(table,folder),index=indexes.find(({name})=>name!==void 0&&name===table.source),alternatives=parsePoetryConstraint(
stringAt(table,"version")??"*"),conditions=[python?markerOf(poetryPythons(python)):void 0,platform?poetryPlatforms(platform):void 0,markers?parseMarker(markers):
void 0];return{name:parseName(key),extras:stringsAt(table,"extras").map(parseName),specifier:alternatives[0]??[],alternatives:alternatives.length>1?alternatives:
void 0,marker:conditions.reduce(bothMarkers),sources:source2&&[source2],indexes:index&&[index.url],optional:booleanAt(table,"optional")??!1}}let readAll2=table=>Object.
entries(table).flatMap(([key,value])=>key.toLowerCase()==="python"?[]:oneOrMany(value).map(each=>readOne(key,each))),main=readAll2(tableAt(poetry,"dependencies")),
extras=tableAt(poetry,"extras"),groups=Object.keys(tableAt(poetry,"group")).map(name=>{let group=tableAt(poetry,"group",name);return[parseName(name),[...readAll2(
tableAt(group,"dependencies")),...stringsAt(group,"include-groups").map(parseName)]]});"dev-dependencies"in poetry&&groups.push(["dev",readAll2(tableAt(poetry,"\
dev-dependencies"))]);let inExtra=key=>{let names=stringsAt(extras,key).map(text=>parseDependency(text,folder).name);return main.filter(({name})=>names.includes(
name))};return{pythons:poetryPythons(stringAt(tableAt(poetry,"dependencies"),"python")??"*"),dependencies:main.filter(({optional:optional2})=>!optional2),extras:new Map(
Object.keys(extras).map(key=>[parseName(key),inExtra(key)])),groups,main}}function enriched(dependency,table){let narrowed2=table.flatMap(item=>typeof item!="st\
ring"&&item.name===dependency.name?item:[]).filter(({marker})=>overlaps(conditionOf(marker),conditionOf(dependency.marker))).map(own=>({...dependency,specifier:[
...dependency.specifier,...own.specifier],alternatives:own.alternatives?.map(alternative=>[...dependency.specifier,...alternative]),marker:bothMarkers(dependency.
marker,own.marker),sources:own.sources??dependency.sources,indexes:own.indexes}));return narrowed2.length>0?narrowed2:[dependency]}function mergeGroups(standard,own){
let isInclude2=item=>typeof item=="string",listed2=(groups,name)=>groups.flatMap(([key,items])=>key===name?items:[]);return[...standard.map(([name,items])=>[name,
items.flatMap(item=>isInclude2(item)?[item]:enriched(item,listed2(own,name)))]),...own.map(([name,items])=>[name,listed2(standard,name).every(isInclude2)?items:
items.filter(isInclude2)])]}function filledIn(draft,poetry,document){let{dependencies,extras}=draft,isDynamic=stringsAt(tableAt(document,"project"),"dynamic").includes(
"dependencies"),usesOwnTable=dependencies.length===0&&(extras.size===0||isDynamic),own=tableAt(document,"tool","poetry"),describesProject="poetry"in tableAt(document,
"tool")&&!document.project;return{...draft,name:draft.name??stringAt(own,"name"),pythons:and(draft.pythons,poetry.pythons),dependencies:usesOwnTable?poetry.dependencies:
dependencies,extras:extras.size===0?poetry.extras:extras,dynamic:describesProject||own.dependencies!==void 0?[]:draft.dynamic}}function backendTables({document,
folder}){let dynamic=stringsAt(tableAt(document,"project"),"dynamic"),leavesToBackend=!document.project||dynamic.some(key=>key.endsWith("dependencies"));return readPoetry(
leavesToBackend?tableAt(document,"tool","poetry"):{},folder)}var readPoetryBackend=(draft,file)=>filledIn(draft,backendTables(file),file.document),readPoetryBackendGroups=(draft,file)=>({
...draft,groups:mergeGroups(draft.groups,backendTables(file).groups)}),readPoetryTables=(draft,{document,folder})=>{let poetry=readPoetry(tableAt(document,"tool",
"poetry"),folder),enrich2=list=>list.flatMap(each=>enriched(each,poetry.main)),standard={...draft,dependencies:enrich2(draft.dependencies),extras:new Map([...draft.
extras].map(([name,list])=>[name,enrich2(list)])),groups:mergeGroups(draft.groups,poetry.groups),dynamic:"poetry"in tableAt(document,"tool")?[]:draft.dynamic};return filledIn(
standard,poetry,document)};var MERGING_STRATEGY="unsafe-best-match";function uvIndexes(uv,folder){let named2=tablesAt(uv,"index").flatMap(index=>declaredIndex(requiredString(index,"url"),
folder,{name:stringAt(index,"name"),explicit:index.explicit===!0,flat:index.format==="flat"})),plain2=[uv,tableAt(uv,"pip")].flatMap(table=>["index-url","extra-\
index-url","find-links"].flatMap(key=>oneOrMany(table[key]).flatMap(url=>declaredIndex(asString(url),folder,{flat:key==="find-links"}))));return[...named2,...plain2]}
function scopedItems(uv,key,parse2){return listAt(uv,key).flatMap(value=>{if(!isTable(value))return[{item:parse2(asString(value))}];let scope=tableAt(value,"pac\
kage"),parent={name:parseName(requiredString(scope,"name")),version:stringAt(scope,"version")};return stringsAt(value,"dependencies").map(text=>({item:parse2(text),
parent}))})}function fileLimitsIn(valuesOf){let limits=(only,keys)=>keys.flatMap(valuesOf).filter(value=>value!=="false").map(value=>({only,packages:value==="tr\
ue"?ALL_PACKAGES:value}));return[...limits("wheels",["no-build","only-binary","no-build-package"]),...limits("sdists",["no-binary","no-binary-package"])].sort((a,b)=>+(b.
packages===ALL_PACKAGES)-+(a.packages===ALL_PACKAGES))}function addUvSettings(settings,uv,folder){let parse2=text=>parseDependency(text,folder);settings.constraints.
push(...stringsAt(uv,"constraint-dependencies").map(parse2)),settings.overrides.push(...scopedItems(uv,"override-dependencies",parse2)),settings.excludes.push(...scopedItems(
uv,"exclude-dependencies",parseName)),settings.environments.push(...oneOrMany(uv.environments).map(asString).map(onOneLine)),settings.requiredEnvironments.push(
...oneOrMany(uv["required-environments"]).map(String).map(onOneLine)),settings.mergesIndexes||=[uv,tableAt(uv,"pip")].some(table=>table["index-strategy"]===MERGING_STRATEGY),
settings.conflicts.push(...listAt(uv,"conflicts").map(canonicalText));let builds=listAt(uv,"build-constraint-dependencies").map(item=>isTable(item)?item.requirement:
item);settings.buildConstraints.push(...builds.map(asString).map(parse2)),settings.indexes.push(...uvIndexes(uv,folder));for(let table of[uv,tableAt(uv,"pip")]){
let ofPackages=table["exclude-newer-package"];addCutoff(settings,void 0,table["exclude-newer"]);for(let[name,cutoff]of Object.entries(isTable(ofPackages)?ofPackages:
{}))addCutoff(settings,name,cutoff);settings.fileLimits.push(...fileLimitsIn(key=>oneOrMany(table[key]).map(String))),typeof table.resolution=="string"&&(settings.
strategy=table.resolution)}for(let stated2 of[uv,tableAt(uv,"pip")].flatMap(table=>tablesAt(table,"dependency-metadata")))settings.metadata.push({name:parseName(
requiredString(stated2,"name")),version:stringAt(stated2,"version"),requires:stringsAt(stated2,"requires-dist").map(parse2),requiresPython:stringAt(stated2,"req\
uires-python")})}var uvTable=document=>tableAt(document??{},"tool","uv"),isBuilt=document=>booleanAt(uvTable(document),"package")??document?.["build-system"]!==
void 0,readUvGroups=(draft,{document,folder})=>{let uv=uvTable(document),settings=tableAt(uv,"dependency-groups"),legacy="dev-dependencies"in uv?dependencyLists(
{dev:uv["dev-dependencies"]},folder):[];return{...draft,groups:[...draft.groups,...legacy],groupMarkers:new Map(Object.keys(settings).map(key=>[parseName(key),markerOf(
readPythons(tableAt(settings,key)))])),isPackage:booleanAt(uv,"package")??!0,isBuilt:isBuilt(document)}};var STATIC_BACKENDS=[readSetuptoolsFiles,readSetupCfg,readHatchHooks],BACKEND_READERS=[readPoetryBackend,...STATIC_BACKENDS],EVERY_READER=[...BACKEND_READERS,readPoetryBackendGroups,
readPdmGroups,readUvGroups];function findProject({files,lock}){return projectBeside(files,lock,tool=>"poetry"in tool||"dev-dependencies"in tableAt(tool,"pdm")||
"workspace"in tableAt(tool,"uv"))}function indexesInProject(document,folder){return[...uvIndexes(uvTable(document),folder),...poetryIndexes(tableAt(document,"to\
ol","poetry"),folder),...sourceIndexes(tableAt(document,"tool","pdm"),folder)]}var import_node_path21=__toESM(require_node_path(),1);var import_node_path12=__toESM(require_node_path(),1);function headerPath(files,folder,written){if(isRemote(written))return written;let path=resolvePath(folder,written);return isAbsolutePath(path)?path.split("/").map(
(_,at,parts)=>parts.slice(at).join("/")).flatMap(tail=>[import_node_path12.posix.join(folder,tail),tail]).find(each=>files.snapshot.entries.has(each))??path:path}
function workingFolders(files,lock,header){let output=header.options.get("output-file")?.[0]??"",near=ancestorsOf(import_node_path12.posix.dirname(lock.path)),all=output.
startsWith("..")?[...near,...new Set([...files.snapshot.entries.keys()].map(import_node_path12.posix.dirname))]:near;return[...new Set([...all.filter(folder=>resolvePath(
folder,output)===lock.path),...near])]}function startFolder(workingFolder,header){let[directory]=header.options.get("directory")??[];return directory&&ancestorsOf(
workingFolder).find(folder=>resolvePath(folder,directory)===workingFolder)}async function nearestProject(files,folder){for(let path of ancestorsOf(folder).map(pyprojectIn))
if(await files.has(path))return path;return pyprojectIn(folder)}async function requestInHeader(files,lock,header){let option=name=>header.options.get(name)?.[0];
for(let folder of workingFolders(files,lock,header)){let script=option("script"),inputs=(header.command==="pip compile"?header.positionals:script?[script]:[]).map(
path=>headerPath(files,folder,path)),project2=option("project")??(folder===import_node_path12.posix.dirname(lock.path)?void 0:option("directory"));if(header.command===
"export"&&!script&&inputs.push(project2?headerPath(files,folder,pyprojectIn(project2)):await nearestProject(files,folder)),(await Promise.all(inputs.map(path=>files.
has(path)))).every(Boolean)&&(inputs.length>0||header.options.has("group")))return{inputs,workingFolder:folder,startFolder:startFolder(folder,header),script:script&&
inputs[0]}}}var import_node_path13=__toESM(require_node_path(),1);var INCLUDE=/(?:^|\s)(?:-([rc])\s*|--(r(?=equirem)|c)[a-z]*(?:=|\s+))(?:"([^"]*)"|'([^']*)'|(\S+))/g;function includeOf(value,isInstalled,path){return{path:isRemote(
value)?value:resolvePath(import_node_path13.posix.dirname(path),value),isInstalled}}function bestText(bytes){try{return decode(bytes).text}catch(error){return asGap(
error),roughText(bytes)}}function includesIn(bytes,path){return roughLines(withPipLineEnds(bestText(bytes))).filter(({text})=>text.startsWith("-")).flatMap(({text})=>[
...text.matchAll(INCLUDE)]).map(([,short,long,...values])=>includeOf(values.find(Boolean)??"",(short??long)==="r",path))}async function includedBy(files,path){let includes=[],
pending=[path],done=new Set;for(let each of pending){let key=await files.keyOf(each).catch(asGap);if(done.has(key))continue;done.add(key);let bytes=await files.
bytes(each).catch(asGap);for(let include of bytes instanceof Uint8Array?includesIn(bytes,each):[])includes.push(include),pending.push(include.path)}return includes}
async function installedWith(files,path){return(await includedBy(files,path)).filter(({isInstalled})=>isInstalled).map(include=>include.path)}var import_node_path20=__toESM(require_node_path(),1);var import_node_path14=__toESM(require_node_path(),1);var PLAIN_TEXT=/^[\w.+-]+$/,ORDERING=/^[<>]=?$/,SYSTEM_VERSION=/platform_(release|version)/,isPythonList=({variable,operator,value,reversed},separator)=>variable===
"python_version"&&!reversed&&operator.endsWith("in")&&value.split(separator).every(item=>/^\d\.\d\d?$/.test(item)),isPreReleaseBound=({variable,operator,value,reversed})=>variable===
"python_full_version"&&!reversed&&ORDERING.test(operator)&&/^\d+\.\d+(\.0)?((a|b|rc)\d+|\.dev\d+)$/.test(value),isReversedBound=({variable,operator,value,reversed})=>variable===
"python_version"&&reversed&&ORDERING.test(operator)&&/^\d\.\d\d?$/.test(value),isMinorWithZero=({variable,operator,value,reversed})=>variable==="python_version"&&
!reversed&&operator==="=="&&/^\d\.\d\d?\.0$/.test(value);function isPlainVersionTest2({variable,operator,value,reversed},pythons){let[,release="",wildcard]=/^(\d{1,4}(?:\.\d{1,4}){0,2})(\.\*)?$/.
exec(value)??[],parts=release.split("."),isEquality=operator==="=="||operator==="!=";return reversed||release===""||!(isEquality||ORDERING.test(operator)||operator===
"~=")?!1:wildcard?isEquality&&parts.length<=2:variable!=="python_version"?operator!=="~="||parts.length===3:parts.length<3?parts.length===2||ORDERING.test(operator):
parts[2]==="0"&&["<",">=","~="].includes(operator)||!overlaps(pythons,parseCondition(`python_version == '${parts[0]}.${parts[1]}'`))}function isSharedForm(test,pythons){
let{variable,operator,value,reversed}=test;return/^(extras?|dependency_groups)$/.test(variable)?!1:/^(python|python_full|implementation)_version$/.test(variable)?
isPythonList(test,/ /)||isPlainVersionTest2(test,pythons):operator.endsWith("in")?/^[\w.+, -]+$/.test(value):(operator==="=="||operator==="!="||SYSTEM_VERSION.test(
variable)&&!reversed&&ORDERING.test(operator))&&PLAIN_TEXT.test(value)}function cancelsSystemVersions(marker){if(!comparisonsOf(marker).some(({variable})=>SYSTEM_VERSION.
test(variable)))return!1;let assuming=answer=>conditionOf(marker,({variable})=>SYSTEM_VERSION.test(variable)?answer:void 0),meaning=conditionOf(marker),whereTheyMatter=and(
forSomeValue(meaning,SYSTEM_VERSION),forSomeValue(not(meaning),SYSTEM_VERSION));return!covers(whereTheyMatter,without(assuming(!0),assuming(!1)))}function whyRefused(marker,forms){
let unsupported=comparisonsOf(marker).find(test=>!isSharedForm(test,forms.pythons)&&!forms.allows(test));return unsupported?`has the comparison ${quote(formatMarker(
unsupported),120)}, which installers ignore or evaluate differently from each other`:cancelsSystemVersions(marker)?"has comparisons of `platform_release` or `pl\
atform_version` that cancel each other out for some installers only":forms.misreading?.(marker)}var keyList=text=>text.trim().split(/\s+/),Reading=class _Reading{table;at;name;problems;lockPath;constructor(table,lockPath,at=[],name,problems=[]){this.table=
table,this.lockPath=lockPath,this.at=at,this.name=name,this.problems=problems}report(rule,message,key,more={}){if(this.problems.length>=LIMITS.lockProblems)throw new InputError(
`the file has more than ${LIMITS.lockProblems} problems`);let at=key===void 0?this.at:[...this.at,key],whole=this.at.length>0?this.table:"",content=canonicalText(
key===void 0?whole:this.table[key]??whole);this.problems.push({rule,message,...more,package:this.name,at,content})}refuse(key,message){this.report("invalid-lock",
message,key)}expectKeys({known:known2,refused=[]}){for(let key of Object.keys(this.table).filter(each=>!known2.includes(each)))refused.includes(key)?this.refuse(
key,`The key ${quote(key)} could change what is installed, and lockers do not write it in this table.`):this.report("spec-deviation",`The key ${quote(key,80)} i\
s unknown: no installer reads it in this table.`,key,{fix:"Remove the key. If a newer locker wrote it, update pylock-audit."});return this}with(key,value){return new _Reading(
{[key]:value},this.lockPath,this.at,this.name,this.problems)}line(number2,table,name){return new _Reading(table,this.lockPath,["line",number2],name,this.problems)}only(keys){
if(Object.keys(this.table).every(key=>keys.includes(key)))return this;let table=Object.fromEntries(Object.entries(this.table).filter(([key])=>keys.includes(key)));
return new _Reading(table,this.lockPath,this.at,this.name,this.problems)}normalNames(key,names=this.read(key,stringsAt)??[]){let invalid=names.find(name=>!isName(
name)||name!==normalizeName(name));return invalid!==void 0&&this.refuse(key,`The name ${quote(invalid)} under ${quote(key)} is not a valid, normalized name (low\
er case, with \`-\` as the separator).`),names.map(normalizeName)}read(key,reader){try{return reader(this.table,key)}catch(error){if(!(error instanceof InputError))
throw error;this.report("invalid-lock",`${error.message.replace(/^the/,"The")}.`,key);return}}parse(key,parser){return this.read(key,table=>{let text=stringAt(table,
key);return text===void 0?void 0:parser(text)})}inner(value,keys,name=this.name){let reading=new _Reading(isTable(value)?value:{},this.lockPath,[...this.at,...keys],
name,this.problems);return isTable(value)?[reading]:(reading.report("invalid-lock",`The key ${quote(keys[0]??"")} has a value that is not a table.`),[])}child(key){
return this.table[key]===void 0?void 0:this.inner(this.table[key],[key])[0]}children(key){return(this.read(key,listAt)??[]).flatMap((item,position)=>this.inner(
item,[key,position]))}packages(key){let children=this.children(key);if(children.length>LIMITS.lockEntries)throw new InputError(`the file has more than the limit\
 of ${LIMITS.lockEntries} entries`);return children.flatMap(child=>{let name=child.read("name",table=>parseName(requiredString(table,"name")));return name===void 0?
[]:child.inner(child.table,[],name)})}version(){return this.parse("version",text=>{let version2=parseVersion(text);if(!version2)throw new InputError(`${quote(text)}\
 is not a valid version`);return version2})}checkedMarker(key,text,forms){return this.read(key,()=>{let marker=parseMarker(text),reason=whyRefused(marker,forms);
return reason&&this.refuse(key,`The marker ${reason}.`),forms.translate?.(marker)??marker})}marker(key,forms){let text=this.read(key,stringAt);return text===""&&
this.report("spec-deviation","The marker is an empty string, which pip rejects.",key,{fix:"Remove the key."}),!text||(this.read(key,()=>conditionOf(this.checkedMarker(
key,text,forms)))??!0)}misreadWhere(key,{lostBy}){let text=this.table[key];try{return lostBy!==void 0&&typeof text=="string"&&lostBy(parseMarker(text))}catch(error){
return asGap(error).code==="markers-too-complex"}}anyMarker(key,forms){let texts=this.read(key,stringsAt)??[],union=()=>or(...texts.map(text=>text===""||conditionOf(
this.checkedMarker(key,text,forms))));return texts.length===0||(this.read(key,union)??!0)}pythons(key){return this.parse(key,text=>pythonCondition(parseSpecifier(
repairSpecifier(text))))??!0}path(key){let written=this.read(key,stringAt);if(written===void 0)return;/[\p{Cc}#?;]|\$\{(?!PROJECT_ROOT\})|\{(env:|home)|^~/u.test(
written)&&this.refuse(key,`The path ${quote(written)} has a variable or special character that an installer would not read literally.`);let path=resolvePath(this.
folder,written);if(isAbsolutePath(path)){let message=`The path ${quote(written)} is absolute, so the lock works on one machine only.`;this.report("spec-deviatio\
n",message,key,{fix:"Regenerate the lock with a path that is relative to the lock file."})}return path}get folder(){return import_node_path14.posix.dirname(this.
lockPath)}};function checkFormatVersion(top,key,found,newest){let[major,minor=0]=found.split(".").map(Number),[newestMajor=0,newestMinor=0]=newest.split(".").map(
Number);if(!/^(0|[1-9]\d*)(\.(0|[1-9]\d*))*$/.test(found)||major===void 0||major===0||major>newestMajor)throw new InputError({code:"unknown-format-version",values:[
found],message:`the format version is ${quote(found)}, but this release of pylock-audit reads only versions up to ${newest}`});if(major===newestMajor&&minor>newestMinor){
let message=`The lock's format version is ${quote(found)}. This release of pylock-audit knows ${newest}, and does not check anything that was added since.`;top.
report("spec-deviation",message,key,{fix:"Update pylock-audit."})}}var hasHashOrSource=({files,source:source2})=>files.length>0||source2!==void 0;async function readIncludedPins(lock,files,readEntries){let option=lock.options.find(
isInclude);if(!option)return[];let installedFirst=(await includedBy(files,lock.path)).toSorted((a,b)=>Number(b.isInstalled)-Number(a.isInstalled)),lists=uniqueBy(
installedFirst,({path})=>path).map(async({path,isInstalled})=>{let entries=await readEntries(path).catch(asGap),includedAs=isInstalled?"requirement":"constraint";
return isGap(entries)?[]:entries.filter(hasHashOrSource).map(entry=>({...entry,includedAs,at:option.at}))}),pins=(await Promise.all(lists)).flat(),own=entriesByName(
lock),isRepeated2=pin=>covers(anywhere((own.get(pin.name)??[]).filter(each=>releaseKey(each)===releaseKey(pin))),pin.condition),distinct=uniqueBy(pins,pin=>`${releaseKey(
pin)} ${describeCondition(pin.condition)}`);return[...groupBy(distinct,({name})=>name).values()].flatMap(sameName=>sameName.slice(0,LIMITS.entriesPerName)).slice(
0,LIMITS.lockEntries).filter(pin=>!isRepeated2(pin))}var CREDENTIALS=/^[^/]*\/\/([^/?#]*)@/,VARIABLE=/^\$\{\w+\}$/,PLAIN_USER=/^([a-z_][\w+-]*|[\w.+-]+%40[\w.-]+)$/i,MOVABLE_HOST="has a variable that could change \
its host; put the user name and the password in a variable each";function canMoveHost(url){let credentials=CREDENTIALS.exec(url)?.[1]??"";if(!credentials.includes(
"${"))return!1;let[user="",password="",...rest]=credentials.split(":"),isPlainUser=user===""||VARIABLE.test(user)||PLAIN_USER.test(user),isPlainPassword=rest.length===
0&&(VARIABLE.test(password)||!/[$@]/.test(password));return!isPlainUser||!isPlainPassword}var URL_PARTS=/^[a-z][\w+.-]+:\/\/(?:[^/?]*@)?([^/?@]+)([^?]*)(\?.*)?$/i,PLAIN_HOST=/^([\w.${}-]+|\[[\da-f:]+\])(:[\w${}]+)?$/i;function whyAmbiguous({name,value}){
if(!/^(?!file:)[a-z][\w+.-]+:/i.test(value))return;let[,host="",path="",query]=URL_PARTS.exec(value)??[];return/[^!-~]/.test(value)||!PLAIN_HOST.test(host)?"is \
not a well-formed URL":canMoveHost(value)?MOVABLE_HOST:/\/\.\.?(\/|$)/.test(percentDecode(path))?"has `.` or `..` in its path":query!==void 0&&name!=="--find-li\
nks"?"has a query":void 0}function parseOnlyOption({text,isContinued}){let[option,second]=parseOptions(text);if(!option||second||isContinued)throw new InputError(
`the line ${quote(text,120)} is not one option on one line, which is all that uv reads`);if(text.startsWith("--")&&!text.startsWith(option.name))throw new InputError(
`the line ${quote(text,120)} abbreviates ${quote(option.name)}, which uv does not accept`);let why=namesIndex(option)?whyAmbiguous(option):void 0;if(why)throw new InputError(
`the index ${quote(option.value,120)} ${why}`);return option}function readOption(line,top){let reading=top.line(line.number,{text:line.text}),option=reading.read(
"text",()=>parseOnlyOption(line));if(!option)return;let{name,value}=option,index=namesIndex(option)&&isRemote(value)?{url:value,flat:name==="--find-links"}:void 0;
return{name,value,text:optionText(option),index,at:reading.at}}var import_node_path16=__toESM(require_node_path(),1);var FULL_COMMIT=/^([0-9a-f]{40}|[0-9a-f]{64})$/,PLAIN_SUBDIRECTORY=/^(?![/\\~])[^\s;#&?%$:{}\\]*$/,hasOddCharacters=url=>/[\s\\\p{Cc}{}]/u.test(url.replace(/\/\/[^/\s\\]*@/,
"//"));function checkSubdirectory(reading,key,subdirectory){return subdirectory!==void 0&&(!PLAIN_SUBDIRECTORY.test(subdirectory)||subdirectory.split("/").includes(
".."))&&reading.refuse(key,`The subdirectory ${quote(subdirectory)} must be a relative path that stays inside the source, without special characters.`),subdirectory}
var readSubdirectory=reading=>checkSubdirectory(reading,"subdirectory",reading.read("subdirectory",stringAt));function checkRepositoryUrl(reading,key,url){let path=url.
replace(/^([\w+]+:\/\/[^/]*|[\w.-]+@[\w.-]+:)/,"");return(hasOddCharacters(url)||/[#?]/.test(url)||path.includes("@"))&&reading.refuse(key,`The repository URL ${quote(
url)} has a revision, query, fragment or special character, which could override the locked commit.`),url}function checkCommit(reading,key,commit,system="git"){
return(system==="git"?FULL_COMMIT:/^[\w.-]+$/).test(commit??"")||reading.refuse(key,`The repository is not pinned to a full commit id${commit?`, but to ${quote(
commit)}`:""}, so the installed code can change.`),commit}function checkFragment(reading,key,url,hashes,subdirectory){let harmless=[...hashes.map(({algorithm,digest})=>`${algorithm}\
=${digest}`),...subdirectory===void 0?[]:[`subdirectory=${subdirectory}`]],isOwnName=part=>part.startsWith("egg=")&&normalizeName(part.slice(4))===reading.name,
unexpected=(url.includes("#")?url.slice(url.indexOf("#")+1).split("&"):[]).find(part=>part!==""&&!harmless.includes(part)&&!isOwnName(part));unexpected!==void 0&&
reading.refuse(key,`The URL's fragment has ${quote(unexpected,120)}, which could make an installer accept a different file or package.`)}var import_node_path15=__toESM(require_node_path(),1);function isDownloadable(url){return/^https?:\/\/[^/]/i.test(url)&&!/[\\\p{Cc}]|^\s|\s$/u.test(url)&&isHttp(parseUrl(url))}function checkDownloadUrl(reading,key,url){
return isDownloadable(url)?!0:(reading.refuse(key,`The download URL ${quote(url)} is not a well-formed HTTP or HTTPS URL.`),!1)}function readUploadTime(file){let key="\
upload_time"in file.table?"upload_time":"upload-time";return file.read(key,table=>{let value=table[key];if(value===void 0)return;let time=value instanceof Date?
value.toISOString():typeof value=="string"?value:"",milliseconds=Date.parse(/T[\d:.]+$/.test(time)?`${time}Z`:time);if(!/^\d{4}-/.test(time)||Number.isNaN(milliseconds))
throw new InputError(`${quote(key)} must be a date and time`);return Math.floor(milliseconds/1e3)})}function readPlace(file){let url=file.read("url",stringAt),path=file.
path("path");if(!url?.startsWith("file:"))return{url,path};let pathInUrl=file.path("url");return path!==void 0&&pathInUrl!==path&&file.refuse("url","A file's `u\
rl` and `path` name different locations, and installers disagree on which to use."),{url:void 0,path:path??pathInUrl}}function readFileTable(file,role,nameKey,hashes){
let{url,path}=readPlace(file);if(url!==void 0&&!checkDownloadUrl(file,"url",url))return;let subdirectory=role==="archive"?file.read("subdirectory",stringAt):void 0;
checkFragment(file,"url",file.read("url",stringAt)??"",hashes,subdirectory);let located=url===void 0?import_node_path15.posix.basename(path??""):urlFilename(url),
declared=file.read(nameKey,stringAt)??located,name=sameFilename(declared,located,file.name??"")?located:declared;return{role,name,url,path,hashes,size:file.read(
"size",naturalAt),uploadTime:readUploadTime(file),at:file.at}}function readPrefixedHash(file){let text=file.read("hash",stringAt);if(!text)return[];let[,algorithm,
digest=""]=/^([a-z0-9_]+):(\w*)$/.exec(text)??[];return algorithm?[{algorithm,digest:digest.toLowerCase()}]:(file.refuse("hash",`The hash ${quote(text,100)} doe\
s not start with its algorithm in lower case, such as \`sha256:\`.`),[])}function readListedFiles(entry,listed2,source2,keys){return source2&&source2.kind!=="ar\
chive"?[]:(listed2.length===0&&entry.report("missing-hash","The entry lists no file, so no download is checked against a hash."),listed2.flatMap(reading=>{reading.
expectKeys(keys);let file=readFileTable(reading.only(keys.known),"archive","file",readPrefixedHash(reading));return file?source2?[{...file,url:isRemote(source2.
location)?source2.location:void 0,path:void 0}]:[{...file,role:file.name.endsWith(".whl")?"wheel":"sdist"}]:[]}))}var HASH_OPTION=/^--hash[= ]([a-z0-9_]+):([0-9a-f]+)$/,EDITABLE=/^(?:-e[ \t]+|--editable(?:=|[ \t]+))/,NAME_BEFORE_URL=/^[^@:/]*@/,FORMS={pythons:parseCondition(
"python_version >= '3.8'"),allows:test=>isPreReleaseBound(test)||isReversedBound(test)||isMinorWithZero(test)};function readVersion({specifier:[clause,second]},line){
if(clause?.operator==="=="&&!clause.wildcard&&!second)return clause.version;line.refuse(void 0,"The requirement is not pinned to one version with `==`.")}function readSource(source2,address,hashes,line){
let url=/\S*:\/\/\S*/.exec(address)?.[0].replace(/;$/,"")??"",subdirectory=new URLSearchParams(url.split("#")[1]).get("subdirectory")??void 0;return checkFragment(
line,"text",url,hashes,subdirectory),checkSubdirectory(line,"text",subdirectory),source2.kind==="directory"?{...source2,mode:EDITABLE.test(address)?"editable":void 0}:
source2.kind==="archive"?(isRemote(source2.location)&&checkDownloadUrl(line,"text",source2.location),source2):{...source2,location:checkRepositoryUrl(line,"text",
source2.location),revision:void 0,commit:checkCommit(line,"text",source2.revision)}}function filesOf(source2,hashes,line){let{at}=line;if(source2&&source2.kind!==
"archive")return[];if(source2){let place=isRemote(source2.location)?{url:source2.location}:{path:source2.location};return[{role:"archive",name:urlFilename(source2.
location),...place,hashes,at}]}return hashes.length===0&&line.report("missing-hash","The requirement has no `--hash`, so its content is not pinned.",void 0,{cause:"\
These requirements have no `--hash`, so their content is not pinned."}),hashes.map(hash=>({role:"unnamed",name:hashesText([hash]),hashes:[hash],at}))}function splitHashes(text){
let[written="",...options]=text.split(/ (?=-)/).map(part=>part.trim()),hashes=options.map(option=>{let[,algorithm,digest]=HASH_OPTION.exec(option.replace(/[ \t]+/,
" "))??[];if(!algorithm||!digest)throw new InputError(`the line has ${quote(option,120)}, which is not a well-formed \`--hash\` option`);return{algorithm,digest}});
return{written,hashes}}function checkAddress(written){let followsName=!EDITABLE.test(written)&&NAME_BEFORE_URL.test(written),address=written.replace(followsName?
NAME_BEFORE_URL:EDITABLE,"").split(followsName?/;[ \t]|[ \t];/:/;[ \t]/,1)[0]?.trim()??"",isUrl=/^[a-z][\w+.-]+:/i.test(address),literal2=address.replace(/\$\{\w+\}/g,
"");if(/^[-=]|[\s"'\\;{}]/.test(literal2)||!isUrl&&literal2.includes("#"))throw new InputError(`the path or URL ${quote(address,120)} has a space or special cha\
racter, which pip and uv read differently`);if(canMoveHost(address))throw new InputError(`the URL ${quote(address,120)} ${MOVABLE_HOST}`)}function parsePin(text,folder){
let{written,hashes}=splitHashes(text),dependency=parseDependency(written,folder);return dependency.sources?checkAddress(written):parseRequirement(written),{written,
hashes,dependency}}function readPin({number:number2,text},top){let pin=top.line(number2,{text}).read("text",()=>parsePin(text,top.folder));if(!pin)return;let{written,
dependency}=pin,[declared]=dependency.sources??[],name=dependency.name||normalizeName(import_node_path16.posix.basename(declared?.location??"").replace(/\W/g,""))||
"project",line=top.line(number2,{text},name),inUrl=declared?.kind==="archive"&&declared.sha256?[{algorithm:"sha256",digest:declared.sha256}]:[],hashes=uniqueBy(
[...pin.hashes,...inUrl],hash=>hashesText([hash])),source2=declared&&readSource(declared,written,hashes,line),version2=source2?void 0:readVersion(dependency,line);
if(!source2&&!version2)return;let marker=dependency.marker&&line.checkedMarker("text",formatMarker(dependency.marker),FORMS),condition=conditionOf(marker);return{
name,version:version2,condition,source:source2,files:filesOf(source2,hashes,line),identities:[],edges:[],extras:dependency.extras.map(extra2=>({name:extra2,condition})),
at:line.at}}var import_node_path17=__toESM(require_node_path(),1);async function projectNameIn(folder,files){let nameIn=document=>tableAt(document,"project").name??tableAt(document,"tool","poetry").name,name=await files.parse(
pyprojectIn(folder),text=>nameIn(parseToml(text))).catch(asGap);return typeof name=="string"&&isName(name)?normalizeName(name):void 0}async function withNameFromAbsolutePath(entry,lock,files){
let path=entry.source?.location??"";if(lock.createdBy!=="pip-compile"||installMode(entry.source)!=="editable"||!isAbsolutePath(path))return entry;let folder=path.
split("/").map((_,at,parts)=>parts.slice(at+1).join("/")||".").find(each=>files.snapshot.entries.has(pyprojectIn(each)));return{...entry,name:folder&&await projectNameIn(
folder,files)||entry.name}}async function withProjectName(entry,lock,files){let{source:source2}=entry;if(source2?.kind!=="directory")return entry;if(escapesRepository(
source2.location))return withNameFromAbsolutePath(entry,lock,files);let written=import_node_path17.posix.relative(`/${import_node_path17.posix.dirname(lock.path)}`,
`/${source2.location}`);for(let location of ancestorsOf(import_node_path17.posix.dirname(lock.path)).map(folder=>resolvePath(folder,written))){let name=await projectNameIn(
location,files);if(name)return{...entry,name,source:{...source2,location}}}return entry}var USUAL_ENDING=/\.(txt|lock|pip)$/i,SUGGESTIVE_NAME=/(req(uirement)?s|constraint|dependencies|(?<![a-z])(deps|lock|pins))[^/]*(\/[^/]+){0,2}$/i,HAS_HASH=/\s--hash[=\s]+\w+:/,
HASHED_PIN=/^[\w.-]+\s*(\[[\w, .-]*\])?\s*(==|@)[^#]*\s--hash[=\s]/,INSTALLER_LINE=/^([-./]|\S+$|[\w.-]+\s*[[<>=!~@;(]|\S+\s+(--|;))/,CONFLICT_MARKER=/^([<|>])\1{6} /;
function hasRequirementsName(path){return USUAL_ENDING.test(path)&&SUGGESTIVE_NAME.test(path.replace(USUAL_ENDING,""))}function hasHashedPins(text,isExpected){let lines=roughLines(
text).map(line=>line.text).filter(line=>!CONFLICT_MARKER.test(line));return isExpected?lines.some(line=>HAS_HASH.test(line)):lines.some(line=>HASHED_PIN.test(line))&&
lines.every(line=>INSTALLER_LINE.test(line))}function isHashedRequirements({path,text,isNamed:isNamed2}){if(!text.includes("--hash"))return!1;let isExpected=isNamed2||
hasRequirementsName(path);return[text,withPipLineEnds(text)].some(reading=>hasHashedPins(reading,isExpected))}var import_node_path19=__toESM(require_node_path(),1);var import_node_path18=__toESM(require_node_path(),1);var RESOLVER_KEYS=`index index-url extra-index-url find-links override-dependencies constraint-dependencies
  dependency-metadata`.split(/\s+/),INSTALLER_KEYS="verify-hashes require-hashes no-binary no-binary-package allow-insecure-host group".split(" "),canReplaceFiles=(key,value)=>key!==
"constraint-dependencies"||String(value).includes("@");function settingsIn(uv,path){return[uv,tableAt(uv,"pip")].flatMap(table=>[...RESOLVER_KEYS,...INSTALLER_KEYS].
flatMap(key=>oneOrMany(table[key]).filter(value=>canReplaceFiles(key,value)).map(value=>({path,text:`${key} = ${canonicalText(value)}`,steersLocking:RESOLVER_KEYS.
includes(key)}))))}async function readFile(files,path,tableOf){let settings=await files.parse(path,text=>settingsIn(tableOf(parseToml(text)),path)).catch(asGap);
if(!isGap(settings))return settings??[];let id=await files.blobAt(path).catch(error=>asGap(error).code);return unreadableSettings(path,id===void 0?[]:[id])}async function readInstallSettings(snapshot,lockPath){
let uvTomls=new TrackedFiles(snapshot),settings=ancestorsOf(import_node_path18.posix.dirname(lockPath)).flatMap(folder=>[readFile(uvTomls,import_node_path18.posix.
join(folder,"uv.toml"),document=>document),readFile(new TrackedFiles(snapshot),pyprojectIn(folder),uvTable)]);return{settings:(await Promise.all(settings)).flat(),
paths:[...uvTomls.consulted]}}async function settingsInConstraints(inputs,path,contents){let settings=emptySettings(),listed2=await readRequirementsFile(inputs,path,import_node_path19.posix.
dirname(path),settings).catch(asGap);if(isGap(listed2)||settings.unreadConstraints.length>0)return unreadableSettings(path,contents);let urls=[...listed2,...settings.
constraints].flatMap(({name,sources=[]})=>sources.map(source2=>`${name} @ ${sourceLocation(source2)}`));return[...settings.options,...urls].map(text=>({path,text}))}
async function readInclude(option,lockPath,snapshot){let{path,isInstalled}=includeOf(option.value,option.name==="--requirement",lockPath),files=new TrackedFiles(
snapshot),nested=await installedWith(files,path),paths=[...files.consulted].sort(),includedContents=(await Promise.all(paths.map(each=>files.blobAt(each).catch(
asGap)))).filter(id=>typeof id=="string"),own={...option,includedContents};if(isInstalled)return{options:[own],paths,settings:[]};let added=nested.map(each=>({...own,
text:`--requirement ${each} (through ${path})`})),settings=await settingsInConstraints({files,lockPath,inPlaceOfLock:()=>[]},path,includedContents);return{options:[
own,...added],paths,settings}}async function readSurroundings(lock,snapshot){let readOption2=async option=>isInclude(option)?readInclude(option,lock.path,snapshot):
{options:[option],paths:[],settings:[]},[ofOptions,uv]=await Promise.all([Promise.all(lock.options.map(readOption2)),readInstallSettings(snapshot,lock.path)]);return{
options:ofOptions.flatMap(({options})=>options),companions:[...ofOptions,uv].flatMap(({paths})=>paths),outsideSettings:[...ofOptions,uv].flatMap(({settings})=>settings)}}var ROLES=new Map([["-r","input"],["-c","constraints"],["--override","overrides"]]),VIA=/(?:^|\s)# via(?: (.*))?$/,LISTED_ORIGIN=/^\s+# {3}(\S.*)$/,FILE_ORIGIN=/^(-r|-c|--override) ([^(].*?)(?: \(line \d+\))?$/,
PROJECT_ORIGIN=/^(?:[\w.-]+ )?\(([^():]*(?:pyproject\.toml|setup\.py|setup\.cfg))(?::[\w.-]+)?\)$/;function originsIn(text){let origins=[],isInList=!1;for(let line of text.
split(`
`).map(each=>each.trimEnd())){let listed2=isInList?LISTED_ORIGIN.exec(line)?.[1]:void 0,via=VIA.exec(line);if(listed2!==void 0)origins.push(listed2);else for(let origin of via?.[1]?.
split(", ")??[])origins.push(origin);isInList=listed2!==void 0||via!==null&&via[1]===void 0}return origins}function fileIn(origin){let[,flag="",path]=FILE_ORIGIN.
exec(origin)??[],role=ROLES.get(flag);if(role&&path)return[{role,path}];let project2=PROJECT_ORIGIN.exec(origin)?.[1];return project2?[{role:"input",path:project2}]:
[]}function readViaFiles(text){let keyOf3=({role,path})=>`${role} ${path}`;return uniqueBy(originsIn(text).flatMap(fileIn),keyOf3).sort((a,b)=>compareText(keyOf3(
a),keyOf3(b)))}var hasViaOnOneLine=text=>/^#.*--annotation-style[= ]line|# via .*, /m.test(text),SHORT_LINE_WIDTH=24,VIA_COMMENT=/\s+# via(?: .*|(?:\n[ \t]+# {3}.*)*)(?=\n)/;
function withVia(block,origins,isOnOneLine){let bare=block.replace(VIA_COMMENT,"");if(origins.length===0)return bare;let end=/(?<!\\)\n(?=[ \t]+#|$)/.exec(bare)?.
index??bare.length,[code,rest]=[bare.slice(0,end),bare.slice(end)];if(isOnOneLine&&!code.includes("--hash"))return`${code.padEnd(SHORT_LINE_WIDTH)}  # via ${origins.
join(", ")}${rest}`;let list=isOnOneLine||origins.length===1?` ${origins.join(", ")}`:origins.map(origin=>`
    #   ${origin}`).join("");return`${code}
    # via${list}${rest}`}function withoutRepeats(entries){return[...groupBy(entries,entry=>[releaseKey(entry),...entry.files.map(contentText).sort()].join(" ")).values()].map(same=>({...same[0],
condition:anywhere(same),extras:same.flatMap(({extras=[]})=>extras)}))}function writerOf(text){return/^(?:#.*\n){0,2}#.*(?:auto|@)generated by (uv|pip-compile|pdm)\b/i.
exec(text)?.[1]?.toLowerCase()??""}function readText({text,encoding},top){let lines=logicalLines(text,encoding);if(lines.length>LIMITS.lockEntries)throw new InputError(
`the file has more than the limit of ${LIMITS.lockEntries} entries`);let isOption=line=>isOptionLine(line.text);return{...EMPTY_CONTENT,createdBy:writerOf(text),
viaFiles:readViaFiles(text),entries:withoutRepeats(lines.filter(line=>!isOption(line)).flatMap(line=>readPin(line,top)??[])),options:lines.filter(isOption).flatMap(
line=>readOption(line,top)??[])}}var sourceBeside=({path})=>`${path.replace(/\.\w+$/,"")}.in`;async function exporterOf(lock,files){let isCompiled=lock.viaFiles.
length>0||await files.has(sourceBeside(lock));if(!(lock.createdBy!==""||isCompiled))for(let name of["poetry.lock","uv.lock","pdm.lock"]){let namesIn2=text=>new Set(
[...text.matchAll(/^name = "(.*)"$/gm)].map(([,each=""])=>normalizeName(each))),known2=await files.parse(import_node_path20.posix.join(import_node_path20.posix.
dirname(lock.path),name),namesIn2).catch(asGap);if(known2 instanceof Set&&2*lock.entries.filter(entry=>known2.has(entry.name)).length>lock.entries.length)return name}}
async function entriesIn(path,files){let content=await files.parse(path,(text,encoding)=>readText({text,encoding},new Reading({},path)));return Promise.all((content?.
entries??[]).map(entry=>withProjectName(entry,{path,createdBy:""},files)))}async function complete(lock,snapshot){let files=new TrackedFiles(snapshot),[exporter,
entries,surroundings]=await Promise.all([exporterOf(lock,files),Promise.all(lock.entries.map(entry=>withProjectName(entry,lock,files))),readSurroundings(lock,snapshot)]),
includedEntries=await readIncludedPins({...lock,entries},files,path=>entriesIn(path,files));return{...lock,...surroundings,createdBy:exporter??lock.createdBy,entries,
includedEntries}}function resembles(text,path){return/^(\[\[packages?\]\]|lock-version|version = )/m.test(text)?!1:/\.txt$/i.test(path)||hasRequirementsName(path)||
isHashedRequirements({path,text,isNamed:!0})}var REQUIREMENTS={name:"requirements",isSecondary:!0,mustPin:["setuptools"],recognizes:isHashedRequirements,resembles,
readText,complete};var pathsOf=(named2,role,files,folder)=>unique(named2.filter(each=>each.role===role).map(({path})=>headerPath(files,folder,path)));function workingFolderFor(named2,files,lock){
let folders=ancestorsOf(import_node_path21.posix.dirname(lock.path)),counts=folders.map(folder=>pathsOf(named2,"input",files,folder).filter(path=>files.snapshot.
entries.has(path)).length);return folders[counts.indexOf(Math.max(...counts))]??"."}async function outermost(paths,files,lock){let beside=sourceBeside(lock),isOuter=(await installedWith(
files,beside)).some(path=>paths.includes(path)),all=unique([...isOuter?[beside]:[],...paths]),included=new Set((await Promise.all(all.map(path=>installedWith(files,
path)))).flat()),outer=all.filter(path=>!included.has(path));return outer.length>0?outer:all}async function requestInViaComments({files,lock,baseFacts}){let areDeleted=lock.
viaFiles.length===0,named2=areDeleted?baseFacts.base?.viaFiles??[]:lock.viaFiles;if(named2.length===0||named2.length>LIMITS.viaFiles)return;let workingFolder=workingFolderFor(
named2,files,lock),paths=role=>pathsOf(named2,role,files,workingFolder),isUsable=async path=>![void 0,lock.path].includes(await files.resolve(path)),found=await filterAsync(
paths("input"),isUsable);if(found.length!==0)return{inputs:await outermost(found,files,lock),workingFolder,constraints:paths("constraints"),overrides:paths("ove\
rrides"),isComplete:found.length===paths("input").length,flags:areDeleted?["--no-annotate"]:[]}}async function readInputFiles(draft,addProject){let{files}=draft.search;for(let path of draft.request.inputs){let name=import_node_path22.posix.basename(path);if(name===
"setup.py"||name==="setup.cfg"){let project2=pyprojectIn(import_node_path22.posix.dirname(path));await files.require(path,String),await addProject(project2,await draft.
projects.document(project2)??{})}else name==="Pipfile"?await addPipfile(draft,path):name==="METADATA"?await addProject(import_node_path22.posix.join(import_node_path22.posix.
dirname(draft.search.lock.path),name),await files.require(path,parseWheelProject)):isScript(path,draft.request)?await addProject(path,await files.require(path,parseScript)):
name.endsWith(".toml")?await addProject(path,await files.require(path,parseToml)):draft.required.push(...await draft.readRequirements(path))}draft.required.push(
...draft.request.requirements??[]);for(let path of draft.request.constraints??[])await draft.addConstraints(path);for(let path of draft.request.overrides??[])await draft.
addOverrides(path)}var guessProject=async search=>(await findProject(search)).map(path=>[path]),guessAnyInputs=async search=>inputsBeside(search.files,search.lock,
await findProject(search));async function readRecipe(rules,search,request){let draft=new RecipeDraft(search,request,new Projects(search,rules.readers)),outdated=[];
await readInputFiles(draft,async(path,document)=>{let project2=await draft.projects.from(path,document);await inFile(path,()=>{outdated.push(...rules.whyOutdated?.(
search.lock,document)??[]),rules.addSettings?.(draft.settings,document,project2.folder),draft.settings.indexes.push(...indexesInProject(document,project2.folder))}),
draft.addRoot(project2,rules.selection?.(search.lock)??{})}),await rules.addRecorded?.(draft);let recipe=await draft.finish(rules),isOmitted=name=>rules.isOmitted?.(
name,search.baseFacts)??!1,pythons=await rules.domain?.(search)??recipe.pythons;return{...recipe,pythons,outdated,flags:rules.flags??[],isOmitted}}function recipesBy(rules){
return async search=>chooseCandidates(search,{recorded:await rules.recorded?.(search),annotated:()=>requestInViaComments(search),guess:()=>rules.guess(search),isGuessCertain:rules.
isGuessCertain??!1,read:request=>readRecipe(rules,search,request)})}var ANY_INPUTS={readers:EVERY_READER,guess:guessAnyInputs,rootsAreLocal:!1,listsRoots:"unkno\
wn"};var import_node_util=__toESM(require_node_util(),1);function flagOf({name,rawName,value,inlineValue}){return{name,value,spelling:inlineValue&&rawName.startsWith("--")?`${rawName}=`:rawName}}function flagText({spelling,
value}){return value===void 0?spelling:`${spelling}${spelling.endsWith("=")?"":" "}${shellWord(value)}`}function isRepeated({name,value=""},ofBase,rules){let isInBase=!value.
includes("@")&&ofBase.some(old=>old.name===name&&old.value===value);return rules.indexes.includes(name)?isInBase:rules.paths.includes(name)?isInBase||!/^([\w+.-]+:|[/\\~$])/.
test(value):rules.harmless.includes(name)}function leftOut(flags,ofBase,rules){return unique(flags.filter(flag=>!isRepeated(flag,ofBase,rules)).map(({spelling})=>spelling.
replace(/=$/,"")))}var SELECTING_VALUES=keyList(`extra no-extra group no-group only-group package prune script constraints overrides excludes
  python-version python-platform no-emit-package only-emit-package no-sources-package project directory`),SELECTING_SWITCHES=keyList(`all-extras all-groups all-\
packages no-dev only-dev no-default-groups universal no-deps no-sources
  no-emit-project no-emit-workspace no-emit-local only-emit-project only-emit-workspace only-emit-local no-config`),INDEX_VALUES=keyList("index default-index in\
dex-url extra-index-url find-links"),STEERING_VALUES=keyList(`resolution prerelease prerelease-package fork-strategy exclude-newer exclude-newer-package only-bi\
nary
  no-build-package`),WRITING_VALUES=keyList("output-file format annotation-style no-editable-package"),HARMLESS_SWITCHES=keyList(`generate-hashes hashes no-anno\
tate annotate strip-extras no-strip-extras strip-markers no-strip-markers
  no-editable editable emit-index-url emit-find-links emit-build-options emit-marker-expression emit-index-annotation
  no-emit-index-url no-emit-find-links no-build pre dev frozen locked no-cache native-tls system-certs preview`),OTHER_VALUES=keyList(`index-strategy torch-back\
end no-binary no-binary-package python build-constraints custom-compile-command keyring-provider upgrade-package upgrade-group config-setting
  config-settings config-settings-package cert no-build-isolation-package link-mode cache-dir refresh-package color
  allow-insecure-host trusted-host config-file preview-features resolver`),UV_FLAG_RULES={harmless:[...SELECTING_VALUES,...SELECTING_SWITCHES,...STEERING_VALUES,
...WRITING_VALUES,...HARMLESS_SWITCHES],paths:keyList("constraints overrides excludes script project directory"),indexes:[...INDEX_VALUES,"index-strategy","torc\
h-backend"]},ALIASES=new Map([["constraint","constraints"],["override","overrides"],["exclude","excludes"],["unsafe-package","no-emit-package"],["build-constrai\
nt","build-constraints"],...keyList("project workspace local package").map(what=>[`no-install-${what}`,`no-emit-${what}`])]),SHORT=new Map(Object.entries({"outp\
ut-file":"o",constraints:"c",python:"p","index-url":"i","find-links":"f","upgrade-package":"P","build-constraints":"b","config-setting":"C"})),VALUES=[...SELECTING_VALUES,
...INDEX_VALUES,...STEERING_VALUES,...WRITING_VALUES,...OTHER_VALUES],PARSER_OPTIONS=Object.fromEntries([...VALUES,...[...ALIASES].filter(([,name])=>VALUES.includes(
name)).map(([alias])=>alias)].map(name=>[name,{type:"string",...SHORT.has(name)&&{short:SHORT.get(name)}}]));function knownOptions(flags){let options=new Map;for(let{
name,value}of flags){if(![...VALUES,...UV_FLAG_RULES.harmless].includes(name))continue;let values=value===void 0?[]:/extra$|group$|package$/.test(name)?value.split(
","):[value];options.set(name,[...options.get(name)??[],...values])}return options}function parseHeader(comments){let[,before="",command3,after=""]=/^#[ \t]+uv (.*?)\b(export|pip compile)\b(.*)$/m.
exec(comments)??[];if(command3!=="export"&&command3!=="pip compile")return;let{tokens}=(0,import_node_util.parseArgs)({args:keyList(`${before} ${after}`).filter(
Boolean),options:PARSER_OPTIONS,strict:!1,tokens:!0}),flags=tokens.filter(token=>token.kind==="option").map(token=>flagOf({...token,name:ALIASES.get(token.name)??
token.name})),positionals=tokens.flatMap(token=>token.kind==="positional"?token.value:[]),flagsBeforeInputs=Math.max(0,tokens.findIndex(({kind})=>kind!=="option"));
return{command:command3,positionals,options:knownOptions(flags),flags,flagsBeforeInputs}}function spellFlags(header,names){return[...header.options].filter(([name])=>names.
includes(name)).flatMap(([name,values])=>values.length===0?`--${name}`:values.map(value=>`--${name} ${shellWord(value)}`))}function selectingFlags(header){let python=header.
command==="pip compile"?headerPython(header):void 0;return unique([`uv ${header.command}`,...spellFlags(header,[...SELECTING_VALUES,...SELECTING_SWITCHES]),...python?
[`--python-version ${python}`]:[]])}function headerIndexes(header){return INDEX_VALUES.flatMap(name=>(header.options.get(name)??[]).map(value=>({url:value.replace(
/^[\w-]+=/,""),flat:name==="find-links"})))}function headerPython({options}){return[...options.get("python-version")??[],...options.get("python")??[]].map(text=>/^(?:c?python)?(3\.\d+(?:\.\d+)?)$/.
exec(text)?.[1]).find(Boolean)}var Invocation=class{pip={};header;locksProject;constructor(header,locksProject){this.header=header,this.locksProject=locksProject}values(flag){return this.header?.
options.get(flag)??[]}names(flag){return this.values(flag).map(normalizeName)}has(flag){return this.header?.options.has(flag)??!1}get withoutTransitive(){return this.
has("no-deps")||this.pip["no-deps"]===!0}get flags(){return[...this.header?selectingFlags(this.header):[],...Object.entries(this.pip).filter(([key])=>/extra|group|deps|emit-package|universal|^python-/.
test(key)&&!key.includes("index")).map(([key,value])=>`${key} = ${canonicalText(value)}`)]}usesUvSources(name){return!this.has("no-sources")&&!this.names("no-so\
urces-package").includes(name)}target(){let{header,pip:pip2}=this;if(this.locksProject)return{universal:!0};if(!header)return{};let platformName=this.values("py\
thon-platform")[0]??stringAt(pip2,"python-platform"),platform=platformName===void 0?void 0:parsePlatform(platformName);if(platformName&&!platform)throw new InputError(
{code:"unknown-platform",values:[platformName],message:`the \`python-platform\` value ${quote(platformName)} is not a platform that pylock-audit knows`});return{
universal:!platform&&(this.has("universal")||pip2.universal===!0),platform,python:headerPython(header)??/^3\.\d+(\.\d+)?$/.exec(stringAt(pip2,"python-version")??
"")?.[0]}}omissionTest(kinds){let listed2=prefix=>[...this.names(`${prefix}-package`),...Object.entries(kinds).flatMap(([kind,projects])=>this.has(`${prefix}-${kind}`)?
projects.map(({name})=>name):[])],omitted=[...listed2("no-emit"),...stringsAt(this.pip,"no-emit-package").map(normalizeName)],only=listed2("only-emit");return name=>omitted.
includes(name)||only.length>0&&!only.includes(name)}};var import_node_path24=__toESM(require_node_path(),1);var SOURCE_KEYS=keyList("git url path directory editable virtual");function rangeText(specifier){let spell=clause=>clause.operator==="==="?clause.text:clause.operator+
clause.version.key+(clause.wildcard?".*":"");return unique(specifier.map(spell)).sort().join(",")}function recordedRequirement(table){let range=SOURCE_KEYS.some(
key=>key in table)?[]:parseSpecifier(repairSpecifier(stringAt(table,"specifier")??""));return`${stringAt(table,"name")}${rangeText(range)}`}function spellingsOf({
name,specifier,sources}){return[name+rangeText(specifier),...sources?.length?[name]:[]]}function listDifferences(place,recorded,stated2){let inLock=recorded.map(
recordedRequirement),onlyInLock=inLock.filter(text=>!stated2.some(each=>spellingsOf(each).includes(text))),onlyStated=stated2.filter(each=>isPossible(conditionOf(
each.marker))&&!spellingsOf(each).some(text=>inLock.includes(text)));return[...unique(onlyInLock).map(text=>`the lock lists ${quote(text)} in ${place}, but the \
inputs do not`),...(onlyInLock.length>0?[]:onlyStated).map(each=>`the inputs list ${quote(formatRequirement(each))} in ${place}, but the lock does not`)]}function projectDifferences(project2,recorded,document){
let{name,dynamic}=project2,version2=stringAt(tableAt(document??{},"project"),"version"),lockedVersion=stringAt(recorded,"version"),versions=version2&&lockedVersion&&
parseVersion(version2)?.key!==parseVersion(lockedVersion)?.key?[`the version of ${quote(name)} is ${quote(version2)}, but the lock says ${quote(lockedVersion)}`]:
[],isDynamic=dynamic.length>0||stringsAt(tableAt(document??{},"project"),"dynamic").some(key=>key.endsWith("dependencies"));if(!("metadata"in recorded)||isDynamic||
!document?.project)return versions;let metadata=tableAt(recorded,"metadata"),groups={...tableAt(metadata,"requires-dev"),...tableAt(metadata,"dependency-groups")},
others=list=>list.filter(each=>each.name!==name),ofOthers=(table,key)=>tablesAt(table,key).filter(each=>each.name!==name);return[...versions,...listDifferences(
`the dependencies of ${quote(name)}`,ofOthers(metadata,"requires-dist"),others([project2.dependencies,...project2.extras.values()].flat())),...unique([...Object.
keys(groups),...project2.groups.keys()]).flatMap(group=>listDifferences(`the group ${quote(group)}`,ofOthers(groups,group),others(project2.groups.get(group)??[])))]}
function cutoffDifferences(options,configuration){let written=configuration["exclude-newer"],stated2=written instanceof Date?written.toISOString():typeof written==
"string"?written:void 0,recorded=stringAt(options,"exclude-newer-span")??stringAt(options,"exclude-newer");if(stated2===recorded||stated2&&recorded&&((a,b)=>spanSeconds(
a)===spanSeconds(b)&&(spanSeconds(a)!==void 0||Math.abs(Date.parse(a)-Date.parse(b))<=(a.length>10?0:2e3*DAY)))(stated2,recorded))return[];let[inLock,inInputs]=[
recorded,stated2].map(text=>text?quote(text):"not set");return[`\`exclude-newer\` is ${inLock} in the lock, but ${inInputs} in the inputs`]}function pythonDifferences(lock,{
pythons}){return pythons===void 0||sameWithin(!0,lock.pythons,pythons)?[]:["the lock's `requires-python` differs from the project's"]}async function whyOutdated(lock,recipe,projects,configuration){
let ofProjects=uniqueBy([...recipe.roots,...recipe.locals],({folder})=>folder).map(async project2=>projectDifferences(project2,tableAt(lock.tool,"projects",project2.
name),await projects.document(pyprojectIn(project2.folder)))),constraints=tablesAt(tableAt(lock.tool,"manifest"),"constraints"),overrides=tablesAt(tableAt(lock.
tool,"manifest"),"overrides").filter(each=>"name"in each);return[...(await Promise.all(ofProjects)).flat(),...isScript(recipe.inputs[0]??"",recipe)?listDifferences(
"the script's dependencies",tablesAt(tableAt(lock.tool,"manifest"),"requirements"),recipe.required):[],...listDifferences("the constraints",constraints,recipe.settings.
constraints),...listDifferences("the overrides",overrides,recipe.settings.overrides.flatMap(({item,parent})=>parent?[]:item)),...cutoffDifferences(tableAt(lock.
tool,"options"),configuration),...pythonDifferences(lock,recipe)]}function unconfirmedBuildConstraints(manifest,{settings}){let isStated=table=>settings.buildConstraints.some(({name,specifier,sources})=>{let source2=readSourceKeys(
{...table,path:table.path??table.directory??table.editable??table.virtual},".");return(source2?sources?.some(each=>sourceLocation(each)===sourceLocation(source2)):
!sources)&&recordedRequirement(table)===name+rangeText(specifier)});return tablesAt(manifest,"build-constraints").filter(table=>!isStated(table)).map(table=>({kind:"\
build-constraint",value:canonicalText(table)}))}function unconfirmedDefaultGroups(recorded,document){let namesIn2=value=>oneOrMany(value).map(name=>normalizeName(
asString(name))),stated2=uvTable(document)["default-groups"]??"dev";return(stated2==="all"?[]:namesIn2(recorded).filter(name=>!namesIn2(stated2).includes(name))).
map(name=>({kind:"default-group",value:name}))}async function compareManifest(lock,recipe,projects,configuration){let manifest=tableAt(lock.tool,"manifest"),ofMembers=[
...recipe.roots,...recipe.locals].filter(({folder})=>recipe.workspaceFolders.includes(folder)).map(async({name,folder})=>{let recorded=name===""?manifest:tableAt(
lock.tool,"projects",name);return unconfirmedDefaultGroups(recorded["default-groups"],await projects.document(pyprojectIn(folder)))});return{unconfirmed:[...unconfirmedBuildConstraints(
manifest,recipe),...(await Promise.all(ofMembers)).flat()],outdated:await whyOutdated(lock,recipe,projects,configuration)}}function selectionInHeader(header,project2,uv){let has=name=>header.options.has(name),names=name=>(header.options.get(name)??[]).map(normalizeName),pip2=header.
command==="pip compile"&&isTable(uv.pip)?uv.pip:{},keptExtras=(has("all-extras")||pip2["all-extras"]?[...project2.extras.keys()]:[...names("extra"),...stringsAt(
pip2,"extra").map(normalizeName)]).filter(name=>!names("no-extra").includes(name));if(header.command==="pip compile")return{main:!0,extras:keptExtras,groups:[]};
let only=[...names("only-group"),...has("only-dev")?["dev"]:[]],everyGroup=[...project2.groups.keys()],defaults=uv["default-groups"]==="all"?everyGroup:oneOrMany(
uv["default-groups"]??"dev").map(name=>normalizeName(asString(name))),groups=only.length>0?only:has("all-groups")?everyGroup:[...has("no-default-groups")?[]:defaults,
...names("group")],dropped=[...names("no-group"),...has("no-dev")?["dev"]:[]];return{main:only.length===0,extras:only.length>0?[]:keptExtras,groups:groups.filter(
name=>!dropped.includes(name))}}var import_node_path23=__toESM(require_node_path(),1),import_picomatch=__toESM(require_picomatch2(),1);function memberTest(workspace,root){let matcher=key=>{let globs=stringsAt(workspace,key).map(glob=>import_node_path23.posix.join(root,glob).replace(/\/$/,"")),costly=globs.
find(glob=>glob.length>256||(glob.match(/\*+/g)?.length??0)>4);if(costly)throw new InputError({code:"workspace-pattern-too-complex",values:[costly],message:`the\
 workspace pattern ${quote(costly,80)} is too long or has too many wildcards`});return(0,import_picomatch.default)(globs.map(glob=>glob.replace(/[(){}|+\\]/g,"\\\
$&")),{dot:!0,noextglob:!0,nonegate:!0})},isListed2=matcher("members"),isExcluded=matcher("exclude");return folder=>folder===root||isListed2(folder)&&!isExcluded(
folder)}var UvProjects=class extends Projects{usesUvSources;workspaces=new Map;constructor(search,usesUvSources){super(search,[...BACKEND_READERS,readUvGroups]),
this.usesUvSources=usesUvSources}async workspaceOf(folder){for(let root of ancestorsOf(folder)){let document=await this.document(pyprojectIn(root)),table=uvTable(
document).workspace;if(!isTable(table)&&root!==folder&&document?.project)break;if(!isTable(table))continue;let isMember=memberTest(table,root);if(!isMember(folder))
break;return cached(this.workspaces,root,async()=>{let paths=[...this.files.snapshot.entries.keys()].filter(path=>import_node_path23.posix.basename(path)==="pyp\
roject.toml");return{folder:root,members:await this.named(paths.map(import_node_path23.posix.dirname).filter(isMember))}})}return{folder,members:await this.named(
[folder])}}async named(folders){let pairs=await Promise.all(folders.map(async folder=>{let document=await this.document(pyprojectIn(folder)),name=stringAt(tableAt(
document??{},"project"),"name");return name===void 0||uvTable(document).managed===!1?[]:[[normalizeName(name),folder]]}));return new Map(pairs.flat())}async from(path,document){
let project2=await super.from(path,document),bind=await this.sourceBinder(path,document);return inFile(path,()=>mapDependencies(project2,bind))}async sourceBinder(path,document){
let folder=import_node_path23.posix.dirname(path),scopes=[{uv:uvTable(document),folder}],workspace=path.endsWith(".toml")&&this.usesUvSources("")?await this.workspaceOf(
folder):void 0;return workspace&&scopes.push({uv:uvTable(await this.document(pyprojectIn(workspace.folder))),folder:workspace.folder}),dependency=>{let match=scopes.
map(scope=>({folder:scope.folder,tables:Object.entries(tableAt(scope.uv,"sources")).flatMap(([key,value])=>normalizeName(key)===dependency.name?oneOrMany(value).
filter(isTable):[])})).find(({tables})=>tables.length>0);if(!match||!this.usesUvSources(dependency.name))return dependency;let member=workspace?.members.get(dependency.
name),sources=match.tables.flatMap(table=>table.workspace&&member!==void 0?{kind:"directory",location:member}:readSourceKeys(table,match.folder)??[]),declared=scopes.
flatMap(scope=>uvIndexes(scope.uv,scope.folder));return{...dependency,sources:[...sources,...dependency.sources??[]],indexes:match.tables.flatMap(table=>declared.
find(({name})=>name!==void 0&&name===table.index)?.url??[]),isVirtual:match.tables.some(table=>table.package===!1),isConditionalSource:match.tables.some(table=>table.
marker||table.extra||table.group)}}}};var UvRecipeReader=class{draft;workspace;configuration={};configurationPath;call;projects;constructor(search,request,call){this.call=call,this.projects=new UvProjects(
search,name=>call.usesUvSources(name)),this.draft=new RecipeDraft(search,request,this.projects)}async configurationFolders(){let{inputs:[first=""],workingFolder}=this.
draft.request;return this.call.locksProject?isScript(first,this.draft.request)?[]:[(await this.projects.workspaceOf(import_node_path24.posix.dirname(first))).folder]:
this.call.has("no-config")?[]:ancestorsOf((await this.projects.workspaceOf(workingFolder)).folder)}async readConfiguration(){let{settings}=this.draft;for(let folder of await this.
configurationFolders()){let path=pyprojectIn(folder),configuration=import_node_path24.posix.join(folder,"uv.toml"),[document,own]=await Promise.all([this.projects.
document(path),this.projects.document(configuration)]),uv={...uvTable(document),...own};if(Object.keys(uv).length===0)continue;this.configuration=uv,this.call.locksProject||
(this.call.pip=tableAt(uv,"pip")),this.configurationPath=own?configuration:path,await inFile(this.configurationPath,()=>addUvSettings(settings,uv,folder));let bind=await this.
projects.sourceBinder(path,document??{});settings.overrides.splice(0,1/0,...settings.overrides.map(override=>({...override,item:bind(override.item)})));return}}async addProject(path,document){
let{draft,call}=this,{header}=call,project2=await this.projects.from(path,document);await inFile(path,()=>{let{uv:_,...otherTools}=tableAt(document,"tool");draft.
settings.indexes.push(...indexesInProject({tool:otherTools},project2.folder)),isScript(path,draft.request)&&(this.configuration={...this.configuration,...uvTable(
document)},addUvSettings(draft.settings,uvTable(document),project2.folder))}),(call.locksProject||!header)&&path.endsWith(".toml")&&await this.readMembers(project2),
header||draft.optional.push(...draft.members.flatMap(memberPartsOf));let roots=this.exportedRoots(project2),[only]=call.values("package").length===1?roots:[],uv={
...uvTable(await this.projects.document(pyprojectIn((only??project2).folder))),pip:call.pip};for(let root of roots)draft.addRoot(root,header?selectionInHeader(header,
root,uv):{});header&&await this.inheritGroups(header,roots,uv)}async readMembers(project2){let{folder,members}=await this.projects.workspaceOf(project2.folder),
others=[...members.values()].filter(each=>each!==project2.folder),loaded=await Promise.all(others.map(each=>this.projects.at(each)));this.workspace=folder;let documents=await Promise.
all(others.map(each=>this.projects.document(pyprojectIn(each))));this.draft.settings.conflicts.push(...documents.flatMap(document=>listAt(uvTable(document),"con\
flicts").map(canonicalText))),this.draft.members=loaded.filter(member=>member!==void 0)}exportedRoots(project2){let all=[project2,...this.draft.members],wanted=this.
call.names("package"),unknown2=wanted.find(name=>all.every(member=>member.name!==name));if(unknown2)throw new InputError({code:"unknown-member",values:[unknown2],
message:`the workspace has no member ${quote(unknown2)}`});return wanted.length>0?all.filter(({name})=>wanted.includes(name)):this.call.has("all-packages")||project2.
name===""&&this.call.header?all:[project2]}async inheritGroups(header,roots,uv){if(this.workspace===void 0||roots.some(({folder})=>folder===this.workspace))return;
let top=await this.projects.at(this.workspace),isShared=roots.length>1;if(!top||isShared&&top.name!=="")return;let selection=selectionInHeader(header,top,isShared?
uv:{"default-groups":[]}),wanted=this.draft.search.stated.groups??selection.groups??[];for(let[name,requirements]of top.groups)!wanted.includes(name)||!isShared&&
roots.some(({groups})=>groups.has(name))||this.draft.require({selector:{kind:"dependency_groups",name},requirements})}async listsRoots(){let{header,locksProject}=this.
call;if(!header)return locksProject?"always":"unknown";if(!locksProject)return"never";let documents=await Promise.all(this.draft.roots.map(({folder})=>this.projects.
document(pyprojectIn(folder))));return documents.length>0&&documents.every(isBuilt)?"always":"unknown"}pathInHeader(written){return headerPath(this.draft.search.
files,this.draft.request.workingFolder,written)}async readHeaderFiles(header){let{settings,request}=this.draft,paths=flag=>this.call.values(flag).map(path=>this.
pathInHeader(path));settings.mergesIndexes||=this.call.values("index-strategy").includes(MERGING_STRATEGY),settings.strategy=this.call.values("resolution")[0]??
settings.strategy;let valuesOf=flag=>this.call.has(flag)&&this.call.values(flag).length===0?["true"]:this.call.values(flag);settings.fileLimits.push(...fileLimitsIn(
valuesOf)),addCutoff(settings,void 0,this.call.values("exclude-newer")[0]);for(let[name,cutoff]of this.call.values("exclude-newer-package").map(pair=>pair.split(
"=")))addCutoff(settings,name,cutoff);for(let path of paths("constraints"))await this.draft.addConstraints(path);for(let path of paths("overrides"))await this.draft.
addOverrides(path);let excluded=[...(await Promise.all(paths("excludes").map(path=>this.draft.readSettingsFile(path)))).flat().map(({name})=>name),...this.call.
names("prune")];settings.excludes.push(...excluded.map(item=>({item}))),settings.indexes.push(...headerIndexes(header).flatMap(({url,flat})=>declaredIndex(url,request.
workingFolder,{flat})))}async readCompiledGroups(){let{draft,call}=this;for(let group of[...call.values("group"),...stringsAt(call.pip,"group")]){let cut=group.
lastIndexOf(":"),path=this.pathInHeader(cut<0?pyprojectIn(call.values("project")[0]??"."):group.slice(0,cut)),project2=await this.projects.from(path,await draft.
search.files.require(path,parseToml)),name=normalizeName(group.slice(cut+1)),part=partsOf(project2).find(({selector})=>selector.kind==="dependency_groups"&&selector.
name===name);if(!part)throw new InputError({code:"unknown-group",values:[path,name],message:`${quote(path)} has no dependency group ${quote(name)}`});draft.require(
part),draft.roots.every(({folder})=>folder!==project2.folder)&&draft.roots.push(project2)}}};async function readUvRecipe(search,request,call,command3){let reader=new UvRecipeReader(
search,request,call),{draft}=reader;await reader.readConfiguration(),await readInputFiles(draft,(path,document)=>reader.addProject(path,document)),call.header&&
await reader.readHeaderFiles(call.header),call.header?.command==="pip compile"&&!search.stated.groups&&await reader.readCompiledGroups();let listsRoots=await reader.
listsRoots(),recipe=await draft.finish({target:call.target(),rootsAreLocal:call.locksProject,listsRoots,command:command3}),{roots,locals}=recipe;return{...recipe,
...call.locksProject&&!call.header&&await compareManifest(search.lock,recipe,draft.projects,reader.configuration),whyUnused:call.locksProject&&!call.header&&![void 0,
import_node_path24.posix.dirname(search.lock.path)].includes(reader.workspace)?"uv ignores a lock in a workspace member's folder":void 0,workspace:reader.workspace,
configurationPath:reader.configurationPath,withoutTransitive:call.withoutTransitive,isOmitted:call.omissionTest({project:roots,workspace:[...roots,...draft.members],
local:[...roots,...locals]}),flags:call.flags}}var LIST_OPTIONS=keyList("dependencies extra-dependencies features dependency-groups"),LOCKED_OPTIONS=[...LIST_OPTIONS,...keyList("skip-install dev-mode python \
locked lock-filename locker builder sources workspace")],SET=/^set-/;function itemsFor(value,items){if(!items.some(item=>isTable(item)&&("platform"in item||"env"in
item)))return items.flatMap(item=>isTable(item)?"if"in item&&!stringsAt(item,"if").includes(value)?[]:asString(item.value):asString(item))}function withOverrides(written,variables){
let options={...written},areOptionsKnown=!0;for(let source2 of Object.keys(tableAt(written,"overrides")))for(let condition of Object.keys(tableAt(written,"overr\
ides",source2))){let value=source2==="matrix"?variables.get(condition):void 0;if(source2==="matrix"&&value===void 0)continue;let override=tableAt(written,"overr\
ides",source2,condition);for(let key of Object.keys(override)){let option=key.replace(SET,"");if(!LOCKED_OPTIONS.includes(option))continue;let items=value!==void 0&&
LIST_OPTIONS.includes(option)?itemsFor(value,listAt(override,key)):void 0;items?options[option]=SET.test(key)?items:[...stringsAt(options,option),...items]:areOptionsKnown=
!1}}return{options,areOptionsKnown}}var isBuiltIn=name=>name.startsWith("hatch-"),isPython=([variable])=>variable==="py"||variable==="python";function withTemplate(name,envs,chain=[]){if(chain.includes(
name)||chain.length>LIMITS.includeDepth)throw new InputError(`the Hatch environment ${quote(name)} is its own template, or its templates are nested too deeply`);
let own=tableAt(envs,name);if(own.detached===!0)return{...own,"skip-install":!0,template:name};let template=stringAt(own,"template")??(isBuiltIn(name)?name:"def\
ault");if(template===name)return{...own,template};let{matrix:_,...inherited}=withTemplate(template,envs,[...chain,name]);return{...inherited,...own,template:inherited.
template}}function checkCount(count2){if(count2>LIMITS.selections)throw new InputError(`the project has more than the limit of ${LIMITS.selections} Hatch enviro\
nments`)}function combinationsOf(matrix){let columns=Object.keys(matrix).map(variable=>[variable,stringsAt(matrix,variable)]),rows=[[]];for(let[variable,values]of[
...columns.filter(isPython),...columns.filter(column=>!isPython(column))])checkCount(rows.length*values.length),rows=rows.flatMap(row=>values.map(value=>[...row,
[variable,value]]));return rows}function nameInMatrix(name,row,options){let format=stringAt(options,"matrix-name-format")??"{value}",parts=row.map(([variable,value])=>isPython(
[variable,value])?value.startsWith("py")?value:`py${value}`:format.replace(/\{(variable|value)\}/g,(_,field)=>field==="value"?value:variable));return name==="de\
fault"?parts.join("-"):`${name}.${parts.join("-")}`}function expand(name,options){let matrices=tablesAt(options,"matrix");return matrices.length===0?[{name,variables:new Map,
...withOverrides(options,new Map)}]:(checkCount(matrices.length),matrices.flatMap(combinationsOf).map(row=>{let variables=new Map(row),python=row.find(isPython)?.[1],
overridden3=withOverrides(options,variables);return{...overridden3,name:nameInMatrix(name,row,options),options:{...overridden3.options,...python!==void 0&&{python}},
variables}}))}function environmentsIn(config){let envs={default:{},...tableAt(config,"envs")},environments=[];for(let name of Object.keys(envs)){let expanded=expand(
name,withTemplate(name,envs));checkCount(environments.length+expanded.length),environments.push(...expanded)}return environments}var import_node_path25=__toESM(require_node_path(),1);var configurationPaths=folder=>[pyprojectIn(folder),import_node_path25.posix.join(folder,"hatch.toml")];function withFields(text,{name,variables}){let fields=new Map(
[["env_name",name],["root","."],["root:uri","file:."],["root:real","."],...[...variables].map(([variable,value])=>[`matrix:${variable}`,value])]),filled=text.replace(
/\{([^{}]*)\}/g,(whole,field)=>fields.get(field)??whole);return/[{}]/.test(filled)?void 0:filled}var usualLockName=({name})=>name==="default"?"pylock.toml":`pyl\
ock.${name.replaceAll(".","-")}.toml`;function lockNameOf(environment){let configured=stringAt(environment.options,"lock-filename");return configured?withFields(
configured,environment):usualLockName(environment)}async function hatchLockIn(folder,lockPath,files){let[project2={},own]=await Promise.all(configurationPaths(folder).
map(path=>files.parse(path,parseToml))),config={...tableAt(project2,"tool","hatch"),...own},isLockedHere=environment=>{let{locked:locked2=config["lock-envs"],type="\
virtual"}=environment.options,name=locked2===!0&&type==="virtual"?lockNameOf(environment):void 0;return name!==void 0&&resolvePath(folder,name)===lockPath},all=environmentsIn(
config),locked=all.filter(isLockedHere),sameName=all.filter(each=>each.name!=="default"&&usualLockName(each)===import_node_path25.posix.basename(lockPath)),environments=locked.
length>0?locked:sameName;if(environments.length===0)return;let paths=await filterAsync(configurationPaths(folder),path=>files.has(path));return{folder,paths,config,
environments,isConfigured:locked.length>0}}async function findHatchLock(files,lockPath){let all=(await Promise.all(ancestorsOf(import_node_path25.posix.dirname(
lockPath)).map(folder=>hatchLockIn(folder,lockPath,new TrackedFiles(files.snapshot)).catch(asGap)))).flatMap(each=>each&&!isGap(each)?each:[]),found=all.find(({
isConfigured})=>isConfigured)??all[0];return found&&await Promise.all(configurationPaths(found.folder).map(path=>files.has(path))),found}async function findBrokenSettings(files,lockPath){
let folder=import_node_path25.posix.dirname(lockPath),[,own]=configurationPaths(folder);if(!files.snapshot.entries.has(own))return;let why=await hatchLockIn(folder,
lockPath,new TrackedFiles(files.snapshot)).catch(asGap);return isGap(why)?{paths:await filterAsync(configurationPaths(folder),path=>files.has(path)),why}:void 0}var writtenDependencies=({options})=>["dependencies","extra-dependencies"].flatMap(key=>stringsAt(options,key));function isFullyStated({config,environments}){let hasPlugins=Object.
keys(tableAt(config,"env","collectors")).some(name=>name!=="default"),isPlain=environment=>environment.areOptionsKnown&&!isBuiltIn(String(environment.options.template))&&
["builder","sources","workspace"].every(option=>!environment.options[option])&&writtenDependencies(environment).every(text=>withFields(text,environment)!==void 0);
return!hasPlugins&&!("sources"in config)&&environments.every(isPlain)}function taskFor({folder,paths,environments}){let hasProject=paths.includes(pyprojectIn(folder)),
names=key=>unique(environments.flatMap(({options})=>stringsAt(options,key).map(normalizeName))),requirements=environments.flatMap(environment=>writtenDependencies(
environment).map(text=>parseDependency(withFields(text,environment)??text,folder))),[first,second]=environments,minor=/^3\.?(\d\d?)t?$/.exec(stringAt(first?.options??
{},"python")??"")?.[1];return{request:{inputs:hasProject?[pyprojectIn(folder)]:[],workingFolder:folder,requirements},installsProject:hasProject&&environments.some(
({options})=>options["skip-install"]!==!0),extras:names("features"),groups:names("dependency-groups"),python:minor&&`3.${minor}`,command:()=>["hatch env lock",...first&&
!second?[shellWord(first.name)]:[]]}}function requestFor({request,installsProject,extras,groups}){return installsProject||extras.length+groups.length>0?request:
{...request,inputs:[]}}var throughUv=(search,task)=>{let{extras,groups,python,command:command3}=task,header={command:"pip compile",positionals:[],options:new Map(
[["extra",extras],["group",groups],["python",python?[python]:[]]]),flags:[],flagsBeforeInputs:0},call=new Invocation(header,!1);return readUvRecipe(search,requestFor(
task),call,command3)},throughPip=(search,task)=>{let{installsProject,extras,groups,python,command:command3}=task,selection={main:installsProject,extras,groups},
rules={...ANY_INPUTS,target:{universal:!1,python},selection:()=>selection,command:command3};return readRecipe(rules,search,requestFor(task))};async function candidateFor(found,search,delegate){
let{paths,environments,isConfigured}=found,task=await inFile(paths.at(-1)??"",()=>isFullyStated(found)?taskFor(found):void 0).catch(asGap);if(!task)return;let recipe=isGap(
task)?task:await delegate(search,task).catch(asGap),flags=environments.map(({name})=>`hatch env lock ${name}`);return{inputs:paths,isStated:isConfigured,recipe:isGap(
recipe)?recipe:{...recipe,inputs:paths,recorded:[],flags}}}function calledByHatch(locker,delegate){async function unknownInputs(search){return(await locker.findRecipes(
{...search,stated:{...search.stated,inputs:[]}})).map(candidate=>({...candidate,isStated:!1}))}async function findRecipes(search){let{files,lock,stated:stated2}=search;
if(stated2.inputs||parseHeader(lock.header))return locker.findRecipes(search);if(isBuiltIn(import_node_path26.posix.basename(lock.path).replace("pylock.","")))return unknownInputs(
search);let found=await findHatchLock(files,lock.path),candidate=found&&await candidateFor(found,search,delegate);if(found?.isConfigured)return candidate?[candidate]:
unknownInputs(search);let guesses=await locker.findRecipes(search),broken=await findBrokenSettings(files,lock.path);return broken?[...guesses,{inputs:broken.paths,
isStated:!1,recipe:broken.why}]:candidate&&!isGap(candidate.recipe)?[...guesses,candidate]:guesses}return{...locker,findRecipes}}var import_node_path27=__toESM(require_node_path(),1);var KEYS={known:keyList("requires_python platform implementation gil_disabled")};function readTarget(target){let platform=target.expectKeys(KEYS).parse("platfor\
m",parsePlatform),machine=platform?machineOf(platform,"3.0.0"):{},fixed={sys_platform:machine.sys_platform,platform_machine:machine.platform_machine,implementation_name:target.
read("implementation",stringAt)},tests=Object.entries(fixed).map(([variable,value])=>typeof value!="string"||whereEqual(variable,value));return and(target.pythons(
"requires_python"),...tests)}function readTargets(table){let targets=table?.children("targets").map(readTarget)??[];return targets.length>0?or(...targets):void 0}var KEYS2={known:keyList("hashes strategy targets lock_inputs")};function readPdmTable(top){let table=isTable(top.table.tool)?top.child("tool")?.child("pdm")?.expectKeys(
KEYS2):void 0;return table&&"strategy"in table.table&&!table.read("strategy",stringsAt)?.includes("inherit_metadata")&&table.refuse("strategy","`tool.pdm.strate\
gy` lacks `inherit_metadata`, so PDM ignores every marker in the file."),readTargets(table)}function pdmDependencies({table:{tool}}){return isTable(tool)&&isTable(
tool.pdm)?oneOrMany(tool.pdm.dependencies):[]}var testsSelection=({variable})=>variable==="extras"||variable==="dependency_groups",testsPython=({variable})=>variable.startsWith("python_");function withoutTests(marker,isDeleted){
if(!("join"in marker))return isDeleted(marker)?void 0:marker;let parts=marker.parts.flatMap(part=>withoutTests(part,isDeleted)??[]);return parts.length>0?{join:marker.
join,parts}:void 0}var partOf=(marker,isOwn)=>conditionOf(marker,test=>isOwn(test)?void 0:!0),gainsMachines=({read,everyPair})=>!covers(everyPair,read),lostIn=({
intended,read,everyPair})=>covers(intended,everyPair)&&without(intended,read),testsGroupsInPart=marker=>withoutTests(marker,test=>!testsSelection(test))!==void 0&&
partOf(marker,testsSelection)===!0;function misreadsGroups(marker,machines,pythons,isExact){if(isExact&&testsGroupsInPart(marker))return!0;let intended=and(conditionOf(
marker),pythons,realMachines()),read=and(partOf(marker,testsSelection),conditionOf(machines),pythons),split={intended,read,everyPair:and(forSomeValue(intended,/./),
underAnySelection(intended))};return gainsMachines(split)||isExact&&isPossible(lostIn(split))}function splitByPython(machines,pythons){let asPdm=mapComparisons(
machines,test=>isMinorWithZero(test)?{...test,variable:"python_full_version"}:test),ownPart=partOf(asPdm,testsPython);if(ownPart===!0)return;let intended=and(conditionOf(
machines),pythons,realMachines());return{intended,read:and(ownPart,conditionOf(withoutTests(machines,testsPython)),pythons),everyPair:and(pythonsOf(intended),forSomeValue(
intended,/python_(full_)?version/))}}function lostByPdm(marker,pythons){let machines=hasAlternatives(marker)||comparisonsOf(marker).some(isMinorWithZero)?withoutTests(
marker,testsSelection):void 0,split=machines&&splitByPython(machines,pythons);return split!==void 0&&isPossible(lostIn(split))&&without(conditionOf(machines),split.
read)}var hasAlternatives=marker=>"join"in marker&&(marker.join==="or"||marker.parts.some(hasAlternatives));function misreadByPdm(marker,pythons,isExact){let machines=hasAlternatives(
marker)?withoutTests(marker,testsSelection):void 0;if(!machines)return;let byPython=splitByPython(machines,pythons);if(!(!misreadsGroups(marker,machines,pythons,
isExact)&&!(byPython&&gainsMachines(byPython))))return"has an `or` branch that is never true, is redundant or names no group, which makes PDM misread the rest o\
f the marker"}function pdmLockMarkers(pythons){return{pythons,allows:test=>isPreReleaseBound(test)||isReversedBound(test)||isMinorWithZero(test)||isPythonList(test,
/[ ,]+/),misreading:marker=>misreadByPdm(marker,pythons,!0),lostBy:marker=>lostByPdm(marker,pythons)}}var isSelection=({variable,value})=>/^(extras|dependency_groups)$/.test(variable)&&isName(value);function hasDeadPreRelease(marker,pythons){return comparisonsOf(
marker).some(isPreReleaseBound)?!overlaps(conditionOf(marker),pythons)||"join"in marker&&marker.parts.some(part=>hasDeadPreRelease(part,pythons)):!1}var excludesPythons=({
variable,operator})=>variable.startsWith("python_")&&operator==="not in";function pylockMarkers(pythons,createdBy,hasPdmTargets){let isForPdm=createdBy==="pdm"||
hasPdmTargets;return{pythons,allows:test=>isSelection(test)||isPreReleaseBound(test)||isReversedBound(test)||isForPdm&&isMinorWithZero(test)||createdBy==="pipen\
v"&&excludesPythons(test),misreading:marker=>hasDeadPreRelease(marker,pythons)?"has a part that is true only for uv, which ignores the pre-release suffix of a P\
ython version":misreadByPdm(marker,pythons,isForPdm),lostBy:marker=>isForPdm&&lostByPdm(marker,pythons)}}var SYSTEMS=keyList("git hg svn bzr"),KEYS3={file:{known:keyList("name url path size upload-time hashes")},archive:{known:keyList("url path size upload-time has\
hes subdirectory")},vcs:{known:keyList("type url path requested-revision commit-id subdirectory")},directory:{known:keyList("path editable subdirectory")}};function readHashes(file){
let table=file.child("hashes");return Object.keys(table?.table??{}).flatMap(written=>{let algorithm=written.toLowerCase(),digest=table?.read(written,stringAt)?.
toLowerCase();return written!==algorithm&&file.refuse("hashes",`The hash name ${quote(written)} is not in lower case, so uv does not check it.`),digest===void 0?
[]:[{algorithm,digest}]})}function readPylockFile(file,role){if(!file)return[];let keys=role==="archive"?KEYS3.archive:KEYS3.file;if(file.expectKeys(keys),!file.
table.url&&!file.table.path)return file.refuse(void 0,"A file has neither `url` nor `path`."),[];let read=readFileTable(file.only(keys.known),role,"name",readHashes(
file));return read?[read]:[]}function readVcs(vcs){let url=vcs.expectKeys(KEYS3.vcs).read("url",stringAt),path=vcs.path("path");url===void 0&&path===void 0&&vcs.
refuse(void 0,"`vcs` has neither `url` nor `path`."),url!==void 0&&path!==void 0&&vcs.report("path-overrides-url",`\`vcs\` has both a URL and the path ${quote(path)}\
, and installers disagree on which to use.`,"path");let system=vcs.read("type",requiredString)??"git";return SYSTEMS.includes(system)||vcs.refuse("type",`The \`v\
cs\` type ${quote(system)} is not a known version control system. Installers put the type in front of the URL, so it could redirect the download.`),{kind:"vcs",
location:checkRepositoryUrl(vcs,"url",path??url??""),revision:vcs.read("requested-revision",stringAt),commit:checkCommit(vcs,"commit-id",vcs.read("commit-id",stringAt)),
subdirectory:readSubdirectory(vcs)}}function readDirectory(directory){return directory.expectKeys(KEYS3.directory).read("path",requiredString),{kind:"directory",
location:joinFolder(directory.path("path")??"",readSubdirectory(directory)),mode:directory.read("editable",booleanAt)?"editable":void 0}}function readArchive(archive,{
url,path}){let subdirectory=readSubdirectory(archive);return subdirectory&&path!==void 0&&archive.refuse("subdirectory","The local archive has a `subdirectory`,\
 which pip uses and uv ignores."),url!==void 0&&hasOddCharacters(url)&&archive.refuse("url",`The URL ${quote(url)} has a variable or special character that an i\
nstaller would not read literally.`),{kind:"archive",location:path??url??"",subdirectory}}function readPylockSource(entry,archived2){let[vcs,directory,archive]=[
"vcs","directory","archive"].map(key=>entry.child(key));return vcs?readVcs(vcs):directory?readDirectory(directory):archive&&archived2&&readArchive(archive,archived2)}var KEYS4={top:{known:keyList("lock-version created-by requires-python environments extras dependency-groups default-groups packages tool attestation-identities"),
refused:["metadata"]},package:{known:keyList("name version marker requires-python dependencies index vcs directory archive sdist wheels attestation-identities t\
ool")}};function readIdentity(identity){return identity.read("kind",requiredString),identityOf(identity.table)}function readEdges(entry){return[...oneOrMany(entry.
table.dependencies).map(edge=>isTable(edge)?edge.name:edge),...pdmDependencies(entry)].flatMap(text=>{let[name]=/^[a-z0-9]([\w.-]*[a-z0-9])?/i.exec(typeof text==
"string"?text:"")??[];return name?{name:normalizeName(name),extras:[],condition:!0}:[]})}function checkPythons(entry,installed){let key="requires-python",own=entry.
pythons(key);if(own===!0||!overlaps(installed))return;let oldest=lowestPython(installed);overlaps(installed,own)?oldest&&!overlaps(own,parseCondition(`python_ve\
rsion == '${oldest.replace(/\.\d+$/,"")}'`))&&entry.report("spec-deviation","The entry's `requires-python` excludes the oldest Python version that the lock woul\
d install it on.",key):entry.report("invalid-lock","The entry's `requires-python` excludes every Python version that the lock would install it on.",key)}function readEntry(entry,markers){
let{table,name}=entry.expectKeys(KEYS4.package);table.name!==name&&entry.report("spec-deviation",`The name ${quote(String(table.name))} is not normalized, which\
 pip rejects.`,"name",{fix:`Write ${quote(name)}.`,cause:"Their names are not normalized, which pip rejects."});let hasFiles=table.sdist!==void 0||oneOrMany(table.
wheels).length>0,sources=["vcs","directory","archive"].filter(key=>table[key]!==void 0).length+Number(hasFiles);sources===0&&entry.report("invalid-lock","The en\
try has nothing to install: no `wheels`, `sdist`, `vcs`, `directory` or `archive`."),sources>1&&entry.report("invalid-lock","The entry has several sources, but \
installers accept only one of `vcs`, `directory`, `archive`, or `sdist` and `wheels`.");let archives=readPylockFile(entry.child("archive"),"archive"),files=[...readPylockFile(
entry.child("sdist"),"sdist"),...entry.children("wheels").flatMap(wheel=>readPylockFile(wheel,"wheel"))],condition=entry.marker("marker",markers);return checkPythons(
entry,and(condition,markers.pythons)),{name,version:entry.version()??parseFilename(files[0]?.name??"",name)?.version,condition,misreadWhere:entry.misreadWhere("\
marker",markers),index:entry.read("index",stringAt),source:readPylockSource(entry,archives[0]),files:[...files,...archives],identities:entry.children("attestati\
on-identities").map(readIdentity),edges:readEdges(entry),at:entry.at}}function readOffer(top){let listed2=(key,kind)=>top.read(key,table=>stringsAt(table,key).map(
name=>({kind,name:parseName(name)})))??[],selectors=[...listed2("extras","extras"),...listed2("dependency-groups","dependency_groups")],defaults=listed2("defaul\
t-groups","dependency_groups");return selectors.length+defaults.length>0?{kind:"listed",selectors,defaults}:{kind:"fixed"}}function readPylock(top){if(top.table["\
lock-version"]===void 0)throw new InputError("the key `lock-version` is missing");checkFormatVersion(top,"lock-version",requiredString(top.table,"lock-version"),
"1.0");for(let key of["created-by","packages"].filter(each=>top.table[each]===void 0)){let fix=key==="packages"?"Add `packages = []`.":void 0;top.report("spec-d\
eviation",`The lock has no ${quote(key)} key, which pip requires.`,void 0,{fix})}let createdBy=top.expectKeys(KEYS4.top).read("created-by",stringAt)??"",targets=readPdmTable(
top),pythons=or(top.pythons("requires-python"),pythonsOf(targets??!1)),markers=pylockMarkers(pythons,createdBy,targets!==void 0),environments=top.anyMarker("env\
ironments",{...markers,misreading:()=>{}});return{...EMPTY_CONTENT,createdBy,entries:top.packages("packages").map(entry=>readEntry(entry,markers)),pythons,environments:covers(
environments,targets??!1)?environments:or(environments,targets??!1),offer:readOffer(top),tool:top.read("tool",(table,key)=>tableAt(table,key))??{}}}var PYLOCK={
name:"pylock",fileName:/^pylock(\.[^.]+)?\.toml$/i,resembles:document=>"lock-version"in document,read:readPylock};function withExactPreReleases(marker){return mapComparisons(marker,comparison=>suffixedPython(comparison)?markerOf(conditionOf(comparison))??{...comparison,operator:"\
>=",value:"0",reversed:!1}:comparison)}function suffixedPython({variable,value}){let version2=variable.startsWith("python_")?parseVersion(value):void 0;return version2&&
(version2.pre||version2.post||version2.dev)?version2:void 0}function applyOverride(override,{marker}){let needsExtra=marker&&underSelection(conditionOf(marker),
[])===!1;return{...override,marker:bothMarkers(override.marker,needsExtra?anyOf(extraTests(marker)):void 0)}}var USUAL_HABITS={readMarker:withExactPreReleases,applyOverride,
partsFor:(selector,parts)=>parts.filter(part=>sameSelector(part.selector,selector)),holdsRequired:()=>!0,defaultsAreGroups:!0,marksForAllGroups:()=>!1,locksDevByDefault:()=>!1,
exportsEveryPartByDefault:!1,readsReleaseApi:!1,readsWheelOfEachTarget:!1,prunesByParent:!0,markerBugs:{oversights:[],widenings:[]},listsVirtualProjects:!1,enforcesRequiresPython:!0,
writesEnvironments:!0,lockedWithPython:()=>{},markersShowUniversal:()=>"yes"};var import_node_crypto2=__toESM(require_node_crypto(),1);function pythonJson(value){return Array.isArray(value)?`[${value.map(pythonJson).join(", ")}]`:isTable(value)?`{${Object.keys(value).sort(compareText).map(key=>`${pythonJson(
key)}: ${pythonJson(value[key])}`).join(", ")}}`:(typeof value=="bigint"?String(value):JSON.stringify(value??null)).replace(/[\u0080-\uffff]/g,unit=>`\\u${unit.
charCodeAt(0).toString(16).padStart(4,"0")}`)}var contentHash=content=>(0,import_node_crypto2.createHash)("sha256").update(pythonJson(content)).digest("hex");function contentHashDifference(recorded,contents){
return typeof recorded!="string"||contents.map(contentHash).includes(recorded)?[]:["the lock's content hash does not match `pyproject.toml`"]}function mergedGroups(...tables){let lists=tables.flatMap(table=>Object.keys(table).map(key=>({name:key.toLowerCase().replace(/[^a-z0-9]+/g,"-"),items:listAt(table,
key)})));return Object.fromEntries([...groupBy(lists,({name})=>name)].map(([name,same])=>[name,same.flatMap(({items})=>items)]))}function pdmContents(document){
let project2=tableAt(document,"project"),pdm=tableAt(document,"tool","pdm"),resolution=tableAt(pdm,"resolution"),ownGroups=tableAt(pdm,"dev-dependencies"),shared={
sources:pdm.source??[],dependencies:project2.dependencies??[],"optional-dependencies":project2["optional-dependencies"]??{},"requires-python":project2["requires\
-python"]??""};return[{...shared,resolution,"dev-dependencies":mergedGroups(tableAt(document,"dependency-groups"),ownGroups)},{...shared,resolution,"dev-depende\
ncies":ownGroups},{...shared,overrides:resolution.overrides??{},"dev-dependencies":ownGroups}]}function whyPdmLockOutdated(recorded,document){return!document.project||
"workspace"in tableAt(document,"tool","pdm")?[]:contentHashDifference(recorded,pdmContents(document))}var SYSTEMS2=keyList("git hg svn bzr"),STRATEGIES=keyList("cross_platform static_urls direct_minimal_versions inherit_metadata"),KEYS5={top:{known:keyList("meta\
data package"),refused:keyList("lock-version packages")},metadata:{known:keyList("lock_version content_hash lock_inputs strategy static_urls cross_platform grou\
ps targets")},package:{known:[...SYSTEMS2,...keyList("name version summary extras requires_python groups marker dependencies files path url subdirectory editabl\
e ref revision targets")],refused:keyList("prerelease _root vcs specifier")},file:{known:keyList("file url hash")}},groupSelector=name=>({kind:"dependency_group\
s",name:normalizeName(name)});function readRepository(entry,system){let isEditable=entry.read("editable",booleanAt),commit=entry.read("revision",stringAt);return isEditable&&
commit!==void 0&&entry.refuse("editable","The repository is `editable`, so PDM ignores its locked commit."),{kind:"vcs",location:checkRepositoryUrl(entry,system,
entry.read(system,stringAt)??""),revision:entry.read("ref",stringAt),commit:isEditable?void 0:checkCommit(entry,"revision",commit,system),subdirectory:readSubdirectory(
entry),isEditable}}function readPlace2(entry,key){let written=entry.read(key,stringAt)??"",isLocal2=key==="path"||written.startsWith("file:"),subdirectory=readSubdirectory(
entry);!isLocal2&&checkDownloadUrl(entry,key,written)&&(hasOddCharacters(written)&&entry.refuse(key,`The URL ${quote(written)} has a variable or special charact\
er that PDM would expand.`),checkFragment(entry,key,written,entry.children("files").flatMap(readPrefixedHash),subdirectory));let source2=parseSource(isLocal2?entry.
path(key)??"":written,".");if(source2.kind!=="directory")return{...source2,subdirectory};let mode=entry.read("editable",booleanAt)?"editable":void 0;return{kind:"\
directory",location:joinFolder(source2.location,subdirectory),mode}}function readSource2(entry){let[key,second]=[...SYSTEMS2,"url","path"].filter(each=>each in entry.
table);if(second&&entry.refuse(second,`The entry has both ${quote(key??"")} and ${quote(second)}, but PDM uses only one source.`),key)return SYSTEMS2.includes(key)?
readRepository(entry,key):readPlace2(entry,key);"version"in entry.table||entry.refuse(void 0,"The entry has no version, so PDM would install any version.")}function readGroups(entry,listed2){
let names=entry.read("groups",stringsAt)??[];names.length===0&&entry.refuse("groups","The entry has no `groups`, so PDM installs it with every group.");let unlisted=names.
find(name=>listed2.length>0&&!listed2.includes(name));return unlisted!==void 0&&entry.refuse("groups",`The entry is in the group ${quote(unlisted)}, which \`meta\
data.groups\` does not list.`),names.length===0||or(...names.map(name=>selected(groupSelector(name))))}function readEdges2(entry,extras){let isAsked=and(...extras.
map(name=>selected({kind:"extras",name})));return(entry.read("dependencies",stringsAt)??[]).flatMap(text=>{let dependency=entry.read("dependencies",()=>parseDependency(
text,entry.folder));if(!dependency||dependency.name===entry.name)return[];let{name,specifier,marker,sources}=dependency;return[{name,extras:dependency.extras,condition:and(
isAsked,conditionOf(marker)),versions:[specifier],source:sources?.[0]}]})}function readEntry2(reading,{markers,groups}){let source2=readSource2(reading.expectKeys(
KEYS5.package)),extras=(reading.read("extras",stringsAt)??[]).map(normalizeName).sort(),condition=!groups||and(reading.marker("marker",markers),readGroups(reading,
groups));return{entry:{name:reading.name,version:reading.version(),condition,withoutMain:groups&&condition,misreadWhere:groups&&reading.misreadWhere("marker",markers),
source:source2,files:readListedFiles(reading,reading.children("files"),source2,KEYS5.file),identities:[],edges:readEdges2(reading,extras),at:reading.at},extras,
reading}}function merge2(repeats){let plain2=repeats.findLast(({extras})=>extras.length===0)??repeats[0],plainFiles=new Set(plain2.entry.files.map(fileKey)),hasOtherFiles=({
entry:{files}})=>files.some(file=>!plainFiles.has(fileKey(file)))||files.length===0&&plainFiles.size>0;for(let[,second]of groupBy(repeats,({extras})=>extras.join()).
values())second?.reading.refuse(void 0,"The entry is in the lock twice, and PDM keeps only the last.");for(let other of repeats.filter(hasOtherFiles))other.reading.
refuse("files","The entries for this package and for its extras list different files.");return{...plain2.entry,edges:repeats.flatMap(({entry})=>entry.edges)}}function readStrategy(metadata){
let strategy=metadata.read("strategy",stringsAt)??[],unknown2=strategy.find(flag=>!STRATEGIES.includes(flag));return unknown2!==void 0&&metadata.report("spec-de\
viation",`\`metadata.strategy\` has the unknown value ${quote(unknown2)}, which PDM ignores.`,"strategy"),strategy}function readPdmLock(top){let metadata=top.expectKeys(
KEYS5.top).child("metadata"),version2=metadata?.read("lock_version",stringAt);if(!metadata||version2===void 0)throw new InputError("the key `metadata.lock_versi\
on` is missing");if(checkFormatVersion(metadata,"lock_version",version2,"4.5"),"files"in metadata.table)throw new InputError("hashes are listed under `[metadata\
.files]`, an unsupported format from before PDM 2.8");let hasGroups=readStrategy(metadata.expectKeys(KEYS5.metadata)).includes("inherit_metadata"),groups=metadata.
read("groups",stringsAt)??[];unique(groups.map(normalizeName)).length<groups.length&&metadata.refuse("groups","`metadata.groups` lists the same group twice.");let environments=readTargets(
metadata)??!0,shared={markers:pdmLockMarkers(pythonsOf(environments)),groups:hasGroups?groups:void 0},listed2=top.packages("package").map(entry=>readEntry2(entry,
shared)),byRelease=groupBy(listed2,({entry})=>`${releaseKey(entry)} ${installMode(entry.source)}`);return{...EMPTY_CONTENT,createdBy:"pdm",entries:[...byRelease.
values()].map(merge2),environments,offer:groups.length>0?{kind:"listed",selectors:groups.map(groupSelector),defaults:[groupSelector("default")]}:{kind:"everythi\
ng"},markers:hasGroups?"coarse":"absent",installerFollowsEdges:!0,tool:metadata.table}}var PDM_LOCK={name:"pdm.lock",fileName:/^pdm(\.(?!py\.).+)?\.lock$/i,recognizes:({
path,text})=>/\.lock$/i.test(path)&&/^lock_version\s*=/m.test(text),resembles:document=>"package"in document&&"lock_version"in Object(document.metadata),read:readPdmLock};var isMinorBound=({variable,operator,value})=>variable==="python_full_version"&&[">=","<"].includes(operator)&&/^\d+(\.\d+)?$/.test(value);function withMinorVersions(marker){
return mapComparisons(marker,test=>isMinorBound(test)?{...test,variable:"python_version"}:test)}function singleMinor(lower,upper){if(!lower||!upper||"join"in lower||
"join"in upper)return;let[major,minor,patch]=lower.value.split("."),areBounds=[lower,upper].every(({variable})=>variable==="python_version")&&patch===void 0,isNext=lower.
operator===">="&&upper.operator==="<"&&upper.value===`${major}.${Number(minor)+1}`;return areBounds&&isNext?{...lower,operator:"=="}:void 0}function withSingleMinors(marker){
if(!("join"in marker))return marker;let parts=marker.parts.map(withSingleMinors);if(marker.join==="or")return{...marker,parts};let merged2=parts.flatMap((part,at)=>singleMinor(
parts[at-1],part)?[]:singleMinor(part,parts[at+1])??part);return{...marker,parts:merged2}}var inDoubleQuotes=marker=>formatMarker(marker,'"');var USUAL_STYLE={kind:"pylock",entryKeys:keyList("name version marker requires-python dependencies index vcs directory archive sdist wheels attestation-identiti\
es tool"),fileKeys:keyList("name url path upload-time size subdirectory hashes"),layout:"tight",takesFiles:"usable",spellMarker:formatMarker,marksOneMachine:!1},
BARE_FILE_KEYS=keyList("name url path subdirectory hashes");function sortKey({entry:{name,source:source2},text}){return source2?.kind!=="directory"?`2 ${name}`:`${source2.mode==="editable"?0:1} ${text}`}var USUAL_REQUIREMENTS_STYLE={
kind:"requirements",takesFiles:"all",spellMarker:formatMarker,marksOneMachine:!1,extras:"stripped",extrasSeparator:",",markerSeparator:" ; ",markerMeans:"instal\
led",sortKey};function originText(origin){if(origin.kind!=="project")return`${{constraints:"-c",overrides:"--override",included:"-r",input:"-r"}[origin.kind]} ${origin.
path}`;let place=origin.group===void 0?origin.path:`${origin.path}:${origin.group}`;return`${origin.project} (${place})`.trim()}var hasExtras=entries=>entries.some(
({extras=[]})=>extras.length>0);function updateMetadata(text,{tool},{project:project2}){let recorded=tableAt(tool,"pdm","hashes").sha256;return!project2||typeof recorded!="string"||whyPdmLockOutdated(
recorded,project2).length===0?text:/^[0-9a-f]{64}$/.test(recorded)?text.replace(recorded,contentHash(pdmContents(project2)[0])):text}function requirementText({marker,
...requirement}){return formatRequirement(requirement)+(marker?`; ${inDoubleQuotes(marker)}`:"")}var PDM_STYLE={...USUAL_STYLE,entryKeys:keyList("name version r\
equires-python vcs directory archive sdist wheels marker attestation-identities tool"),fileKeys:BARE_FILE_KEYS,spellMarker:inDoubleQuotes,toolTable:requirements=>({
pdm:{dependencies:requirements.map(requirementText).sort()}}),updateMetadata},PDM_REQUIREMENTS_STYLE={...USUAL_REQUIREMENTS_STYLE,spellMarker:inDoubleQuotes,extras:"\
separate",markerMeans:"native",markerSeparator:"; ",sortKey:({entry,extras})=>extras.length>0?`${entry.name}[${extras.join()}]`:entry.name};var isExport=lock=>!("strategy"in Object(lock.tool.pdm)),REUSING="pdm lock --update-reuse",lockCommand=({lock,lockPath})=>{let hasOtherName=lock.format===PDM_LOCK.
name&&lockPath!==PDM_LOCK.name;return[REUSING,...flagWords("--lockfile",hasOtherName?[lockPath]:[])]};function repair(command3,{isMalformed,hasWrongEntries,withWrongFiles}){
if(!command3.includes(REUSING))return{command:command3};if(isMalformed||hasWrongEntries)return{command:command3.replace(REUSING,"pdm lock"),mayUpgrade:!0};if(withWrongFiles.
length===0)return{command:command3};let reusing=command3.slice(command3.indexOf(REUSING));return{command:`${command3} && ${reusing.replace(REUSING,"pdm lock --r\
efresh")}`}}function selectionFlags({lock,choice:{selectors}}){return lock.offer.kind!=="fixed"?[]:selectors.length===0?["--prod"]:flagWords("-G",selectors.map(
({name})=>name))}var pylockCommand=parts=>isExport(parts.lock)?["pdm export -f pylock",...selectionFlags(parts),outputFlag(parts)]:lockCommand(parts);function partsNamed(name,preferred,parts){
let named2=parts.filter(({selector})=>selector.name===name),exact=named2.filter(({selector})=>selector.kind===preferred);return exact.length>0?exact:named2}function holdsRequired({
offer,entries}){return offer.kind!=="listed"||offer.selectors.some(({name})=>name==="default")?!0:entries.some(({condition})=>underSelection(condition,offer.defaults)!==
!1)}var HABITS={...USUAL_HABITS,applyOverride:(override,{extras,marker})=>({...override,extras,marker}),holdsRequired,defaultsAreGroups:!1,readsWheelOfEachTarget:!0,
markerBugs:{oversights:["mixed-alternatives","in-cycle","excluded-by-one-path","substring-test"],widenings:["substring-test"]}},INPUTS={readers:[...BACKEND_READERS,
readPdmGroups],guess:guessProject,isGuessCertain:!0,addSettings:addPdmSettings,target:{universal:!0},rootsAreLocal:!1,listsRoots:"unknown"},pdmLock={format:PDM_LOCK,
wrote:()=>!0,findRecipes:recipesBy({...INPUTS,command:lockCommand,whyOutdated:({tool},document)=>whyPdmLockOutdated(/^sha256:(.*)/.exec(String(tool.content_hash))?.[1],
document)}),checkCommand:"pdm lock --check",repair,habits:{...HABITS,partsFor:({name},parts)=>partsNamed(name,"extras",parts),listsVirtualProjects:!0}};async function targetsOfNativeLock({
files,lock}){let path=import_node_path27.posix.join(import_node_path27.posix.dirname(lock.path),PDM_LOCK.name),targets=await files.parse(path,text=>readTargets(
new Reading(parseToml(text),path).child("metadata"))).catch(asGap);return isGap(targets)?void 0:targets}var pdmRequirements={format:REQUIREMENTS,wrote:createdBy=>createdBy===
"pdm"||createdBy===PDM_LOCK.name,refine:content=>({...content,markers:"coarse"}),findRecipes:recipesBy({...INPUTS,command:parts=>["pdm export",...selectionFlags(
parts),outputFlag(parts)],domain:targetsOfNativeLock}),exportedFrom:()=>PDM_LOCK.name,styleOf:()=>PDM_REQUIREMENTS_STYLE,habits:{...HABITS,marksForAllGroups:()=>!0,
exportsEveryPartByDefault:!0}},pdmPylock={format:PYLOCK,wrote:createdBy=>createdBy==="pdm",refine:content=>({...content,markers:"coarse",entries:content.entries.
map(entry=>({...entry,withoutMain:entry.condition}))}),findRecipes:recipesBy({...INPUTS,command:pylockCommand,whyOutdated:(lock,document)=>isExport(lock)?[]:whyPdmLockOutdated(
tableAt(lock.tool,"pdm","hashes").sha256,document)}),exportedFrom:lock=>isExport(lock)?PDM_LOCK.name:void 0,checkCommand:"pdm lock --check",repair,mayUpgrade:!0,
styleOf:()=>PDM_STYLE,habits:{...HABITS,partsFor:({name,kind},parts)=>partsNamed(name,kind,parts),marksForAllGroups:isExport}};var command=parts=>["pex3 lock export --format pep-751",outputFlag(parts),"<your Pex lock>"],pex={format:PYLOCK,wrote:createdBy=>createdBy==="pex",findRecipes:recipesBy(
{...ANY_INPUTS,target:{},command}),hasIncompleteCommand:!0,mayUpgrade:!0,styleOf:()=>({...USUAL_STYLE,fileKeys:BARE_FILE_KEYS,takesFiles:"one"}),habits:{...USUAL_HABITS,
prunesByParent:!1,markerBugs:{oversights:["also-transitive"],widenings:["without-parents"]},markersShowUniversal:({pythons})=>pythons===!0?"no":"yes"}};var import_node_path28=__toESM(require_node_path(),1);var isProject=path=>path.endsWith(".toml");function projectFlag({inputs,choice,projectEntry}){return projectEntry?installMode(projectEntry.source)==="editable"?
["-e"]:[]:inputs.length===1&&chosenNames(choice,"dependency_groups").length===0?["--only-deps"]:[]}var command2=parts=>{let{inputs,choice}=parts,extras=chosenNames(
choice,"extras"),brackets=extras.length>0?`[${extras.join(",")}]`:"",project2=path=>choice.includesRequired||extras.length>0?[...projectFlag(parts),pathWord(import_node_path28.posix.
dirname(path)+brackets)]:[];return["pip lock",...inputs.flatMap(path=>isProject(path)?project2(path):flagWords("-r",[path])),...flagWords("--group",chosenNames(
choice,"dependency_groups")),outputFlag(parts)]},pip={format:PYLOCK,wrote:createdBy=>createdBy==="pip",findRecipes:recipesBy({...ANY_INPUTS,target:{universal:!1},
command:command2}),mayUpgrade:!0,styleOf:()=>({...USUAL_STYLE,entryKeys:USUAL_STYLE.entryKeys.filter(key=>key!=="requires-python"),fileKeys:BARE_FILE_KEYS,layout:"\
tables",takesFiles:"one"}),habits:USUAL_HABITS};var import_node_util2=__toESM(require_node_util(),1);var isUnsafe=name=>["setuptools","pip","distribute"].includes(name),isOmittedBehindWrapper=(name,baseFacts)=>isUnsafe(name)&&baseFacts.baseEntriesOf(name).length===
0,SELECTING=keyList("extra all-extras constraint unsafe-package allow-unsafe build-deps-for all-build-deps only-build-deps"),FLAG_RULES={harmless:[...SELECTING,
...keyList(`generate-hashes output-file strip-extras no-strip-extras no-emit-index-url no-emit-trusted-host
    no-emit-find-links no-emit-options no-annotate annotation-style pre resolver newline max-rounds no-config`)],paths:["constraint"],indexes:keyList("index-url\
 extra-index-url find-links")},WITH_VALUES=keyList(`extra constraint unsafe-package build-deps-for annotation-style output-file index-url extra-index-url find-l\
inks
  trusted-host cert client-cert cache-dir pip-args resolver config upgrade-package max-rounds newline`),SHORT2={"output-file":"o",constraint:"c","index-url":"i",
"find-links":"f","upgrade-package":"P"},isPlaceholder=({name,value})=>value==="None"||name==="no-index";function parsePipCompileHeader(comments){let python=/pip-compile with Python (3\.\d+)/i.
exec(comments)?.[1],args=/^#[ \t]+pip-compile(?![\w-])(.*)$/m.exec(comments)?.[1]?.match(/(?:'[^']*'|\S)+/g)??[],known2=Object.fromEntries(WITH_VALUES.map(name=>[
name,{type:"string",...SHORT2[name]&&{short:SHORT2[name]}}])),{tokens}=(0,import_node_util2.parseArgs)({args:args.map(word=>word.replaceAll("'","")),options:known2,
strict:!1,tokens:!0}),flags=tokens.filter(token=>token.kind==="option").map(flagOf).filter(flag=>!isPlaceholder(flag));return{command:"pip compile",python,flags,
flagsBeforeInputs:flags.length,positionals:tokens.flatMap(token=>token.kind==="positional"?token.value:[]),options:new Map([...groupBy(flags,({name})=>name)].map(
([name,given])=>[name,given.flatMap(({value})=>(name==="extra"?value?.split(","):value)??[])]))}}var flagsOf=lock=>parsePipCompileHeader(lock?.header??"").flags,
flagsLeftOutByPipCompile=(lock,base)=>leftOut(flagsOf(lock),flagsOf(base),FLAG_RULES);function needsOutputFlag({lock,lockPath,inputs:[input="",second]}){return!(second===
void 0&&lockPath===input.replace(/\.in$/,".txt"))||flagsOf(lock).some(({name})=>name==="output-file")}var pipCompileCommand=parts=>{let ofBase=flagsOf(parts.base),
flags=flagsOf(parts.lock).filter(flag=>!["generate-hashes","output-file"].includes(flag.name)&&isRepeated(flag,ofBase,FLAG_RULES)),output=needsOutputFlag(parts)?
[outputFlag(parts)]:[];return["pip-compile --generate-hashes",...flags.map(flagText),...output,...parts.inputs.map(pathWord)]};var UV_KEYS={top:{known:keyList("version revision requires-python resolution-markers supported-markers required-markers conflicts requires-preview-features opti\
ons manifest package")},options:{known:keyList("resolution-mode prerelease-mode prerelease-package fork-strategy exclude-newer exclude-newer-span exclude-newer-\
package minimum-libc-version")},manifest:{known:keyList("members requirements dependency-groups default-groups group-requires-python constraints build-constrain\
ts overrides excludes dependency-metadata")},package:{known:keyList("name version source resolution-markers dependencies optional-dependencies dev-dependencies \
dependency-groups default-groups group-requires-python metadata sdist wheels")},metadata:{known:keyList("requires-dist provides-extras requires-dev dependency-g\
roups")},edge:{known:keyList("name version source extra marker")},wheel:{known:keyList("url path filename hash size upload-time upload_time"),refused:["zstd"]},
sdist:{known:keyList("url path hash size upload-time upload_time")},conflict:{known:keyList("package extra group")}};var labelOf=(kind,name,part)=>`${kind}-${name.length}-${name}${part?`-${part}`:""}`;function readLabel(item){let kinds=["extra","group"].filter(key=>key in item.
table);kinds.length>1&&item.refuse(void 0,"An item of `conflicts` names both an extra and a group.");let[kind]=kinds,nameAt=key=>item.read(key,table=>parseName(
requiredString(table,key)))??"";return item.expectKeys(UV_KEYS.conflict),labelOf(kind??"project",nameAt("package"),kind&&nameAt(kind))}function readConflicts(top){
return(top.read("conflicts",listAt)??[]).map(set=>top.with("conflicts",set).children("conflicts").map(readLabel))}function uvLockMarkers(pythons,conflicts){let labels=new Set(
conflicts.flat());return{pythons,allows:({variable,operator,value})=>variable==="extra"&&/^[=!]=$/.test(operator)&&labels.has(value)}}function withoutConflicts(conflicts,isOn){
let bothOn=conflicts.flatMap(set=>set.flatMap((a,at)=>set.slice(at+1).map(b=>and(isOn(a),isOn(b)))));return not(or(...bothOn))}function inSomeInstall(conflicts){
let isOn=name=>selected({kind:"extras",name}),allowed=withoutConflicts(conflicts,isOn);return marker=>underAnySelection(and(withLabels(marker,isOn),allowed))}function withLabels(marker,isOn){
return conditionOf(marker,({variable,operator,value})=>{if(variable==="extra")return!isOn||(operator==="=="?isOn(value):not(isOn(value)))})}function propagate(seeds,follow){let reached=new Map,pending=new Set;function widen(vertices){for(let[vertex,where]of vertices){let before=reached.get(vertex),after=or(
before??!1,where);after!==before&&(reached.set(vertex,after),pending.add(vertex))}}widen(seeds);for(let vertex of pending)pending.delete(vertex),widen(follow(vertex,
reached.get(vertex)??!1));return reached}function verticesOf({name,reading}){let main={label:labelOf("project",name),links:[]},partsUnder=(key,kind)=>{let table=reading.child(key),keys=Object.keys(table?.
table??{});return reading.normalNames(key,keys).map((part,at)=>({selector:{kind,name:part},vertex:kind==="extras"?{label:labelOf("extra",name,part),links:[{targets:[
main]}]}:{label:labelOf("group",name,part),links:[]},edges:table?.children(keys[at]??"")??[]}))},groups=["dev-dependencies","dependency-groups"].flatMap(key=>partsUnder(
key,"dependency_groups"));return{main,parts:[...partsUnder("optional-dependencies","extras"),...groups]}}function recordedRanges(entry){let requirements=(entry.
child("metadata")?.children("requires-dist")??[]).map(requirement=>({name:requirement.read("name",stringAt)??"",range:requirement.parse("specifier",text=>parseSpecifier(
repairSpecifier(text)))??[]}));return groupBy(requirements,({name})=>name)}function spread(seeds,labels){return propagate(seeds,({links},where)=>links.flatMap(({
targets,marker})=>{let taken=and(where,withLabels(marker,label2=>targets.slice(1).some(each=>each.label===label2)||(labels.get(label2)??!1)));return taken===!1?
[]:targets.map(target=>[target,taken])}))}function settle(seeds,conflicts){let inConflict=new Set(conflicts.flat()),labels=new Map([...seeds].map(([{label:label2},
condition])=>[label2,condition]));for(let round=1;;round++){let reach=spread(seeds,labels),switchedOn=[...reach].filter(([{label:label2},condition])=>label2.startsWith(
"extra-")&&inConflict.has(label2)&&!covers(labels.get(label2)??!1,condition));if(switchedOn.length===0)return{reach,labels};if(round===LIMITS.conflictRounds)throw new InputError(
"the extras in `conflicts` activate each other in a chain that is too long to follow");for(let[{label:label2},condition]of switchedOn)labels.set(label2,or(labels.
get(label2)??!1,condition))}}var UvGraph=class{markers;conflicts;machinesOf;byName;vertices;seeds=new Map;mainSeeds=new Map;edges=new Map;constructor(nodes,markers,conflicts){
this.markers=markers,this.conflicts=conflicts,this.machinesOf=inSomeInstall(conflicts),this.byName=groupBy(nodes,({name})=>name),this.vertices=new Map(nodes.map(
node=>[node,verticesOf(node)]));for(let[node,vertices]of this.vertices)this.linkEdges(node,vertices),this.seedMember(node,vertices)}markerAt(reading){let text=reading.
read("marker",stringAt);return text===void 0?void 0:reading.checkedMarker("marker",text,this.markers)}targetsOf(node,extras){let{main,parts}=this.vertices.get(node);
return[main,...parts.filter(({selector})=>selector.kind==="extras"&&extras.includes(selector.name)).map(({vertex})=>vertex)]}link(from,edge,asked){let name=edge.
expectKeys(UV_KEYS.edge).read("name",table=>parseName(requiredString(table,"name")))??"",version2=edge.version(),extras=edge.normalNames("extra"),marker=this.markerAt(
edge),nodes=(this.byName.get(name)??[]).filter(node=>(!version2||version2.key===node.version?.key)&&(!edge.table.source||canonicalText(edge.table.source)===canonicalText(
node.reading.table.source)));return nodes.length!==1&&edge.refuse(void 0,`The entry depends on ${quote(name)}, but the lock has ${nodes.length>0?"several matchi\
ng entries":"no matching entry"}.`),from.links.push(...nodes.map(node=>({targets:this.targetsOf(node,extras),marker}))),{name,extras,condition:and(asked,this.machinesOf(
marker))}}linkEdges(node,{main,parts}){let edges=[...node.reading.children("dependencies").map(edge=>this.link(main,edge,!0)),...parts.flatMap(({selector,vertex,
edges:own})=>own.map(edge=>this.link(vertex,edge,selected(selector))))],ranges=recordedRanges(node.reading);this.edges.set(node,edges.map(edge=>({...edge,versions:ranges.
get(edge.name)?.map(({range})=>range)})))}seedMember({name,role},{main,parts}){if(role){role==="root"?this.mainSeeds.set(main,!0):this.seeds.set(main,selected(memberSelector(
name)));for(let{selector,vertex}of parts)this.seeds.set(vertex,selected(role==="root"?selector:memberSelector(name,selector)))}}requirementsVertex(requirements){
return{label:"",links:requirements.flatMap(requirement=>{let marker=this.markerAt(requirement),extras=requirement.normalNames("extras");return(this.byName.get(requirement.
parse("name",parseName)??"")??[]).map(node=>{let forks=(node.reading.read("resolution-markers",stringsAt)??[]).flatMap(text=>node.reading.checkedMarker("resolut\
ion-markers",text,this.markers)??[]);return{targets:this.targetsOf(node,extras),marker:bothMarkers(marker,anyOf(forks))}})})}}seedManifest(manifest){let groups=manifest.
child("dependency-groups"),keys=Object.keys(groups?.table??{});for(let[at,name]of manifest.normalNames("dependency-groups",keys).entries())this.seeds.set(this.requirementsVertex(
groups?.children(keys[at]??"")??[]),selected({kind:"dependency_groups",name}));this.seeds.set(this.requirementsVertex(manifest.children("requirements")),!0)}follow(limit){
let{conflicts}=this,{reach,labels}=settle(new Map([...this.mainSeeds,...this.seeds]),conflicts),withoutMain=settle(this.seeds,conflicts).reach,reached=[...this.
vertices].map(([node,{main}])=>{let within2=found=>and(found.get(main)??!1,node.role==="root"||limit);return[node,{condition:within2(reach),withoutMain:within2(
withoutMain),edges:this.edges.get(node)??[]}]});return{reached:new Map(reached),compatible:withoutConflicts(conflicts,label2=>labels.get(label2)??!1)}}};var KINDS=keyList("registry git url path directory editable virtual"),REFERENCES=keyList("rev tag branch"),GIT_PARAMETERS=[...REFERENCES,...keyList("subdirector\
y path lfs")];function readGit(source2,address){let[,location="",search="",commit]=/^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(address)??[],query=new URLSearchParams(
search),names=[...query.keys()],valuesOf=keys=>keys.flatMap(key=>query.getAll(key)),references=valuesOf(REFERENCES),folders=valuesOf(["subdirectory","path"]),lfs=valuesOf(
["lfs"]);return(names.some(name=>!GIT_PARAMETERS.includes(name))||[references,folders,lfs].some(({length})=>length>1))&&source2.refuse("git","The repository URL\
 has a query parameter that uv does not write, or sets the same thing twice."),{kind:"vcs",location:checkRepositoryUrl(source2,"git",location),revision:references[0],
commit:checkCommit(source2,"git",commit),subdirectory:checkSubdirectory(source2,"git",folders[0]),usesLfs:lfs[0]?.toLowerCase()==="true"}}function readRegistry(entry,registry){
let hasUrls=[entry.table.sdist,...oneOrMany(entry.table.wheels)].some(file=>isTable(file)&&typeof file.url=="string"&&isRemote(file.url));return/^https?:/i.test(
registry)||hasUrls?{index:registry}:{}}function readUvOrigin(entry){let source2=entry.child("source"),[kind="",second]=KINDS.filter(key=>source2&&key in source2.
table),value=source2?.expectKeys({known:[...KINDS,...kind==="url"?["subdirectory"]:[]]}).read(kind,stringAt);if(!source2||value===void 0||second)return entry.refuse(
"source","The entry's `source` must have exactly one of `registry`, `git`, `url`, `path`, `directory`, `editable` and `virtual`."),{};if(kind==="registry")return readRegistry(
entry,value);if(kind==="git")return{source:readGit(source2,value)};if(kind==="url")return checkDownloadUrl(source2,kind,value),{source:{kind:"archive",location:value,
subdirectory:readSubdirectory(source2)}};let location=source2.path(kind)??"";return kind==="path"?{source:{kind:"archive",location}}:{source:{kind:"directory",location,
mode:kind==="editable"||kind==="virtual"?kind:void 0}}}function readOneFile(reading,role,isArchive){let keys=UV_KEYS[role],[first,second]=["url","path","filenam\
e"].filter(key=>key in reading.table);return reading.expectKeys(keys),second==="filename"&&reading.refuse(second,`A file has both ${quote(first??"")} and \`filen\
ame\`, but uv reads only one of them.`),readFileTable(reading.only(keys.known),isArchive?"archive":role,"filename",readPrefixedHash(reading))}function archiveFiles(entry,{
location},files){let isWheel2=urlFilename(location).endsWith(".whl");return files.length===0&&entry.report("missing-hash","The archive has no hash, so its conte\
nt is not pinned."),files.map(([reading,file],position)=>((!(file.url===void 0?!isWheel2||sameFilename(file.name,urlFilename(location),entry.name??""):urlLocation(
file.url)===urlLocation(location))||position>0||reading.at.includes("wheels")!==isWheel2)&&reading.refuse(void 0,`The file ${quote(file.url??file.name)} is not \
the archive that the entry's \`source\` names.`),{...file,name:file.name||location,url:/^https?:/i.test(location)?location:void 0,path:void 0}))}function readUvFiles(entry,{
source:source2,index}){let sdist=entry.child("sdist"),tables=[...sdist?[sdist]:[],...entry.children("wheels")],files=tables.flatMap(reading=>{let file=readOneFile(
reading,reading===sdist?"sdist":"wheel",source2!==void 0);return file?[[reading,file]]:[]});if(source2?.kind==="archive")return archiveFiles(entry,source2,files);
if(source2?.kind==="directory"&&files.length>0&&entry.refuse(void 0,"The entry's source is a directory, but the entry also lists `wheels` or an `sdist`."),source2)
return files.map(([,file])=>({...file,url:void 0,path:void 0}));tables.length===0&&index!==void 0&&entry.refuse(void 0,"The entry has no `wheels` and no `sdist`\
.");let folder=index===void 0?entry.child("source")?.path("registry"):void 0;return files.map(([{table},file])=>folder===void 0||file.path===void 0?file:{...file,
path:resolvePath(folder,asString(table.path??file.name))})}function roleOf(reading,source2,members){let isMember=members.includes(reading.name);if(source2?.kind!=="directory"){isMember&&reading.refuse(void 0,"`manifest.\
members` lists the package as a workspace member, but its source is not a directory.");return}return source2.location===reading.folder?"root":isMember?"member":
void 0}function readNode(reading,members){let origin=readUvOrigin(reading.expectKeys(UV_KEYS.package));reading.child("metadata")?.expectKeys(UV_KEYS.metadata),!origin.
source&&!("version"in reading.table)&&reading.refuse(void 0,"The entry has no version.");let files=readUvFiles(reading,origin);return{reading,name:reading.name,
version:reading.version(),...origin,files,role:roleOf(reading,origin.source,members)}}function limitOfForks(top,markers,range){let texts=top.read("resolution-ma\
rkers",stringsAt)??[],forks=or(...texts.map(text=>withLabels(top.checkedMarker("resolution-markers",text,markers))));return texts.length===0||covers(forks,range)||
forks}function lockMetadata(top,nodes){let{options,manifest,conflicts}=top.table,projects=nodes.filter(({source:source2})=>source2).map(({name,reading})=>[name,
reading.only(["version","metadata","default-groups"]).table]);return{options:options??{},manifest:manifest??{},conflicts:conflicts??[],projects:Object.fromEntries(
projects)}}function readUvLock(top){let version2=naturalAt(top.table,"version");if(version2===void 0)throw new InputError("the top-level key `version` is missin\
g");if(checkFormatVersion(top,"version",String(version2),"1"),"distribution"in top.table)throw new InputError("packages are listed under `[[distribution]]`, an \
unsupported format from before uv 0.3");top.expectKeys(UV_KEYS.top).child("options")?.expectKeys(UV_KEYS.options);let manifest=top.child("manifest")?.expectKeys(
UV_KEYS.manifest),members=manifest?.normalNames("members")??[],nodes=top.packages("package").map(reading=>readNode(reading,members)),pythons=top.pythons("requir\
es-python"),conflicts=readConflicts(top),markers=uvLockMarkers(pythons,conflicts),environments=top.anyMarker("supported-markers",markers),graph=new UvGraph(nodes,
markers,conflicts);manifest&&graph.seedManifest(manifest);let{reached,compatible}=graph.follow(limitOfForks(top,markers,and(pythons,environments)));return{...EMPTY_CONTENT,
createdBy:"uv",entries:nodes.map(node=>{let{reading,role:_,...fields}=node;return{...fields,condition:!1,edges:[],...reached.get(node),identities:[],at:reading.
at}}),pythons,environments,compatible,offer:{kind:"everything"},installerFollowsEdges:!0,tool:lockMetadata(top,nodes)}}var UV_LOCK={name:"uv.lock",fileName:/^uv\.lock$/i,
resembles:document=>"package"in document&&"version"in document,read:readUvLock};var looksExported=lock=>lock.createdBy===UV_LOCK.name||lock.entries.some(({index})=>index);function commentFlags({lock,base=lock,lockPath}){let lacksComments=!lockPath.
endsWith(".toml")&&!base.text.includes("# via");return[...base.header===""?["--no-header"]:[],...lacksComments?["--no-annotate"]:[]]}var compileCommand=parts=>{
let{inputs,choice}=parts,{universal,python,platform}=choice.target;return["uv pip compile",...inputs.filter(path=>choice.includesRequired||!path.endsWith(".toml")).
map(pathWord),...flagWords("--extra",chosenNames(choice,"extras")),...flagWords("--group",chosenNames(choice,"dependency_groups")),...universal?["--universal"]:
[],...parts.lockPath.endsWith(".toml")?[]:["--generate-hashes"],...flagWords("--python-version",python?[python]:[]),...flagWords("--python-platform",platform?[platformFlag(
platform)]:[]),...commentFlags(parts),outputFlag(parts)]},exportCommand=parts=>{let{choice}=parts,hasMembers=choice.selectors.some(selector=>memberOf(selector).
member!==void 0);return["uv export",...hasMembers?["--all-packages"]:[],"--no-default-groups",...flagWords("--extra",chosenNames(choice,"extras")),...flagWords(
choice.includesRequired||hasMembers?"--group":"--only-group",chosenNames(choice,"dependency_groups")),...parts.projectEntry||hasMembers?[]:["--no-emit-project"],
...commentFlags(parts),outputFlag(parts)]},flagsOf2=lock=>parseHeader(lock?.header??"")?.flags??[],namesPythonVersion=({name,value})=>name==="python"&&/^(c?python)?3\.\d+(\.\d+)?$/.
test(value??"");function flagsLeftOutByUv(lock,base){let flags=flagsOf2(lock).filter(flag=>!namesPythonVersion(flag));return leftOut(flags,flagsOf2(base),UV_FLAG_RULES)}
function headerCommand(header,parts){let ofBase=flagsOf2(parts.base),wordsOf=flags=>flags.filter(flag=>namesPythonVersion(flag)||isRepeated(flag,ofBase,UV_FLAG_RULES)).
map(flag=>flagText(flag.name==="output-file"?{...flag,value:parts.lockPath}:flag));return[`uv ${header.command}`,...wordsOf(header.flags.slice(0,header.flagsBeforeInputs)),
...header.positionals.length>0&&header.command==="pip compile"?parts.inputs.map(pathWord):[],...wordsOf(header.flags.slice(header.flagsBeforeInputs)),...header.
options.has("output-file")?[]:[outputFlag(parts)]]}function commandFor(header){return parts=>header?headerCommand(header,parts):looksExported(parts.lock)&&parts.
inputs.join()==="pyproject.toml"?exportCommand(parts):compileCommand(parts)}var KINDS2=["constraints","overrides","included","input","project"];function rankOf(origin){return KINDS2.indexOf(origin.kind)+ +(origin.kind==="project"&&origin.
group!==void 0)}function compiledVia({files,parents},isOnOneLine){let sorted=files.toSorted((a,b)=>rankOf(a)-rankOf(b)||compareText(originText(a),originText(b))),
texts=unique(sorted.map(originText));return isOnOneLine?[...parents,...texts]:[...texts,...parents]}function exportedVia({files,parents}){let projects=files.flatMap(
each=>each.kind==="project"&&each.group===void 0&&each.project||[]);return unique([...parents,...projects]).sort(compareText)}var compiledSortKey=({entry:{name,
source:source2},text})=>source2?.kind==="directory"&&source2.mode==="editable"?`0 ${text}`:`1 ${name}`,EXCLUDED="# The following packages were excluded from the\
 output:",UV_EXPORT_STYLE={...USUAL_REQUIREMENTS_STYLE,spellMarker:"uv",via:exportedVia};function uvCompileStyle(lock){let{options}=parseHeader(lock.header)??{},
inHeader=(options?.get("no-emit-package")??[]).map(normalizeName),footer2=omitted=>{let names=omitted.toSorted((a,b)=>inHeader.indexOf(a)-inHeader.indexOf(b));return names.
length>0&&!options?.has("no-annotate")?`
${EXCLUDED}
${names.map(name=>`# ${name}
`).join("")}`:""};return{...USUAL_REQUIREMENTS_STYLE,spellMarker:"uv",marksOneMachine:options?.has("no-strip-markers")??!1,extras:options?.has("no-strip-extras")||
hasExtras(lock.entries)?"merged":"stripped",extrasSeparator:", ",sortKey:compiledSortKey,via:compiledVia,...options&&{footer:footer2,footerPattern:new RegExp(`\\\
n${EXCLUDED}\\n(# \\S+\\n)*`)}}}var LOCK_SUFFIX=/([-_.](lock|linux|darwin|macos|windows|(py|python)?3[._]?\d\d?))+\.txt$/i;async function guessSource({files,lock}){let stem=lock.path.replace(LOCK_SUFFIX,
"");for(let path of[sourceBeside(lock),...stem===lock.path?[]:[`${stem}.in`]])if(await files.has(path))return[[path]];return/lock/i.test(lock.path.slice(stem.length))&&
await files.parse(`${stem}.txt`,text=>!text.includes("--hash")).catch(asGap)?[[`${stem}.txt`]]:[]}async function guessSourceOrProject(search){let sources=await guessSource(
search);return sources.length>0?sources:guessProject(search)}var HABITS2={...USUAL_HABITS,markersShowUniversal:()=>"unless-one-machine-fits"};function repairHashes(command3,{
withWrongFiles}){let pins=withWrongFiles.flatMap(({name,version:version2})=>version2?`${name}==${version2.text}`:[]);return{command:[command3,...flagWords("--up\
grade-package",pins)].join(" ")}}var unknownRequirements={format:REQUIREMENTS,wrote:()=>!0,findRecipes:recipesBy({...ANY_INPUTS,guess:guessSource,target:{},command:compileCommand,
isOmitted:isOmittedBehindWrapper}),repair:repairHashes,styleOf:uvCompileStyle,habits:HABITS2};var ABOVE_PINNED=`# The following packages are considered to be unsafe in a requirements file:
`,ABOVE_UNPINNED=[`# WARNING: The following packages were not pinned, but pip requires them to be
`,`# pinned when the requirements file includes hashes and the requirement is not
`,`# satisfied by a package already installed. Consider using the --allow-unsafe flag.
`].join(""),FOOTER=/\n# (The following packages are considered to be unsafe|WARNING: The following packages were not).*\n(#.*\n)*/;function footer(omitted,hasPinsBelow){
return hasPinsBelow?`
${ABOVE_PINNED}`:omitted.length>0?`
${ABOVE_UNPINNED}${omitted.map(name=>`# ${name}
`).join("")}`:""}function pipCompileStyle(lock){let{options}=parsePipCompileHeader(lock.header),unsafe=options.get("unsafe-package")?.map(normalizeName),keepsExtras=options.
size>0?!options.has("strip-extras"):hasExtras(lock.entries);return{...USUAL_REQUIREMENTS_STYLE,spellMarker:inDoubleQuotes,takesFiles:"allowed",markerMeans:"inpu\
t",extras:keepsExtras?"merged":"stripped",sortKey:({entry:{name,source:source2}})=>`${source2?.kind==="directory"&&source2.mode==="editable"?0:1} ${name}`,via:({
files,parents})=>unique([...files.map(originText),...parents]).sort(compareText),isBelowFooter:name=>unsafe?.includes(name)??isUnsafe(name),footer,footerPattern:FOOTER}}async function addHeaderSettings(draft,header){let{settings,request,search}=draft;if([...header.options.keys()].some(name=>name.includes("build-deps")))throw new InputError(
{code:"has-build-dependencies",message:"the lock includes build dependencies, which cannot be determined without running a build"});for(let path of header.options.
get("constraint")??[])await draft.addConstraints(headerPath(search.files,request.workingFolder,path));settings.indexes.push(...headerIndexes(header).flatMap(({url,
flat})=>declaredIndex(url,request.workingFolder,{flat})))}function rulesFor(header){let names=flag=>header.options.get(flag)?.map(normalizeName),isOmittedByFlags=name=>!header.
options.has("allow-unsafe")&&(names("unsafe-package")?.includes(name)??isUnsafe(name));return{...ANY_INPUTS,listsRoots:"never",guess:guessSourceOrProject,recorded:({
files,lock})=>requestInHeader(files,lock,header),selection:()=>({main:!0,extras:names("extra"),groups:[]}),addRecorded:draft=>addHeaderSettings(draft,header),isOmitted:header.
options.size>0?isOmittedByFlags:isOmittedBehindWrapper,flags:spellFlags(header,SELECTING),target:{universal:!1,python:header.python},command:pipCompileCommand}}
var pipTools={format:REQUIREMENTS,wrote:createdBy=>createdBy==="pip-compile",findRecipes:search=>recipesBy(rulesFor(parsePipCompileHeader(search.lock.header)))(
search),repair:repairHashes,styleOf:pipCompileStyle,flagsLeftOut:flagsLeftOutByPipCompile,habits:{...USUAL_HABITS,markerBugs:{oversights:["marked-in-inputs"],widenings:[]}}};async function guess(search){let pipfile=await existingBeside(search.files,search.lock,["Pipfile"]);return pipfile.length>0?[pipfile]:guessAnyInputs(search)}var pipenv={
format:PYLOCK,wrote:createdBy=>createdBy==="pipenv",refine:content=>({...content,markers:"absent",inventsFiles:!0}),findRecipes:recipesBy({...ANY_INPUTS,guess,target:{
universal:!1},command:()=>["pipenv lock && pipenv pylock --generate"]}),mayUpgrade:!0,styleOf:()=>({...USUAL_STYLE,fileKeys:BARE_FILE_KEYS}),habits:USUAL_HABITS};var OLDEST_KEYS=keyList("dependencies source extras dev-dependencies");function hashedContent(project2,groups,poetry){let parts=Object.entries({project:project2,
"dependency-groups":groups}).filter(([,table])=>Object.keys(table).length>0);return parts.length===0?{...Object.fromEntries(OLDEST_KEYS.map(key=>[key,null])),...poetry}:
{...Object.fromEntries(parts),tool:{poetry}}}function whyPoetryLockOutdated(lock,document){let project2=pickKeys(tableAt(document,"project"),keyList("requires-p\
ython dependencies optional-dependencies")),poetry=pickKeys(tableAt(document,"tool","poetry"),[...OLDEST_KEYS,"group"]),[major=1,minor=0]=/Poetry (\d+)\.(\d+)/.
exec(lock.header)?.slice(1).map(Number)??[];return contentHashDifference(lock.tool["content-hash"],[hashedContent(project2,tableAt(document,"dependency-groups"),
poetry),...major<2||major===2&&minor<3?[hashedContent(project2,{},poetry)]:[],...major<2?[hashedContent({},{},poetry)]:[]])}function withListsSpelledOut(marker){return mapComparisons(marker,test=>{if(!(test.operator.endsWith("in")&&!test.reversed&&!/^(extra|python_)/.test(test.variable)))
return test;let[join5,operator]=test.operator==="in"?["or","=="]:["and","!="];return{join:join5,parts:test.value.split(/[ ,|]+/).map(value=>({...test,operator,value}))}})}
function readMetadataMarker(marker){return comparisonsOf(marker).some(({reversed,operator})=>reversed&&/^[<>]/.test(operator))?void 0:withExactPreReleases(marker)}
var isExtraTest=({variable,operator,value})=>variable==="extra"&&/^[=!]=$/.test(operator)&&isName(value);function poetryMarkers(pythons){return{pythons,allows:test=>isExtraTest(
test)||isPreReleaseBound(test)||isPythonList(test,/[ ,]+/),translate:withListsSpelledOut}}function readPoetryMarker(table,key,forms){let value=table.table[key];
return value==="*"||value!=="<empty>"&&table.marker(key,forms)}var KEYS6={known:keyList("version markers extras optional path develop url git branch tag rev subdirectory"),refused:keyList("file source python platform allow-\
prereleases")};function readExtras(entry){let table=entry.child("extras");return Object.keys(table?.table??{}).flatMap(extra2=>(table?.read(extra2,stringsAt)??[]).
map(text=>[normalizeName(extra2),normalizeName(/^[\w.-]*/.exec(text.trim())?.[0]??""),/@\s*(\S+?);?(\s|$)/.exec(text)?.[1]??/\S*[/\\]\S*/.exec(text)?.[0]]))}function readEdge(edge,name,folder,forms,asked){
return edge.expectKeys(KEYS6),keyList("version path url git").filter(key=>key in edge.table).length>1&&edge.refuse(void 0,`The dependency on ${quote(name)} has \
more than one of \`version\`, \`path\`, \`url\` and \`git\`.`),{name,extras:(edge.read("extras",stringsAt)??[]).map(normalizeName),condition:and(readPoetryMarker(
edge,"markers",forms),!edge.read("optional",booleanAt)||asked),versions:parseVersions(edge.read("version",stringAt)),source:edge.read("git",table=>readSourceKeys(
table,folder))}}function parseVersions(text){try{return parsePoetryConstraint(text??"*")}catch(error){return void asGap(error)}}function readPoetryEdges(entry,source2,forms){
let folder=source2?.kind==="directory"?source2.location:entry.folder,extras=readExtras(entry),on=name=>selected({kind:"extras",name}),table=entry.child("depende\
ncies"),listed2=Object.entries(table?.table??{}).flatMap(([key,value])=>{let name=normalizeName(key);if(typeof value=="string")return[{name,extras:[],condition:!0,
versions:parseVersions(value)}];let asked=or(...extras.filter(each=>each[1]===name).map(([extra2])=>on(extra2)));return((Array.isArray(value)?table?.children(key):
[table?.child(key)])??[]).flatMap(edge=>edge?readEdge(edge,name,folder,forms,asked):[])}),inExtras=(source2?extras:[]).flatMap(([extra2,name,url])=>url===void 0||
listed2.some(edge=>edge.name===name&&edge.source)?[]:[{name,extras:[],condition:on(extra2),source:parseSource(url,folder)}]);return[...listed2,...inExtras]}var KEYS7={top:{known:keyList("package extras metadata")},metadata:{known:keyList("lock-version python-versions content-hash files")},package:{known:keyList("na\
me version description category optional python-versions groups markers marker files develop dependencies extras source")},source:{known:keyList("type url refer\
ence resolved_reference subdirectory")},file:{known:keyList("file hash")}};function readOrigin(entry){let source2=entry.child("source")?.expectKeys(KEYS7.source);
if(!source2)return{};let[type="",url="",reference]=["type","url","reference"].map(key=>source2.read(key,stringAt)),subdirectory=readSubdirectory(source2);switch(type){case"\
legacy":return{index:url,indexName:reference??""};case"git":{let commit=checkCommit(source2,"resolved_reference",source2.read("resolved_reference",stringAt));return{
source:{kind:"vcs",location:checkRepositoryUrl(source2,"url",url),revision:reference,commit,subdirectory}}}case"url":return checkDownloadUrl(source2,"url",url),
{source:{kind:"archive",location:url,subdirectory}};case"file":return{source:{kind:"archive",location:source2.path("url")??"",subdirectory}};case"directory":{let mode=entry.
read("develop",booleanAt)?"editable":void 0;return{source:{kind:"directory",location:joinFolder(source2.path("url")??"",subdirectory),mode}}}default:return source2.
refuse(void 0,`The entry's source has the unknown type ${quote(type)}, which Poetry treats as an index.`),{}}}function readFiles(entry,source2,oldTable){let listed2=!("\
files"in entry.table)&&!(source2&&isRemote(source2.location))?oldTable?.children(String(entry.table.name))??[]:entry.children("files"),files=readListedFiles(entry,
listed2,source2,KEYS7.file),archiveName=source2?.kind==="archive"?urlFilename(source2.location):void 0;return archiveName!==void 0&&files.some(({name})=>percentDecode(
name)!==archiveName)&&entry.refuse("files","`files` lists a file other than the entry's source archive, so Poetry may install the archive without checking its h\
ash."),files}function readConditions(entry,forms){let groups=entry.read("groups",stringsAt)??[];groups.length===0&&entry.refuse("groups","The entry has no `grou\
ps`."),unique(groups.map(normalizeName)).length<groups.length&&entry.refuse("groups","The entry lists the same group twice.");let byGroup=isTable(entry.table.markers)?
entry.child("markers")?.expectKeys({known:groups}):void 0,shared=byGroup?!0:readPoetryMarker(entry,"markers",forms),markerFor=group=>byGroup?readPoetryMarker(byGroup,
group,forms):shared,isMain=group=>normalizeName(group)==="main",inGroup=group=>and(selected({kind:"dependency_groups",name:normalizeName(group)}),markerFor(group)),
withoutMain=or(...groups.filter(group=>!isMain(group)).map(inGroup));return{condition:or(withoutMain,...groups.filter(isMain).map(markerFor)),withoutMain}}function checkAcrossEntries(read){
for(let[,second]of groupBy(read,({entry})=>`${releaseKey(entry)} ${entry.index}`).values())second?.reading.refuse(void 0,"The entry is in the lock twice, and Po\
etry merges the two.");let byName=groupBy(read,({entry})=>entry.name);for(let{entry,reading}of read){let listed2=Object.keys(Object(reading.table.dependencies)).
map(normalizeName);for(let{name,source:source2}of entry.edges){if(!source2||!listed2.includes(name))continue;byName.get(name)?.some(({entry:{source:locked}})=>locked&&
sourceSatisfies(locked,source2))||reading.refuse("dependencies",`The entry requires ${quote(name)} from ${quote(describeSource(source2))}, but the lock has no e\
ntry with that source.`)}}}function readPoetryLock(top){let metadata=top.expectKeys(KEYS7.top).child("metadata")?.expectKeys(KEYS7.metadata);if(!metadata)throw new InputError(
"the `[metadata]` table is missing");let version2=metadata.read("lock-version",stringAt)??"1.0";checkFormatVersion(metadata,"lock-version",version2,"2.1");let[major=0,
minor=0]=version2.split(".").map(Number),hasMarkers=major===2&&minor>=1,pythons=metadata.parse("python-versions",poetryPythons)??!0,forms=poetryMarkers(pythons),
oldFiles=metadata.child("files"),read=top.packages("package").map(reading=>{let origin=readOrigin(reading.expectKeys(KEYS7.package));return{entry:{name:reading.
name,version:reading.version(),...hasMarkers?readConditions(reading,forms):{condition:!0},...origin,files:readFiles(reading,origin.source,oldFiles),identities:[],
edges:readPoetryEdges(reading,origin.source,forms),at:reading.at},reading}});return checkAcrossEntries(read),{...EMPTY_CONTENT,createdBy:"poetry",entries:read.map(
({entry})=>entry),pythons,offer:{kind:"everything"},markers:hasMarkers?"exact":"absent",installerFollowsEdges:!0,tool:{"content-hash":metadata.table["content-ha\
sh"]}}}var POETRY_LOCK={name:"poetry.lock",fileName:/^poetry\.lock$/i,resembles:document=>"package"in document,read:readPoetryLock};var spellMarker=marker=>inDoubleQuotes(withSingleMinors(marker)),POETRY_STYLE={...USUAL_STYLE,spellMarker,hasMicroseconds:!0},POETRY_REQUIREMENTS_STYLE={...USUAL_REQUIREMENTS_STYLE,
spellMarker,markerMeans:"native-with-pythons",sortKey:({text})=>text};var EXPORTER="poetry-plugin-export";function exportedSelection(lock){let table=lock.tool[EXPORTER];if(!isTable(table))return{};let[groups=[],extras]=["groups","\
extras"].map(key=>stringsAt(table,key).map(normalizeName));return{main:groups.includes("main"),extras,groups:groups.filter(name=>name!=="main")}}var exportCommand2=parts=>{
let{main,groups=[],extras=[]}=exportedSelection(parts.lock);return["poetry export -f pylock.toml",outputFlag(parts),...flagWords(main===!1?"--only":"--with",groups),
...flagWords("-E",extras)]},INPUTS2={readers:[readPoetryTables,...STATIC_BACKENDS],guess:guessProject,isGuessCertain:!0,target:{universal:!0},rootsAreLocal:!0,listsRoots:"\
never"},HABITS3={...USUAL_HABITS,readsReleaseApi:!0,readMarker:readMetadataMarker,markerBugs:{oversights:["repeated-in-extra","unknown-extra","excluded-by-one-p\
ath","extra-beside-marker","repeated-constraint"],widenings:["across-groups","below-missing-pin"]}},poetryLock={format:POETRY_LOCK,wrote:()=>!0,findRecipes:recipesBy(
{...INPUTS2,whyOutdated:whyPoetryLockOutdated,command:()=>["poetry lock"]}),checkCommand:"poetry check --lock",habits:{...HABITS3,listsVirtualProjects:!0,enforcesRequiresPython:!1,
readMarker:marker=>readMetadataMarker(withListsSpelledOut(marker))}},requirementsCommand=parts=>["poetry export",outputFlag(parts),...flagWords(parts.choice.includesRequired?
"--with":"--only",chosenNames(parts.choice,"dependency_groups")),...flagWords("-E",chosenNames(parts.choice,"extras"))],poetryRequirements={format:REQUIREMENTS,
wrote:createdBy=>createdBy===POETRY_LOCK.name,findRecipes:recipesBy({...INPUTS2,command:requirementsCommand}),exportedFrom:()=>POETRY_LOCK.name,styleOf:()=>POETRY_REQUIREMENTS_STYLE,
habits:HABITS3},poetryExport={format:PYLOCK,wrote:createdBy=>createdBy===EXPORTER,findRecipes:recipesBy({...INPUTS2,selection:exportedSelection,command:exportCommand2}),
exportedFrom:()=>POETRY_LOCK.name,styleOf:()=>POETRY_STYLE,habits:HABITS3};var unknownTool={format:PYLOCK,wrote:()=>!0,findRecipes:recipesBy({...ANY_INPUTS,target:{},command:compileCommand}),styleOf:()=>USUAL_STYLE,habits:USUAL_HABITS};var SUFFIX=/\.lock$/i,scriptOf=lockPath=>lockPath.replace(SUFFIX,"");async function recognizes({path,text,snapshot}){if(!SUFFIX.test(path))return!1;if(/^version = 1\n(revision = \d+\n)?requires-python = /.
test(text))return!0;let script=await new TrackedFiles(snapshot).bytes(scriptOf(path)).catch(asGap);return isGap(script)||script!==void 0&&Buffer.from(script).includes(
"# /// script")}var SCRIPT_LOCK={...UV_LOCK,name:"script lock",fileName:/\.py\.lock$/i,recognizes,isSecondary:!0,resembles:()=>!1};function updateMetadata2(text,lock,{native}){let range=native&&native.pythons!==lock.pythons&&stringAt(parseToml(native.text),"requires-python");return range?text.
replace(/^requires-python = .*/m,()=>`requires-python = ${JSON.stringify(range)}`):text}var UV_STYLE={...USUAL_STYLE,entryKeys:USUAL_STYLE.entryKeys.filter(key=>key!==
"requires-python"),fileKeys:USUAL_STYLE.fileKeys.filter(key=>key!=="name"),layout:"padded",spellMarker:"uv",marksOneMachine:!0,updateMetadata:updateMetadata2};function readMarker(marker){return mapComparisons(marker,comparison=>{let version2=suffixedPython(comparison);return version2?{...comparison,value:version2.release.
join(".")}:comparison})}var HABITS4={...USUAL_HABITS,readMarker,locksDevByDefault:looksExported,prunesByParent:!1,writesEnvironments:!1,lockedWithPython:({pythons})=>lowestPython(
pythons),markersShowUniversal:()=>"unless-one-machine-fits"};function repair2(command3,{isMalformed,hasWrongEntries,withWrongFiles},lockPath){return isMalformed?
{command:`rm ${pathWord(lockPath)} && ${command3}`,mayUpgrade:!0}:{command:hasWrongEntries||withWrongFiles.length>0?`${command3} --refresh`:command3}}var uvLock={
format:UV_LOCK,wrote:()=>!0,findRecipes:search=>chooseCandidates(search,{guess:()=>guessProject(search),isGuessCertain:!0,read:request=>readUvRecipe(search,request,
new Invocation(void 0,!0),()=>["uv lock"])}),checkCommand:"uv lock --check",repair:repair2,habits:{...HABITS4,listsVirtualProjects:!0}},uvScriptLock={...uvLock,
checkCommand:"uv lock --check --script",format:SCRIPT_LOCK,findRecipes(search){let script=scriptOf(search.lock.path);return chooseCandidates(search,{guess:async()=>await search.
files.has(script)?[[script]]:[],isGuessCertain:!0,read:request=>readUvRecipe(search,{...request,script},new Invocation(void 0,!0),({inputs})=>["uv lock",...flagWords(
"--script",inputs)])})}};async function findRecipesByHeader(search,guess2){let header=parseHeader(search.lock.header),locksProject=header?.command==="export";return chooseCandidates(
search,{recorded:header&&await requestInHeader(search.files,search.lock,header),annotated:()=>requestInViaComments(search),guess:()=>guess2(search),isGuessCertain:!1,
read:request=>readUvRecipe(search,request,new Invocation(header,locksProject),commandFor(header))})}function isExport2(lock){let header=parseHeader(lock.header);
return header?header.command==="export":looksExported(lock)}function exportedFrom(lock){let isOfScript=parseHeader(lock.header)?.options.has("script");return isExport2(
lock)&&!isOfScript?UV_LOCK.name:void 0}var uvPylock={format:PYLOCK,wrote:createdBy=>createdBy==="uv",findRecipes:search=>findRecipesByHeader(search,guessAnyInputs),
exportedFrom,flagsLeftOut:flagsLeftOutByUv,styleOf:()=>UV_STYLE,habits:HABITS4},uvRequirements={format:REQUIREMENTS,wrote:createdBy=>createdBy==="uv"||createdBy===
UV_LOCK.name,findRecipes:search=>findRecipesByHeader(search,guessSourceOrProject),exportedFrom,repair:repairHashes,styleOf:lock=>isExport2(lock)?UV_EXPORT_STYLE:
uvCompileStyle(lock),flagsLeftOut:flagsLeftOutByUv,habits:HABITS4};var LOCKERS=[uvLock,calledByHatch(uvPylock,throughUv),pdmLock,pdmPylock,poetryLock,poetryExport,calledByHatch(pip,throughPip),pipenv,pex,unknownTool,uvScriptLock,
uvRequirements,pipTools,poetryRequirements,pdmRequirements,unknownRequirements],FORMATS=unique(LOCKERS.map(({format})=>format));function lockerOf({format,createdBy}){
return LOCKERS.find(locker=>locker.format.name===format&&locker.wrote(createdBy))??unknownTool}var canBeFixed=lock=>lock.readable&&lockerOf(lock).styleOf!==void 0;
async function findCandidates(files,lock,stated2,baseFacts=new BaseFacts(lock,lock)){let candidates=await lockerOf(lock).findRecipes({files,lock,stated:stated2,
baseFacts}),custom2=customCommandIn(lock)&&pasteableCommandIn(baseFacts.base);return custom2?candidates.map(({recipe,...rest})=>({...rest,recipe:isGap(recipe)?recipe:
{...recipe,command:()=>custom2}})):candidates}var formatOf=lock=>lockerOf(lock).format,isSecondary=lock=>formatOf(lock).isSecondary??!1;var import_picomatch2=__toESM(require_picomatch2(),1);var SECONDS={m:60,h:3600,d:86400,w:604800};function minimumAgeSeconds(policy){let age=policy["min-release-age"];return Number.parseInt(age,10)*(SECONDS[age.slice(
-1)]??0)}function levelOf(policy,rule){return policy.rules[rule.id]??(policy.preset==="strict"&&rule.isStrict?"error":rule.level)}function failsOnSeverity(policy,severity){
let lowest=policy["fail-on-severity"];return lowest!==void 0&&severity!==void 0&&SEVERITIES.indexOf(severity)>=SEVERITIES.indexOf(lowest)}var matchers=new Map;function appliesTo({
path:pattern},path){return pattern===path||cached(matchers,pattern,()=>(0,import_picomatch2.default)(pattern,{dot:!0}))(path)}function lockSettings(policy,path){
let matching=policy.lock.filter(settings=>appliesTo(settings,path)),merged2=Object.assign({},...matching),platform=merged2["python-platform"];return{inputs:merged2.
inputs,extras:merged2.extras?.map(normalizeName),groups:merged2.groups?.map(normalizeName),python:merged2["python-version"],platform:platform===void 0?void 0:parsePlatform(
platform),relock:merged2.relock??!0,ignore:merged2.ignore??!1}}var import_node_crypto3=__toESM(require_node_crypto(),1);function idFrom(parts){return(0,import_node_crypto3.createHash)("sha256").update(JSON.stringify(parts)).digest("hex").slice(0,32)}var packageOf=observation=>observation.
package??observation.entry?.name,versionOf=observation=>observation.version??observation.entry?.version?.text;function findingId(observation){let{id,rule,entry,
detail,path,place}=observation;if(id!==void 0)return id;let isPinned=entry?.source?.kind!=="vcs"&&entry?.files.length&&entry.files.every(contentText),location=entry&&
!isPinned&&![detail,""].includes(directLocation(entry))?[directLocation(entry)]:[];return idFrom([rule.id,packageOf(observation),versionOf(observation),entry&&contentsOf(
entry.files),detail,path,...location,...place===void 0?[]:[{place}]])}var MIN_PACKAGES_TO_MERGE=3,MAX_WAIVERS_OF_WARNING=10,MAX_NAMES_SHOWN=20,packagesOf=finding=>finding.packages??(finding.package?[finding.package]:[]),waiversIn=findings=>unique(
findings.flatMap(({waiver})=>waiver?.split(`

`)??[]));function merged(first,all){let waivers=waiversIn(all),isShown=first.level==="error"||waivers.length<=MAX_WAIVERS_OF_WARNING;return{...first,id:idFrom(all.
map(({id})=>id).sort()),packages:unique(all.flatMap(packagesOf)).sort(),waiver:waivers.length>0&&isShown?waivers.join(`

`):void 0}}function sharingCause(group){let[{finding,cause}]=group,findings=group.map(each=>each.finding),combined4=merged(finding,findings);if(combined4.packages.
length<MIN_PACKAGES_TO_MERGE)return findings;let message=`${count(combined4.packages.length,"package")}, ${quoteSome(combined4.packages,MAX_NAMES_SHOWN)}: ${cause}`;
return[{...combined4,package:void 0,version:void 0,message}]}function withFollowers(finding,followers){if(followers.length===0)return finding;let names=unique(followers.
flatMap(packagesOf)),message=`${finding.message} The same goes for its dependencies: ${quoteSome(names,MAX_NAMES_SHOWN)}.`;return{...merged(finding,[finding,...followers]),
message}}function byCause(all){let leaderOf=({finding,follows})=>follows&&finding.level!=="note"?all.find(other=>other.follows===other.finding.package&&other.follows===
follows&&other.finding.level===finding.level):void 0,leaders=new Map(all.map(each=>[each,each.follows===each.finding.package?void 0:leaderOf(each)]));return[...groupBy(
all.filter(each=>!leaders.get(each)),each=>each.cause?`${each.finding.rule} ${each.finding.level} ${each.cause}`:each).values()].flatMap(group=>{let followersOf=some=>all.
filter(each=>some.some(leader=>leaders.get(each)===leader)).map(({finding})=>finding),[one,...more]=sharingCause(group);return one&&more.length===0?withFollowers(
one,followersOf(group)):group.map(each=>withFollowers(each.finding,followersOf([each])))})}var import_node_crypto4=__toESM(require_node_crypto(),1);var COMPUTABLE=new Map([...["md5","sha1","sha224","sha256","sha384","sha512"].map(name=>[name,name]),...[224,256,384,512].map(bits=>[`sha3_${bits}`,`sha3-${bits}`]),
["blake2b","blake2b512"],["blake2s","blake2s256"]]),START_BYTES=64;function isMessage(start,contentType){let text=start.toString();return/^[^\p{Cc}]*$/u.test(text.
replace(/\s/g,""))&&(/^\s*($|[<{])/.test(text)||/^text\/|json/i.test(contentType))}async function hashBody(answer,file,algorithms){let running2=algorithms.map(algorithm=>({
algorithm,hash:(0,import_node_crypto4.createHash)(COMPUTABLE.get(algorithm)??algorithm)})),size=0,start=Buffer.alloc(0);for await(let chunk of answer.stream()){
size<START_BYTES&&(start=Buffer.concat([start,chunk.subarray(0,START_BYTES-size)])),size+=chunk.length;for(let{hash}of running2)hash.update(chunk)}if(isMessage(
start,answer.header("content-type")))throw new InputError("the response is text, such as an error page, rather than a wheel or sdist");if(!answer.isFramed&&size<
(file.size??0))throw new Error("the response was cut off");return{size,hashes:running2.map(({algorithm,hash})=>({algorithm,digest:hash.digest("hex")})),isWhole:answer.
isFramed||file.size!==void 0}}async function download(http,login,file,algorithms){let result=await http.request({url:file.url,login,maxBytes:LIMITS.downloadBytes,
isDownload:!0,read:answer=>hashBody(answer,file,algorithms)});return isGap(result)?result:result.value}var byVersion=new WeakMap;function versionPattern({release}){let significant=release.slice(0,Math.max(1,release.findLastIndex(part=>part!==0n)+1));return new RegExp(
`[-!]v?0*${significant.join("\\.0*")}(\\.0+)*(?!\\.?\\d)`,"i")}function filesOfVersion(listing,version2){return cached(cached(byVersion,listing,()=>new Map),version2.
key,()=>{let pattern=versionPattern(version2),files=listing.files.filter(({name})=>pattern.test(name)&&parseFilename(name,listing.project)?.version.key===version2.
key);for(let file of files)file.keep?.();return files})}function sameUrl(locked,listed2){return locked===listed2||urlLocation(locked)===urlLocation(listed2)&&(listed2.
includes("?")||!locked.includes("?"))}function listedUnder(listing,filename){let version2=parseFilename(filename,listing.project)?.version;return(version2?filesOfVersion(
listing,version2):listing.files).filter(({name})=>name===filename)}var byLocation=new WeakMap;function listedAtUrl(listing,url){return cached(byLocation,listing,
()=>groupBy(listing.files,file=>urlLocation(file.url))).get(urlLocation(url))?.filter(file=>sameUrl(url,file.url))??[]}function isOnIndexHost(url,listing,listed2){
let pathOf=each=>urlLocation(each).slice(originOf(each).length);return originOf(url)===originOf(listing.index.url)&&!url.includes("?")&&pathOf(url)===pathOf(listed2.
url)}function isListedAt(listing,file,listed2){return file.url===void 0||sameUrl(file.url,listed2.url)||isOnIndexHost(file.url,listing,listed2)?!0:listing.index.
family!==listing.index.key&&originOf(file.url)===originOf(listing.index.family)&&!file.url.includes("?")}function someFile(listing,entry,fits){let candidates=file=>file.
role==="unnamed"?listing.files.filter(listed2=>sharesHash(file,listed2)):listedUnder(listing,file.name);return entry.files.some(file=>candidates(file).some(listed2=>fits(
file,listed2)))}function listsSome(listing,entry,isExact=!1){return someFile(listing,entry,(file,listed2)=>file.url===void 0?conflictingHashes(file.hashes,listed2.
hashes).length===0:isExact?sameUrl(file.url,listed2.url):isListedAt(listing,file,listed2))}function sharesHash(file,listed2){return file.hashes.some(own=>listed2.
hashes.some(({algorithm,digest})=>own.algorithm===algorithm&&own.digest===digest))}function hasCopy(listing,entry){return someFile(listing,entry,sharesHash)}function firstUpload(files){
let earliest=files.reduce((least,{uploadTime=1/0})=>Math.min(least,uploadTime),1/0);return earliest===1/0?void 0:earliest}function originsOf(files){return new Set(
files.flatMap(({url})=>url===void 0?[]:originOf(url)))}function isHostOf(listing,entry){let locked=originsOf(entry.files),listed2=originsOf(listing.files);return locked.
size>0&&[...locked].every(origin=>listed2.has(origin))}function sharesFiles(a,b){return a.files.some(file=>listedUnder(b,file.name).some(({hashes})=>conflictingHashes(
file.hashes,hashes).length===0))}function listedVersion(entry){let publicPart=version2=>version2?.key.split("+")[0],versions=entry.files.map(({name})=>parseFilename(name,entry.name)?.version).filter(
version2=>publicPart(version2)===publicPart(entry.version));return versions.some(version2=>version2?.key===entry.version?.key)?entry.version:versions[0]??entry.
version}function releaseFiles(listing,entry){let version2=listedVersion(entry);return version2?[...filesOfVersion(listing,version2)]:[]}function isInvented(lock,file,listing){
return lock.inventsFiles&&file.url!==void 0&&urlLocation(file.url).startsWith(`${listing.index.key}/`)}function matchFile(lock,entry,file,listings){let matches=listings.
flatMap(listing=>{if(isInvented(lock,file,listing)){let siblings=releaseFiles(listing,entry),listed2=siblings.find(each=>sha256Of(each)===sha256Of(file))??siblings[0];
return listed2?[{listing,listed:listed2,isAtUrl:!0}]:[]}let named2=listedUnder(listing,file.name),{url}=file;return(named2.length>0||url===void 0?named2:listedAtUrl(
listing,url)).map(listed2=>({listing,listed:listed2,isAtUrl:isListedAt(listing,file,listed2)}))}),placed=matches.filter(({isAtUrl})=>isAtUrl);return placed.find(
({listed:listed2})=>conflictingHashes(file.hashes,listed2.hashes).length===0)??placed[0]??matches[0]}var mayBeCut=({name,url})=>({code:"download-may-be-cut",values:[
name],retry:"later",origin:originOf(url),message:`the download of ${quote(name)} has a different hash, but may have been cut off, since the server stated no len\
gth`}),unknownAlgorithm=({algorithm})=>({code:"unknown-hash-algorithm",values:[algorithm],retry:"never",message:`the index does not state a ${quote(algorithm)} \
hash, and pylock-audit cannot compute one`});async function checkFile(registry,entry,file,match,deep){if(!match)return{file};let{listing,listed:listed2}=match,known2=[
...listed2.hashes],open=()=>file.hashes.filter(hash=>known2.every(({algorithm})=>algorithm!==hash.algorithm)),refuted=(hashes,refutedBy)=>{let[locked]=conflictingHashes(
file.hashes,hashes),actual=hashes.find(({algorithm})=>algorithm===locked?.algorithm)?.digest;return locked&&actual!==void 0?{locked,actual,refutedBy}:void 0},version2=parseFilename(
listed2.name,entry.name)?.version.text,outage;if(open().length>0&&!refuted(known2,"index")&&version2){let release=await registry.release(listing.index,entry.name,
version2);isGap(release)&&(outage=release);let stated2=(isGap(release)?void 0:release?.hashes.get(listed2.name))??[];known2.push(...stated2.filter(hash=>known2.
every(({algorithm})=>algorithm!==hash.algorithm)))}let wrongHash=refuted(known2,"index");if(wrongHash)return{file,match,wrongHash,size:listed2.size};let size=listed2.
size,wasDownloaded=!1;if(deep||open().some(({algorithm})=>COMPUTABLE.has(algorithm))){let algorithms=unique(["sha256",...file.hashes.map(({algorithm})=>algorithm)]).
filter(name=>COMPUTABLE.has(name)),downloaded=await registry.download(listing.index,listed2,algorithms);if(isGap(downloaded))return{file,match,size,unconfirmed:downloaded};
let wrongBytes=refuted(downloaded.hashes,"download");if(wrongBytes&&!downloaded.isWhole&&downloaded.size!==file.size)return{file,match,size,unconfirmed:mayBeCut(
listed2)};if(wrongBytes)return{file,match,wrongHash:wrongBytes,wasDownloaded:!0};known2.unshift(...downloaded.hashes),size=downloaded.size,wasDownloaded=!0}let[
unknown2]=open(),unconfirmed=unknown2&&(outage??unknownAlgorithm(unknown2));return{file,match,size,wasDownloaded,unconfirmed,sha256:sha256Of({hashes:known2})}}function isMatched({
file,match,wrongHash,unconfirmed,size}){let sizeAgrees=file.size===void 0||size===void 0||file.size===size;return match?.isAtUrl===!0&&!wrongHash&&!unconfirmed&&
sizeAgrees&&file.hashes.length>0}var COMMIT_LENGTH=12;function restoreCommand({lock,soundCopy}){return soundCopy&&`git restore --source=${soundCopy.commit.slice(0,COMMIT_LENGTH)} ${pathWord(lock.
path)}`}function recordedCommand({offer,header},recipe){return offer.kind!=="fixed"||header!==""&&recipe?.optional.length===0?recipe?.command():void 0}function generatingCommand({
lock,base,hasBase,relock:relock2,recipes,soundCopy}){let isHeaderSuspect=!lock.readable||!!relock2?.metadataChange.drifts.length,described=isHeaderSuspect?base:
lock;if(!(isHeaderSuspect&&soundCopy?.header!==base?.header)){if(customCommandIn(described))return pasteableCommandIn(hasBase?base:lock);if(!(!described||lockerOf(
described).hasIncompleteCommand)){if(isHeaderSuspect)return recordedCommand(described,recipes.base);if(!(relock2?.certainty==="unknown"||relock2?.redo?.plan.standIns.
length))return relock2?.recipe?.command??recipes.head?.command()}}}function damageIn({lock,entries,relock:relock2,recipes,isEdited}){let unconfirmed=entries.filter(
({supply,files})=>supply.kind==="answered"&&!files.every(isMatched)),hasDrift=relock2?.drifts.some(({isInherited,lockerBug})=>!isInherited&&!lockerBug)??!1;return{
withWrongFiles:unconfirmed.map(({entry})=>entry).filter(comesFromIndex),hasWrongEntries:isEdited&&hasDrift&&recipes.head?.outdated.length===0,isMalformed:lock.problems.
some(({rule})=>rule==="invalid-lock")}}function regenerationOf(evidence){let{lock,base,hasBase,exports,areInputsEdited}=evidence,described=lock.readable?lock:base??
lock,locker=lockerOf(described),command3=generatingCommand(evidence),isCustom=customCommandIn(described)!==void 0,flagsLeftOut=command3&&!isCustom?locker.flagsLeftOut?.(
described,hasBase?base:lock):void 0;if(command3&&(lock.readable?exports.head:exports.base))return{command:command3,flagsLeftOut};let restore=restoreCommand(evidence),
{mayUpgrade}=locker;if(restore&&!areInputsEdited&&mayUpgrade)return{restore,isRestoreEnough:!0};if(!command3)return{restore};let repair3=restore||isCustom?void 0:
locker.repair?.(command3,damageIn(evidence),lock.path);return{restore,command:command3,flagsLeftOut,mayUpgrade,...repair3}}var THE_POLICY="{policy}",regenerations=new WeakMap;function actionOf({restore,command:command3,isRestoreEnough},{exports}){if(isRestoreEnough)return`restore th\
e base branch's lock with \`${restore}\``;let task=exports.head?"export the lock again":"regenerate the lock";if(command3)return`${task} with \`${restore?`${restore}\
 && `:""}${command3}\``;let action=`${task} the way that it was generated`;return restore?`restore the base branch's lock with \`${restore}\`, and then ${action}`:
action}function caveatsOf({restore,mayUpgrade,flagsLeftOut=[]},{lock,pairs}){let changesVersions=pairs.some(({before,sameRelease})=>before.length>0&&sameRelease.
length===0);return[...mayUpgrade?["That command can upgrade other packages too."]:[],...restore&&(changesVersions||!lock.readable)?["Then repeat any upgrade tha\
t was intended."]:[],...flagsLeftOut.length>0?[`The header also has ${quoteSome(flagsLeftOut)}. Check such a flag before you add it to the command.`]:[]]}function regenerateAdvice(evidence,how){
if(evidence.origin==="wheel")return"Do not install from this lock. Report the problem to the wheel's publisher.";let regeneration=cached(regenerations,evidence,
()=>regenerationOf(evidence)),action=actionOf(regeneration,evidence)+(how&&!regeneration.isRestoreEnough?`, ${how}`:""),caveats=caveatsOf(regeneration,evidence);
return evidence.origin!=="fork"?[`${capitalized(action)}.`,...caveats].join(" "):[`Ask the author to ${action}.`,...caveats,"Do not run a locker on their branch\
 yourself, because locking can run their code."].join(" ")}var doNotMerge=evidence=>`Do not merge this lock as it is. ${regenerateAdvice(evidence)}`,IF_REMOVED_AS_MALWARE="\
Find out why it was removed, from OSV or the project's announcements. If it was malware, treat every machine that installed it as compromised, and replace the c\
redentials that those machines held.";var LIST_START=/"files"\s*:\s*\[\s*(?=\{)/,FILENAME=/"filename"\s*:\s*("[^"\\]*(?:\\.[^"\\]*)*")/g,RECORD_END=/\}\s*(?:,\s*(?=\{)|\])/y;function endOfRecord(text,start){
for(let brace=text.indexOf("}",start);brace!==-1;brace=text.indexOf("}",brace+1))if(RECORD_END.lastIndex=brace,RECORD_END.test(text))return brace;return-1}function outlineOf(bytes){
let text=bytes.toString("latin1"),opening=LIST_START.exec(text);if(!opening)return;let listStart=opening.index+opening[0].length,names=[],starts=[],ends=[],next=listStart;
for(FILENAME.lastIndex=0;text[next]==="{";){let name=FILENAME.exec(text),end=endOfRecord(text,next);if(!name?.[1]||name.index<next||name.index>end)return;names.
push(name[1]),starts.push(next),ends.push(end+1),next=RECORD_END.lastIndex}if(FILENAME.test(text))return;let decoded=part=>new TextDecoder().decode(Buffer.from(
part,"latin1"));return{envelope:decoded(text.slice(0,listStart)+text.slice(next-1)),filenames:decoded(`[${names.join()}]`),starts,ends}}var JsonPage=object({meta:optional(object({"api-version":optional(string()),"_last-serial":optional(unknown())})),"project-status":nullish(object({status:nullish(
string()),state:nullish(string()),reason:nullish(string())})),files:custom(Array.isArray)}),isTextOrNothing=value=>value==null||typeof value=="string",textIn=value=>typeof value==
"string"?value:void 0;function isDigests(value){if(!isTable(value))return!1;for(let algorithm in value)if(!isTextOrNothing(value[algorithm]))return!1;return!0}function isFileRecord(value){
if(!isTable(value))return!1;let{filename,url,hashes,yanked:yanked2,provenance}=value;return typeof filename=="string"&&typeof url=="string"&&isDigests(hashes??{})&&
(typeof yanked2=="boolean"||isTextOrNothing(yanked2))&&isTextOrNothing(provenance)}function validRecord(value,position,source2){if(isFileRecord(value))return value;
throw new InputError(`${source2} has a missing or invalid value at ${quote(`files.${position}`)}`)}var lastRead,LazyRecords=class{base;reread;starts;ends;kept=new Map;constructor({
bytes,reread},base,{starts,ends}){this.base=base,this.reread=reread,this.starts=starts,this.ends=ends,lastRead={owner:this,bytes}}at(position){return cached(this.
kept,position,()=>{lastRead?.owner!==this&&(lastRead={owner:this,bytes:this.reread()});let json=lastRead.bytes.toString("utf8",this.starts[position],this.ends[position]);
return validRecord(parsedOrNothing(json),position,`the page ${quote(urlLocation(this.base))}`)})}};function parsedOrNothing(json){try{return JSON.parse(json)}catch{
return}}function hashesInRecord({hashes,url}){let listed2=hashesOf(hashes??{});return listed2.length>0?listed2:hashesIn(url.split("#")[1]??"")}var JsonFile=class{name;records;position;knownHashes;constructor(name,records2,position){
this.name=name,this.records=records2,this.position=position}get record(){return this.records.at(this.position)}keep(){this.records.at(this.position)}get url(){return absolute(
this.record.url,this.records.base).split("#",1)[0]??""}get hashes(){return this.knownHashes??=hashesInRecord(this.record),this.knownHashes}get size(){let{size}=this.
record;return typeof size=="number"?stated(size):void 0}get uploadTime(){return secondsOf(textIn(this.record["upload-time"]))}get uploadFraction(){return/:\d\d\.(\d+)/.
exec(textIn(this.record["upload-time"])??"")?.[1]}get requiresPython(){return textIn(this.record["requires-python"])}get yanked(){return this.record.yanked===!0?
"":this.record.yanked||void 0}get metadata(){let sidecar=[this.record["core-metadata"],this.record["dist-info-metadata"]].find(each=>typeof each=="boolean"||isDigests(
each));return sidecar===!0?[]:isDigests(sidecar)?hashesOf(sidecar):void 0}get provenance(){return this.record.provenance?absolute(this.record.provenance,this.records.
base):void 0}};function parseLazily(body,base){let outline=outlineOf(body.bytes);if(!outline)return;let page=safeParse(JsonPage,parsedOrNothing(outline.envelope)),
filenames=parsedOrNothing(outline.filenames);if(!(!page.success||page.output.files.length>0||!Array.isArray(filenames)))return{page:page.output,filenames,records:new LazyRecords(
body,base,outline)}}function parseWhole({bytes},base){let page=parseJson(JsonPage,new TextDecoder().decode(bytes)),files=page.files.map((file,position)=>validRecord(
file,position,"the response's JSON")),filenames=files.map(({filename})=>filename);return{page,filenames,records:{base,at:position=>files[position]}}}function parseJsonPage(body,base){
let{page,filenames,records:records2}=parseLazily(body,base)??parseWhole(body,base),version2=page.meta?.["api-version"];return requireKnownVersion(version2),{files:filenames.
map((filename,position)=>new JsonFile(filename,records2,position)),status:page["project-status"]?.status??page["project-status"]?.state??void 0,statusReason:page["\
project-status"]?.reason??void 0,statesProvenance:Number(version2?.split(".")[1])>=3||/"provenance"\s*:/.test(body.bytes.toString("latin1")),isFromPypi:typeof page.
meta?.["_last-serial"]=="number"}}var import_node_crypto6=__toESM(require_node_crypto(),1);var ODD_PATH=/^\/|^[a-z]:|(^|\/)\.\.(\/|$)|[\\\0]/i,hasSecondName=({path,unicodePaths})=>unicodePaths.some(other=>other!==path),haveDifferentContents=([first,...rest])=>rest.
some(({size,crc32})=>size!==first.size||crc32!==first.crc32);function whyAmbiguous2({members,hasOneDirectory}){if(!hasOneDirectory)return"its list of files has \
another position or size than the archive states";if(!members.some(({offset})=>offset===0))return"it does not start with one of the files that it lists";let renamed=members.
find(hasSecondName);if(renamed)return`its file ${quote(renamed.path)} has a second name, ${quote(renamed.unicodePaths.join(", "))}`;let odd=members.find(({path})=>ODD_PATH.
test(path));if(odd)return`its file ${quote(odd.path)} does not have a plain relative path`;let[repeated]=[...groupBy(members,({path})=>path).values()].find(haveDifferentContents)??
[];return repeated&&`it has two different files named ${quote(repeated.path)}`}var import_node_crypto5=__toESM(require_node_crypto(),1),import_node_path30=__toESM(require_node_path(),1);var import_node_path29=__toESM(require_node_path(),1);var ANY_LINE_END=/[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/,ODD_NAME=/[^ -~]|[:~]|[. ]$/;function linesOf(text){let lines=text.split(ANY_LINE_END),known2=new Set(lines);
return[...lines,...text.split(/[\r\n]/).filter(line=>!known2.has(line))]}var isImport=line=>/^import[ \t]/.test(line),importLines=text=>linesOf(text).filter(isImport),
entryPointLines=text=>linesOf(text).filter(line=>!/^\s*(#|$)/.test(line));function targetOf(line){let path=line.trimEnd().replaceAll("\\","/");return path.length>
MAX_PATH_LENGTH||path.startsWith("/")||path.split("/").some(name=>name!=="."&&ODD_NAME.test(name))?void 0:import_node_path29.posix.normalize(path).replace(/\/$/,
"").toLowerCase()}var isBlankOrComment=line=>/^#|^\s*(#[^/\\]*)?$/.test(line);function pathLines(text){return unique(linesOf(text)).filter(line=>!isBlankOrComment(
line)&&!isImport(line)).map(line=>({text:line,target:targetOf(line)}))}var EXCERPT_LENGTH=1e3,SITE_FOLDER=/^[^/]*\.data\/(purelib|platlib|data(\/(local\/)?lib(64)?(\/[^/]+)?\/(site|dist)-packages)?)\//,INTERPRETER_FILES=[/^[^/]*\.data\/(scripts|data\/bin|data\/scripts)\/python[\d.]*w?(\.exe|\._pth)?$/,
/^[^/]*\.data\/data\/(bin\/)?pyvenv\.cfg$/,/^[^/]*\.data\/data\/lib(64)?\/python\d+\.zip/,/^[^/]*\.data\/data\/lib(64)?\/python3\.\d+t?\/(?!(site|dist)-packages\/)/],
PATH_FILE=/^[^/]*\.(pth|start)$/,STARTUP_MODULE=/^(__pycache__\/)?(sitecustomize|usercustomize|_virtualenv)(\/(__pycache__\/)?__init__)?(\.[\w-]+)*\.(pyw?|pyc|so|pyd)$/;
function storedPaths({path}){let asWritten=import_node_path30.posix.normalize(path.replaceAll("\\","/")).replace(/^\//,"").toLowerCase(),onWindows=asWritten.split(
"/").map(name=>name.replace(/:.*/s,"").replace(/(?<=[^. ])[. ]+$/,""));return unique([asWritten,onWindows.join("/")])}var textOf=bytes=>new TextDecoder().decode(
bytes);async function readSome(files){let read=[];for(let file of uniqueBy(files,({member})=>member)){let isWithinLimits=read.length<LIMITS.startupFiles&&file.member.
size<=LIMITS.startupFileBytes;read.push({...file,bytes:isWithinLimits?await file.member.read():void 0})}return read}function codeInPathFile({path,bytes}){let linesThatRun=path.
endsWith(".pth")?importLines:entryPointLines;return bytes&&linesThatRun(textOf(bytes)).join(`
`)}function codeInImportedFile({path,bytes}){return!bytes||!path.endsWith(".py")||bytes.includes("coding")||bytes.includes(0)?bytes:textOf(bytes).split(/[\r\n]/).
every(line=>/^\s*(#|$)/.test(line))?"":bytes}function startupFile({member},code){if(code===void 0)return[{path:member.path,digest:void 0,excerpt:void 0}];if(code.
length===0)return[];let isText=typeof code=="string"||!code.includes(0);return[{path:member.path,digest:(0,import_node_crypto5.createHash)("sha256").update(code).
digest("hex"),excerpt:isText?code.toString().trim().slice(0,EXCERPT_LENGTH):void 0}]}function importedFiles(files,lines,areAllKnown){let folders=new Set([".",...lines.
flatMap(({target})=>target??[])]),possibleZips=new Set([...folders].flatMap(ancestorsOf)),unknown2=lines.filter(({target})=>target===void 0),namesInUnknown=new Set(
unknown2.flatMap(({text})=>text.trim().toLowerCase().split(/[/\\]/))),isOnPath=folder=>!areAllKnown||unknown2.length>0||folders.has(folder),isStartupModule=path=>{
let names=path.split("/");return[1,2,3].some(depth=>STARTUP_MODULE.test(names.slice(-depth).join("/"))&&isOnPath(names.slice(0,-depth).join("/")||"."))};return files.
filter(({path})=>possibleZips.has(path)||namesInUnknown.has(import_node_path30.posix.basename(path))||/customize|_virtualenv/.test(path)&&isStartupModule(path))}
async function findStartupFiles(members){let stored=members.filter(({path})=>!path.endsWith("/")).flatMap(member=>storedPaths(member).map(path=>({member,path}))),
files=stored.map(({member,path})=>({member,path:path.replace(SITE_FOLDER,"")})),pathFiles=await readSome(files.filter(({path})=>PATH_FILE.test(path))),withLines2=pathFiles.
map(file=>({file,lines:file.path.endsWith(".pth")?pathLines(textOf(file.bytes)):[]})),lines=withLines2.flatMap(each=>each.lines),areFew=lines.length<=LIMITS.pathLines,
areAllKnown=areFew&&pathFiles.every(({bytes})=>bytes),imported=await readSome([...importedFiles(files,areFew?lines:[],areAllKnown),...stored.filter(({path})=>INTERPRETER_FILES.
some(pattern=>pattern.test(path)))]),outwardLines=withLines2.flatMap(({file,lines:own})=>{if(!areFew)return startupFile(file,void 0);let outward=own.filter(({target})=>target===
void 0);return startupFile(file,outward.map(({text})=>text).join(`
`))});return[...pathFiles.flatMap(file=>startupFile(file,codeInPathFile(file))),...outwardLines,...imported.flatMap(file=>startupFile(file,codeInImportedFile(file)))]}async function readMembers(members,isWanted2){let texts=new Map;for(let member of members.filter(({path})=>isWanted2(path)))checkMemberCount(members.length,LIMITS.
archiveMembers),checkMetadataCount(texts.size+1),texts.set(member.path,(await member.read()).toString());return texts}async function readMetadataMembers(members,name){
return[...(await readMembers(members,path=>{let stem=/^([^/]+)\.dist-info\/METADATA$/.exec(path)?.[1];return stem!==void 0&&`${normalizeName(stem)}-`.startsWith(
`${name}-`)})).values()]}async function inspectWheel(location,project2){try{let{listRemoteZip}=await import("./registry-zip.js"),zip=await listRemoteZip(
location);return{startupFiles:await findStartupFiles(zip.members),ambiguity:whyAmbiguous2(zip),metadata:project2?await readMetadataMembers(zip.members,project2):
[]}}catch(error){return asGap(error)}}async function fetchSidecar(http,index,file){let url=file.url.replace(/(\?|$)/,".metadata$1"),result=await http.request({url,login:index.login,maxBytes:LIMITS.metadataBytes,
read:readAll});if(isGap(result)){if(result.response&&!isTransient(result))return;throw new InputError(result)}let promised=sha256Of({hashes:file.metadata??[]});
if(promised&&promised!==(0,import_node_crypto6.createHash)("sha256").update(result.value).digest("hex"))throw new InputError("the metadata file does not have th\
e hash that the index states");return result.value.toString()}async function fetchMetadataBeside(http,index,url,wheel){try{let text=await fetchSidecar(http,index,
{url,metadata:[]})??"",[name="",version2=""]=["name","version"].map(key=>parseHeaders(text).get(key)?.[0]);return normalizeName(name)===wheel.name&&parseVersion(
version2)?.key===wheel.version.key?parseMetadata(text):void 0}catch(error){return void asGap(error)}}function published(parse2){try{return parse2()}catch(error){
throw new InputError({...asGap(error),retry:"never"})}}function isComplete(info){let headers=parseHeaders(info),[major=0,minor=0]=(headers.get("metadata-version")?.[0]??
"").split(".").map(Number),isDynamic=headers.get("dynamic")?.some(field=>field.toLowerCase()==="requires-dist");return(major>2||major===2&&minor>=2)&&!isDynamic}
function memberEnding(members,ending){return[...members].sort(([a],[b])=>a.split("/").length-b.split("/").length).find(([path])=>path.endsWith(ending))?.[1]}function hasToldDependencies(members){
let info=memberEnding(members,"PKG-INFO");return info!==void 0&&(isComplete(info)||parseHeaders(info).has("requires-dist")||members.size>1)}function declaredInSdist(members){
let[info="",requiresTxt]=["PKG-INFO","requires.txt"].map(ending=>memberEnding(members,ending)),metadata={...parseMetadata(info),isMinimum:!isComplete(info)};return metadata.
requires.length>0||!metadata.isMinimum?metadata:requiresTxt===void 0?void 0:{...metadata,requires:parseRequiresTxt(requiresTxt)}}function declaredInWheel([text,
second]){if(text===void 0||second!==void 0)throw new InputError({code:"not-one-metadata-file",message:"the wheel does not have exactly one METADATA file"});return parseMetadata(
text)}async function readWheelMetadata(name,bytes){let{listZipInMemory}=await import("./registry-zip.js");return declaredInWheel(await readMetadataMembers(
await listZipInMemory(bytes),name))}async function readSdistMembers(location,name,filename){let isWanted2=path=>/^(\.\/)?[^/]+\/PKG-INFO$/.test(path)||normalizeName(
/([^/]+)\.egg-info\/requires\.txt$/.exec(path)?.[1]??"")===name;if(/\.zip$/i.test(filename)){let{listRemoteZip}=await import("./registry-zip.js");return readMembers(
(await listRemoteZip(location)).members,isWanted2)}if(/\.(tar\.gz|tgz|tar)$/i.test(filename))return(await import("./registry-tar.js")).readTarMembers(location,
isWanted2,hasToldDependencies)}async function readMetadata(http,index,name,file,readWheel){let isWheel2=file.name.endsWith(".whl"),sidecar=isWheel2&&file.metadata?
await fetchSidecar(http,index,file):void 0;if(sidecar!==void 0){if(!parseHeaders(sidecar).has("name"))throw new InputError("the metadata file that the index ser\
ves has no `Name` field");return published(()=>parseMetadata(sidecar))}if(isWheel2){let contents=await readWheel();if(isGap(contents))throw new InputError(contents);
return published(()=>declaredInWheel(contents.metadata))}let members=await readSdistMembers({http,url:file.url,login:index.login,size:file.size},name,file.name);
return members&&published(()=>declaredInSdist(members))}function fetchMetadata(http,index,name,file,readWheel){return readMetadata(http,index,name,file,readWheel).
catch(error=>{let cause=asGap(error),message=`the metadata of ${quote(file.name)} could not be read: ${cause.message}`;return{...causedBy(cause,{code:"metadata-\
unreadable",values:[file.name],message}),origin:originOf(file.url)}})}var Strings=nullish(array(string()),[]),ReleaseJson=object({info:fallback(object({requires_dist:fallback(optional(array(string())),void 0),release_url:fallback(
optional(string()),void 0)}),{}),urls:array(object({filename:string(),digests:nullish(record(string(),nullish(string())),{})})),vulnerabilities:nullish(array(object(
{id:string(),aliases:Strings,summary:nullish(string()),details:nullish(string()),fixed_in:Strings,withdrawn:nullish(unknown())})))});function parseRelease(text){
let{info,urls,vulnerabilities}=parseJson(ReleaseJson,text),current=vulnerabilities?.filter(({withdrawn})=>!withdrawn);return{hashes:new Map(urls.map(({filename,
digests})=>[filename,hashesOf(digests)])),pageUrl:info.release_url,requires:info.requires_dist,advisories:current&&mergeAliases(current.map(each=>({ids:[each.id,
...each.aliases],summary:summaryOf(each),fixedIn:each.fixed_in})))}}var ACCEPT="application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.2, text/html;q=0.01",SNIFFED_BYTES=1024;function textOf2(bytes,{isFramed}){
let text=bytes.toString().replace(/^\ufeff/,"");if(isFramed)return text;if(!(/<(html|body)\b/i.test(text)?/<\/(html|body)>/i.test(text):text.trimEnd().endsWith(
">")))throw new Error("the response was cut off");return text}async function readPage(answer,project2){let{url}=answer,body=await answer.whole();return{.../^\s*\{/.
test(body.bytes.toString("utf8",0,SNIFFED_BYTES))?parseJsonPage(body,url):await parseHtmlPage(textOf2(body.bytes,answer),url,project2),url}}function pageUrl(index,path){
let url=new URL(index.url);return index.flat||(url.pathname=`${url.pathname.replace(/\/$/,"")}/${path}`),url}var isLoginRefusal=({response})=>response?.status===
401||response?.status===403;function withLoginHint(refusal,{login}){let whatIsSet=login?"a user name is set for this index, but no password":"no credentials are\
 set for this index",problem=login?.hasPassword?{code:"login-refused",message:`${refusal.message} (the credentials were refused)`}:{code:"login-missing",message:`${refusal.
message} (${whatIsSet})`};return causedBy(refusal,problem)}var Registry=class{http;pages=new Map;listings=new Map;roots=new Map;releases=new Map;metadataByUrl=new Map;metadataWithoutPage=new Map;wheels=new Map;downloads=new Map;constructor(http){
this.http=http}fetchPage(index,url,name){return this.http.request({url,login:index.login,headers:{accept:index.flat?"text/html":ACCEPT},maxBytes:LIMITS.responseBytes,
read:answer=>readPage(answer,index.flat?void 0:name)})}async isLeftOutOfRoot(index,name){if(index.login||index.isDefault)return!1;let url=pageUrl(index,"").href,
root=await cached(this.roots,index.key,()=>this.http.request({url,login:void 0,headers:{accept:"text/html"},maxBytes:LIMITS.responseBytes,read:async answer=>answer.
url===url?parseRootPage(textOf2(await readAll(answer),answer),url):new Set}));return!isGap(root)&&root.value.size>0&&!root.value.has(name)}async meansNoProject(index,name,{
response}){if(index.flat||!response)return!1;let{status,url}=response;if(status===403)return this.isLeftOutOfRoot(index,name);let isAboutProject=urlLocation(url).
split("/").map(normalizeName).includes(name);return(status===404||status===410)&&isAboutProject}listing(index,name){return cached(this.listings,`${index.key} ${index.
flat} ${name}`,async()=>{let url=pageUrl(index,`${name}/`),result=await cached(this.pages,url.href,()=>this.fetchPage(index,url.href,name));if(isGap(result))return await this.
meansNoProject(index,name,result)?void 0:isLoginRefusal(result)?withLoginHint(result,index):result;let{url:final,...page}=result.value,files=index.flat?page.files.
filter(file=>parseFilename(file.name,name)?.name===name):page.files;if(!(index.flat&&files.length===0))return{...page,files,index,project:name,redirectedTo:originOf(
final)===url.origin?void 0:originOf(final)}})}releaseAnswer(index,name,version2){return cached(this.releases,`${index.key} ${name} ${version2}`,async()=>{let root=/^(.*)\/simple$/.
exec(indexKey(index.url))?.[1];if(root===void 0||index.flat)return;let result=await this.http.request({url:`${root}/pypi/${name}/${encodeURIComponent(version2)}\
/json`,login:index.login,headers:{accept:"application/json"},maxBytes:LIMITS.responseBytes,read:async answer=>parseRelease(await readJsonText(answer))});return isGap(
result)?result:result.value})}async release(index,name,version2){let answer=await this.releaseAnswer(index,name,version2);return isGap(answer)&&!isTransient(answer)?
void 0:answer}metadata(index,name,file){return cached(this.metadataByUrl,file.url,async()=>await this.metadataWithoutPage.get(file.url)??fetchMetadata(this.http,
index,name,file,()=>this.wheel(index,name,file,!0)))}metadataBeside(index,url,wheel){return cached(this.metadataWithoutPage,url,()=>fetchMetadataBeside(this.http,
index,url,wheel))}wheel(index,name,file,wantsMetadata=file.metadata===void 0){let location={http:this.http,url:file.url,login:index.login,size:file.size};return cached(
this.wheels,`${file.url} ${wantsMetadata}`,()=>inspectWheel(location,wantsMetadata?name:void 0))}download(index,file,algorithms){return cached(this.downloads,`${file.
url} ${algorithms}`,()=>download(this.http,index.login,file,algorithms))}};var listingsOf=supply=>supply?.kind==="answered"?supply.listings:[];function liesOnMirror(files,mirror,upstream){let[origin,...others]=originsOf(files);return mirror.
family===upstream.key&&others.length===0&&origin===originOf(mirror.url)&&origin!==originOf(upstream.url)}var IndexSearch=class{registry;indexes;name;entry;order;publicTarget;asked=[];listings=[];owners=new Set;matches=[];copies=[];failure;mayBePrivate;constructor(registry,indexes,name,entry){
this.registry=registry,this.indexes=indexes,this.name=name,this.entry=entry;let files=entry?.files??[];this.order=entry?.index===void 0?indexes.searchOrder(name,
files):indexes.familyMembers(entry.index);let pointedAt=this.order.filter(index=>indexes.pointsAt(index,files));this.publicTarget=pointedAt.find(index=>indexes.
isPublic(index)),this.mayBePrivate=pointedAt.some(({isPrivate})=>isPrivate)}async run(){let named2=this.entry?.index;if(named2!==void 0&&this.order.length===0)return{
kind:"untrusted",index:indexKey(named2)};for(let index of this.order){if(this.matches.length>0){await this.askForRest(index);continue}if(this.wouldLeakName(index))
break;if(this.isShutOutByOwner(index))return this.bypass();let listing=await this.ask(index);if(listing){if(this.isNewlyPublic(listing))return this.bypass();this.
isPlaceholder(listing)||(this.copiesPublicPage(listing)?this.copies.push(listing):this.supplies(listing)?this.matches.push(listing):this.passOver(listing))}}return this.
matches.length===0&&this.matches.push(...this.copies.filter(copy=>this.supplies(copy))),this.matches.length===0?this.noMatch():{kind:"answered",listings:[...this.
matches,...this.listings],asked:this.asked,isMatch:!0}}passOver(listing){this.listings.push(listing),this.owners.add(this.ownershipOf(listing))}async askForRest(index){
let{entry,indexes,matches}=this;if(!entry||entry.index!==void 0)return;let unplacedIn=each=>each.files.filter(file=>matches.every(match=>!listsSome(match,{...each,
files:[file]}))),rest=unplacedIn(entry),isOwned=!indexes.areMerged&&matches.some(each=>this.isOwner(each.index));if(rest.length===0||isOwned)return;let isPointedAt=indexes.
pointsAt(index,rest),olds=indexes.baseEntriesOf(this.name).map(old=>({...old,files:unplacedIn(old)})),hasBareHashes=each=>each.files.some(({url})=>url===void 0),
witnesses=hasBareHashes(entry)?olds.filter(hasBareHashes):[],listing=isPointedAt||witnesses.length>0?await this.ask(index):void 0;!listing||!(isPointedAt||witnesses.
some(old=>listsSome(listing,old)))||listsSome(listing,{...entry,files:rest},!0)&&matches.push(listing)}isOwner(index){return index.isPrivate||this.indexes.boundTo(
this.name).map(indexKey).includes(index.key)}wouldLeakName(index){return this.indexes.isPublic(index)&&this.mayBePrivate&&!this.publicTarget&&this.entry?.index===
void 0}isShutOutByOwner(index){return this.indexes.isPublic(index)&&this.owners.has("firm")}async ask(index){if(this.listings.some(each=>liesOnMirror(this.entry?.
files??[],each.index,index)))return;this.asked.push(index);let listing=await this.registry.listing(index,this.name);if(!isGap(listing))return listing;this.failure??=
listing;let isDispensable=this.entry!==void 0&&this.indexes.isDispensable(index,this.entry);this.mayBePrivate||=!this.indexes.isPublic(index)&&!isDispensable}isNewlyPublic(listing){
return this.indexes.isPublic(listing.index)&&this.owners.has("unless-the-base-was-public")&&!this.indexes.baseEntriesOf(this.name).some(old=>listsSome(listing,old))}isPlaceholder({
files,status,index}){return files.length===0&&status!=="quarantined"&&index!==this.order.at(-1)}copiesPublicPage(listing){let{entry,indexes,publicTarget}=this;return!entry||
entry.index!==void 0||!publicTarget||indexes.isPublic(listing.index)?!1:isHostOf(listing,entry)&&!indexes.pointsAt(listing.index,entry.files)}supplies(listing){
let canAskUpstream=this.order.slice(this.order.indexOf(listing.index)+1).some(next=>next.family===listing.index.family&&next.isConfigured);return!this.entry||listsSome(
listing,this.entry,canAskUpstream)}ownershipOf(listing){let{indexes,entry}=this,{index}=listing;if(!entry||entry.index!==void 0||!this.isOwner(index)||listing.redirectedTo||
index.key!==index.family||indexes.isPublic(index)||this.publicTarget&&hasCopy(listing,entry))return"none";if(!this.publicTarget&&isHostOf(listing,entry))return"\
firm";let isFromElsewhere=old=>old.index===void 0?!listsSome(listing,old):indexes.familyOf(old.index)!==index.family;return indexes.baseEntriesOf(entry.name).some(
isFromElsewhere)?"unless-the-base-was-public":"firm"}bypass(){return{kind:"answered",listings:this.listings,asked:this.asked,isMatch:!1,bypassed:this.publicTarget}}noMatch(){
let{listings,asked}=this,needsDefault=this.entry?.index===void 0&&listings.length===0,gap=this.failure??(needsDefault?this.indexes.missingDefault:void 0);return gap?
{kind:"unavailable",gap}:{kind:"answered",listings,asked,isMatch:!1}}},Suppliers=class{indexes;registry;supplies=new Map;hosts=new Map;constructor(registry,indexes){
this.registry=registry,this.indexes=indexes}ofEntry(entry){return cached(this.supplies,entry,async()=>this.unlessShadowed(entry.name,await this.find(entry.name,
entry)))}indexKeeping(url,entry){let{indexes}=this,origin=originOf(url);return cached(this.hosts,`${entry.index} ${origin}`,async()=>{let candidates=entry.index===
void 0?indexes.all:indexes.familyMembers(entry.index),[own,second]=candidates.filter(index=>originOf(index.url)===origin);if(own&&!second&&indexes.familyMembers(
own.url)[0]===own)return own;let[listing]=listingsOf(await this.ofEntry(entry));return listing&&listedUnder(listing,urlFilename(url)).some(file=>file.url===url&&
file.metadata)?listing.index:void 0})}ofName(name){return cached(this.supplies,name,()=>this.find(name,void 0))}find(name,entry){return new IndexSearch(this.registry,
this.indexes,name,entry).run()}async unlessShadowed(name,supply){let{registry,indexes}=this,[chosen]=supply.kind==="answered"&&supply.isMatch?supply.listings:[];
if(!chosen||!indexes.isPublic(chosen.index)||indexes.baseEntriesOf(name).length>0||indexes.boundTo(name).some(url=>indexes.familyOf(url)===chosen.index.family))
return supply;let asked=indexes.all.filter(index=>index.isSearched&&!indexes.isPublic(index)),doubt;for(let listing of await Promise.all(asked.map(index=>registry.
listing(index,name))))if(isGap(listing)&&!isLoginRefusal(listing)&&(doubt??=listing),!(!listing||isGap(listing)||listing.redirectedTo||listing.files.length===0)&&
!sharesFiles(listing,chosen))return{kind:"answered",listings:[listing],asked,isMatch:!1,bypassed:chosen.index};return supply.kind==="answered"&&doubt?{...supply,
doubt}:supply}};var describeWaiver=waiver=>`The waiver of ${quote(waiver.rule)} for ${quote([waiver.package,waiver.version,waiver.advisory,waiver.index].filter(Boolean).join(" "))}`,
sourceOf=({source:source2,entry})=>source2??(entry&&directLocation(entry)||void 0),fingerprintOfFiles=({entry})=>entry?.files.length?idFrom(contentsOf(entry.files)):
void 0,fingerprintOf=observation=>observation.place===void 0?fingerprintOfFiles(observation):idFrom([fingerprintOfFiles(observation),observation.place]);function waiverText(observation){
let{rule,entry}=observation,isDirect=entry!==void 0&&directLocation(entry)!=="",fields={rule:rule.id,package:packageOf(observation),version:versionOf(observation),
advisory:observation.advisories?.[0],source:sourceOf(observation),content:rule.isAboutContent||isDirect||observation.place!==void 0?fingerprintOf(observation):void 0,
reason:"Explain why this is acceptable"},rows=Object.entries(fields).flatMap(([key,value])=>value?`${key} = ${JSON.stringify(value)}`:[]);return fields.package&&
["[[waiver]]",...rows].join(`
`)}function hasUnconfirmedSource({entry},evidence){if(!entry||!evidence?.hasBase||directLocation(entry)==="")return!1;let wasThere2=evidence.predecessor?.entries.
some(old=>old.name===entry.name&&directLocation(old)===directLocation(entry)),isUnconfirmed=drift2=>drift2.entry===entry&&(drift2.kind==="source"||drift2.kind===
"extraneous");return!wasThere2&&(evidence.relock?.drifts.some(isUnconfirmed)??!1)}function isFromIndex({entry},key,waiver,evidence){if(!entry||directLocation(entry)!==
"")return!1;let supply=evidence?.entries.find(about=>about.entry===entry)?.supply;if((entry.index===void 0?listingsOf(supply)[0]?.index.key:indexKey(entry.index))!==
key)return!1;let ofBase=(evidence?.predecessor?.entries??[]).filter(({index})=>index!==void 0&&indexKey(index)===key),known2=new Set([...originsOf([{url:key},{url:waiver.
source},...ofBase.flatMap(({files})=>files)]),...listingsOf(supply).flatMap(({files})=>[...originsOf(files)])]);return!evidence?.hasBase||[...originsOf(entry.files)].
every(origin=>known2.has(origin))}function isFromSource(observation,waiver,evidence){if(waiver.source===void 0)return!hasUnconfirmedSource(observation,evidence);
let{entry}=observation,places=[sourceOf(observation),entry?.source&&sourceLocation(entry.source)];return waiver.index!==void 0||places.some(place=>place!==void 0&&
redact(place)===redact(waiver.source??""))}function applies(waiver,observation,evidence){let versionKey=text=>parseVersion(text??"")?.key??text;return waiver.rule===
observation.rule.id&&(waiver.package===void 0||normalizeName(waiver.package)===packageOf(observation))&&(waiver.version===void 0||versionKey(waiver.version)===versionKey(
versionOf(observation)))&&(waiver.index===void 0||isFromIndex(observation,indexKey(waiver.index),waiver,evidence))&&(waiver.advisory===void 0||(observation.advisories?.
includes(waiver.advisory)??!1))&&(waiver.content===void 0||[fingerprintOf(observation),fingerprintOfFiles(observation)].includes(waiver.content))&&isFromSource(
observation,waiver,evidence)}var Waivers=class{expired;current;used=new Set;constructor(policy,now){let today=new Date(now*1e3).toISOString().slice(0,10);this.current=
policy.waiver.filter(({expires=today})=>expires>=today),this.expired=policy.waiver.filter(waiver=>!this.current.includes(waiver))}covering(observation,evidence){
let waiver=this.current.find(each=>applies(each,observation,evidence));return waiver&&this.used.add(waiver),waiver}unused(unchecked){let wasTried=waiver=>waiver.
package?!unchecked.has(normalizeName(waiver.package)):unchecked.size===0;return this.current.filter(waiver=>!this.used.has(waiver)&&wasTried(waiver))}};var INHERITED=" The base branch already had this problem.";function levelUnder(policy,observation){let{rule,isExemptFromPreset,severity}=observation,level=levelOf(
policy,{...rule,level:observation.level??rule.level,isStrict:rule.isStrict&&!isExemptFromPreset});return level!=="off"&&failsOnSeverity(policy,severity)?"error":
level}function isForFix({fixing},{lock,relock:relock2,origin}){return origin==="wheel"||!canBeFixed(lock)?!1:fixing==="files"||fixing==="pins"&&relock2?.certainty!==
"unknown"}function weigh(observation,evidence,{policy,waivers,all}){let{rule}=observation,level=levelUnder(policy,observation);if(level==="off")return[];let waiver=waivers.
covering(observation,evidence),excuse=waiver?` Waived: ${quote(waiver.reason)}.`:observation.isInherited&&!all?INHERITED:"",excusedLevel=excuse===INHERITED&&rule.
warnsIfInherited&&level!=="note"?"warning":"note",isFixable=!excuse&&!observation.isLeftByFix&&evidence!==void 0&&isForFix(rule,evidence);return[{...observation,
level:excuse?excusedLevel:level,excuse,isWaived:waiver!==void 0,isFixable,consequences:[]}]}var explainedBy=({rule,explains})=>explains??rule.explains??[];function hides(cause,effect){
if(cause.isWaived||!explainedBy(cause).includes(effect.rule.id))return!1;let isAsSevere=LEVELS.indexOf(cause.level)<=LEVELS.indexOf(effect.level),isSameFile=!cause.
file||cause.file===effect.file,isSameEntry=!cause.rule.isAcceptable||cause.entry===effect.entry;return isAsSevere&&isSameFile&&isSameEntry}function withoutConsequences(observations){
let byPackage=groupBy(observations,packageOf),all=observations.map(cause=>{let candidates=explainedBy(cause).length>0?byPackage.get(packageOf(cause))??[]:[];return{
cause,consequences:candidates.filter(effect=>hides(cause,effect))}}),hidden=new Set(all.flatMap(({consequences})=>consequences));return all.filter(({cause})=>!hidden.
has(cause)).map(({cause,consequences})=>({...cause,consequences}))}function waiversFor(group){let open=group.flatMap(each=>[each,...each.rule.isAcceptable?each.
consequences:[]]).filter(({level,rule})=>level!=="note"&&rule.isAcceptable);return unique(open.flatMap(each=>waiverText(each)??[])).join(`

`)||void 0}function idOf2([first,...rest]){let others=first.rule.isAcceptable?uniqueBy(rest,({entry,detail})=>entry??detail):[],ids=unique([first,...others].map(
findingId));return ids.length>1?idFrom(ids.sort()):findingId(first)}function forPolicyFile(text,policyFile){let prefix=policyFile.endsWith("pyproject.toml")?"to\
ol.pylock-audit.":"";return text.replace(/(?<=^|`)\[\[(waiver|lock|index)\]\]/gm,`[[${prefix}$1]]`).replaceAll(THE_POLICY,()=>quote(policyFile))}function toFinding(group,policyFile){
let[first,...rest]=group,{rule,level,excuse,path,line,expected,found,url,fix}=first,others=unique(rest.flatMap(({file})=>file??[])).filter(file=>file!==first.file).
length,more=others>0?` The same goes for ${count(others,"more file")}.`:"",extra2=first.file?[]:unique(rest.filter(({file})=>!file).map(({message})=>message)).filter(
message=>message!==first.message),waiver=first.policyLines??waiversFor(group),finding={id:idOf2(group),rule:rule.id,level,package:packageOf(first),version:versionOf(
first),path,line,at:first.at??first.file?.at??first.entry?.at,message:[first.message,...extra2].join(" ")+more+excuse,advisory:first.advisories?.[0],severity:first.
severity,expected,found,url,fix:forPolicyFile(fix,policyFile),inherited:first.excuse===INHERITED||void 0,waived:first.isWaived||void 0,mendable:first.isFixable||
void 0,waiver:waiver&&forPolicyFile(waiver,policyFile)},cause=first.cause&&rest.every(each=>each.cause===first.cause)?first.cause+excuse:void 0;return{finding,cause,
follows:rest.every(each=>each.follows===first.follows)?first.follows:void 0}}function acceptanceOf(id,{acceptances}){let acceptance=acceptances.find(each=>each.
id===id);return acceptance&&{by:acceptance.by,reason:acceptance.reason}}function withAcceptance(finding,context){let isAcceptable2=context.rules.find(({id})=>id===
finding.rule)?.isAcceptable;if(finding.level==="note"||!isAcceptable2||!context.policy["accept-command"])return finding;let accepted=acceptanceOf(finding.id,context);
return accepted?{...finding,level:"note",waiver:void 0,mendable:void 0,accepted}:{...finding,acceptable:!0}}function judge(observations,context,evidence){let sortKey2=each=>[
packageOf(each),versionOf(each),each.file?.name,each.detail].join("\0"),weighed=[...observations].sort((a,b)=>compareText(sortKey2(a),sortKey2(b))).flatMap(each=>weigh(
each,evidence,context)),kept=withoutConsequences(weighed),findings=[...groupBy(kept,each=>[each.rule.id,packageOf(each),versionOf(each),each.groupKey??each.detail,
each.place,each.path,each.excuse,each.level].join("\0")).values()].map(group=>toFinding(group,context.policyFile)),order=context.rules.map(({id})=>id),rank=({level,
rule})=>LEVELS.indexOf(level)*order.length+order.indexOf(rule);return byCause(findings).map(finding=>withAcceptance(finding,context)).sort((a,b)=>rank(a)-rank(b))}
function observe(rules,run2){return rules.flatMap(rule=>(run2(rule)??[]).map(observation=>({...observation,rule})))}function judgeLock(evidence,context){return judge(
observe(context.rules,rule=>rule.check?.(evidence)),context,evidence)}function judgeRepository(evidence,context){let observations=observe(context.rules,rule=>rule.
checkRepository?.(evidence));return judge(observations,context).map(({at:_,...finding})=>finding)}var MEMBER_TEST=/'([^':]+):([^']*)' (not )?in (extras|dependency_groups)/g;function conditionInWords(condition){return describeCondition(condition).replace(MEMBER_TEST,
(_,member,part,negation,kind)=>`${part?`${member}'s ${kind==="extras"?"extra":"group"} ${part}`:`the member ${member}`} is ${negation??""}installed`)}var bothDiffer=(old,current)=>old!==void 0&&current!==void 0&&old!==current;function fileChange(old,file,isSameFormat){let spelled=({url})=>url&&(isSameFormat?url.
replaceAll("%2B","+"):urlLocation(url));if(isSameFormat?contentText(old)!==contentText(file):conflictingHashes(old.hashes,file.hashes).length>0)return{aspect:"h\
ashes",text:"changed, with a different hash"};let[from,to]=[old.url,file.url].map(url=>url&&originOf(url));return from&&to&&from!==to?{aspect:"host",text:`moved\
 from the host ${quote(from)} to ${quote(to)}`}:(isSameFormat?spelled(old)!==spelled(file)||old.path!==file.path:bothDiffer(spelled(old),spelled(file))||bothDiffer(
old.path,file.path))?{aspect:"URLs",text:"moved to another URL or path"}:bothDiffer(old.size,file.size)?{aspect:"file details",text:"with a different size"}:bothDiffer(
old.uploadTime,file.uploadTime)?{aspect:"file details",text:"with a different upload time"}:void 0}function fileDetails({before,after,base,head}){if(before.length===
after.length&&before.every((entry,at)=>after[at]&&haveIdenticalFiles(entry,after[at])))return[];let[old,current]=[before,after].map(entries=>groupBy(entries.flatMap(
({files})=>files),({name})=>name)),changeOf=name=>{let olds=old?.get(name),files=current?.get(name);if(!olds||!files)return{aspect:"files",text:olds?"removed":"\
added"};let between=(a,b)=>fileChange(a,b,sameFormat(base,head)),added=files.find(file=>olds.every(each=>between(each,file))),removed=olds.find(each=>files.every(
file=>between(each,file)));return added||removed?between(removed??olds[0],added??files[0]):void 0},changes=unique([...current?.keys()??[],...old?.keys()??[]]).sort().
flatMap(name=>{let change=changeOf(name);return change?{...change,name}:[]});return[...groupBy(changes,({text})=>text).values()].map(group=>({aspect:group[0].aspect,
text:`${count(group.length,"file")} ${group[0].text}: ${quoteSome(group.map(({name})=>name),2)}`}))}var sharedRange=({base,head})=>and(base.pythons,head.pythons,
or(base.environments,head.environments));function groupDetails(sides){let{before,after}=sides;if([...before,...after].some(({withoutMain})=>withoutMain===void 0))
return[];let[old=!1,current=!1]=[before,after].map(entries=>or(...entries.map(({withoutMain=!1})=>withoutMain)));if(old===current)return[];let names=uniqueBy([old,
current].flatMap(selectorsIn).filter(({kind})=>kind==="dependency_groups"),({name})=>name).filter(group=>!sameWithin(sharedRange(sides),underSelection(old,[group]),
underSelection(current,[group]))).map(group=>isWholeMember(group)?memberOf(group).member??"":group.name);return names.length>0?[{aspect:"groups",text:`installed\
 differently when selecting only ${quoteSome(names)}`}]:[]}var haveMarkers=({base,head})=>sameFormat(base,head)&&base.markers!=="absent"&&head.markers!=="absent";
function markerDetails(sides,label2=""){let[old=!1,current=!1]=[sides.before,sides.after].map(anywhere);if(!haveMarkers(sides)||sameWithin(sharedRange(sides),old,
current))return[];let[from,to]=[old,current].map(condition=>quote(conditionInWords(condition),160));return[{aspect:"marker",text:`${label2}installed: ${from} \u2192 ${to}`}]}
function valueDetails({before,after,base,head}){return[["source","source",sourceText],["source","installed as",({source:source2})=>installMode(source2)],["extra\
s","extras",({extras=[]})=>unique(extras.map(({name})=>name)).sort().join(", ")],["source","index",({index})=>index&&indexKey(index)],["publisher","attestation \
identities",({identities})=>identities.length>0?canonicalText(identities):""]].flatMap(([aspect,label2,textOf3])=>{let[old,current]=[before,after].map(entries=>unique(
entries.flatMap(entry=>textOf3(entry)||[])).sort().join(", ")),isComparable=sameFormat(base,head)||label2==="source"||old&&current;return old!==current&&isComparable?
{aspect,text:`${label2}: ${old?quote(old):"none"} \u2192 ${current?quote(current):"none"}`}:[]})}function detailsOf(sides){let ofPackage=markerDetails(sides),oldReleases=groupBy(
sides.before,releaseKey),ofReleases=[...groupBy(sides.after,releaseKey)].sort(([a],[b])=>compareText(a,b)).flatMap(([key,after])=>{let before=oldReleases.get(key);
if(!before)return[];let release={...sides,before,after};return[...ofPackage.length===0&&sides.after.length>1?markerDetails(release,`${after[0].version?.text??""}\
 `):[],...fileDetails(release)]}),ofGroups=ofPackage.length===0&&haveMarkers(sides)?groupDetails(sides):[];return[...valueDetails(sides),...ofPackage,...ofGroups,
...ofReleases]}function versionsOf(entries){return[...new Map(entries.flatMap(({version:version2})=>version2?[[version2.key,version2]]:[])).values()].sort(compareVersions)}var EARLIEST_YEAR=1990n;
function startsWithYear({release:[first=0n]},uploaded){if(first>=EARLIEST_YEAR)return!0;if(uploaded!==void 0)return[-31,0,31].some(days=>BigInt(new Date((uploaded+
days*DAY)*1e3).getUTCFullYear()%100)===first)}function stepBetween(old,current,timeOf){let differsAt=at=>(old.release[at]??0n)!==(current.release[at]??0n);return old.
epoch!==current.epoch?"major":differsAt(0)?startsWithYear(current,timeOf(current))===!0&&startsWithYear(old,timeOf(old))!==!1?void 0:"major":differsAt(1)?"minor":
"patch"}function versionChange(from,to,timeOf){let only=(own,other)=>own.filter(({key})=>other.every(each=>each.key!==key)),removed=only(from,to),added=only(to,
from);if(removed.length+added.length===0)return;let old=highestVersion(removed.length>0?removed:from),current=highestVersion(added.length>0?added:to);return!old||
!current?{kind:"modified"}:{kind:compareVersions(current,old)>0?"upgraded":"downgraded",step:stepBetween(old,current,timeOf)}}function recordedParents(lock){let edges=(lock?.
entries??[]).flatMap(({name,edges:edges2})=>edges2.map(edge=>({parent:name,child:edge.name})));return groupBy(edges,({child})=>child)}var summarize=details=>({details:unique(
details.map(({text})=>text)),aspects:unique(details.map(({aspect})=>aspect))}),ENTRY_KEYS=["packages","package","line"];function unreadableEntries(lock,other){let inEntries=each=>(each?.
problems??[]).filter(({rule,at=[]})=>rule==="invalid-lock"&&ENTRY_KEYS.includes(at[0])),keyOf3=problem=>`${problem.package} ${problem.content}`,known2=new Set(inEntries(
other).map(keyOf3));return inEntries(lock).filter(problem=>!known2.has(keyOf3(problem)))}var UNREADABLE={aspect:"unreadable",text:"an entry could not be read, s\
o it was not compared"};function diffLocks(base,head,byIndex){let old=entriesByName(base),current=entriesByName(head),parents=recordedParents(head),unreadableBefore=new Set(
unreadableEntries(base,head).map(problem=>problem.package)),unreadableAfter=new Set(unreadableEntries(head,base).map(problem=>problem.package));return unique([...old.
keys(),...current.keys()]).sort().flatMap(name=>{let before=old.get(name)??[],after=current.get(name)??[],from=versionsOf(before),to=versionsOf(after),recorded=parents.
get(name)?.map(({parent})=>parent),row={package:name,from:from.map(({text})=>text),to:to.map(({text})=>text),via:recorded&&unique(recorded).sort()};if(before.length===
0&&unreadableBefore.has(name)||after.length===0&&unreadableAfter.has(name))return[{...row,kind:"modified",...summarize([UNREADABLE])}];if(after.length===0&&unreadableAfter.
has(void 0))return[];if(!base||before.length===0){let sources=after.filter(({source:source2})=>source2).map(entry=>({aspect:"source",text:`source: ${quote(sourceText(
entry))}`}));return[{...row,kind:"added",...summarize(sources)}]}if(!head||after.length===0)return[{...row,kind:"removed",...summarize([])}];let moved2=versionChange(
from,to,version2=>byIndex?.(name,version2)??[...after,...before].find(entry=>entry.version?.key===version2.key)?.files[0]?.uploadTime),details=detailsOf({before,
after,base,head});return moved2||details.length>0?[{...row,kind:"modified",...moved2,...summarize(details)}]:[]})}var TOKEN2=/"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|#.*|(?:\d{4}-\d\d-\d\d[Tt ]?)?\d\d:\d\d[\d:.]*(?:[+-]\d\d:\d\d)?|(?<![\w.-])\d{4}-\d\d-\d\d(?![\w-]|\s*[=.])|,[ \t]*\}|[{}[\]\n]/g;
function isImpossibleDate(token){let date=/^\d{4}-\d\d-\d\d/.exec(token)?.[0];return date!==void 0&&new Date(`${date}T00:00:00Z`).toJSON()?.slice(0,10)!==date}function findNewerSyntax(text){
let open=[],problems=new Map,note=(offset,rule,message)=>{problems.has(rule)||problems.set(rule,{rule,message,line:lineAt(text,offset)})},newer=(offset,feature)=>note(
offset,"spec-deviation",`The file uses TOML 1.1 (${feature}), which pip rejects.`);for(let{0:token,index}of text.matchAll(TOKEN2))token==="{"||token==="["?open.
push(token):token==="}"||token==="]"?open.pop():token===`
`?open.at(-1)==="{"&&newer(index,"an inline table over several lines"):token.startsWith(",")?(open.pop(),newer(index,"a trailing comma in an inline table")):token.
startsWith('"')?token.includes("\\")&&/\\[xe]/.test(token.replaceAll("\\\\",""))&&newer(index,"a `\\x` or `\\e` escape sequence"):/^\d/.test(token)&&(isImpossibleDate(
token)&&note(index,"invalid-lock",`No installer can read the file: the date ${token.slice(0,10)} does not exist.`),/(^|[Tt ])\d\d:\d\d([+-]|$)/.test(token)&&newer(
index,"a time without seconds"));return[...problems.values()]}var import_node_path31=__toESM(require_node_path(),1);var OTHER_ENDINGS=[/\.(in|toml|cfg|ini|ya?ml)$/i,/\.(py[icwxo]?|ipynb|[cm]?[jt]sx?|map|vue|s?css|sql|sh|[ch]|cc|[ch]pp|rs|go|java)$/i,/\.(mdx?|rst|adoc|html?|pdf|pot?|jsonl?|xml|[ct]sv)$/i,
/\.(png|jpe?g|gif|svg|ico|whl|zip|gz)$/i,/\.(j2|jinja2?|te?mpl(ate)?|tpl|patch|diff|golden|snap)$/i],OTHER_LOCK=/^(yarn|bun|deno|Cargo|composer)\.lock$/;function formatByName(path){
let name=import_node_path31.posix.basename(path);return FORMATS.find(({fileName})=>fileName?.test(name))}function primaryFormatOf(path){let format=formatByName(
path);return format?.isSecondary?void 0:format}var isUnsupportedLock=path=>/^(Pipfile\.lock|pixi\.lock|(.*[.-])?conda-lock\.ya?ml)$/i.test(import_node_path31.posix.
basename(path));function isMisnamedLock(path){return/^pylock\..*\.toml$/i.test(import_node_path31.posix.basename(path))&&!primaryFormatOf(path)}function mayBeLock(path){
return!OTHER_ENDINGS.some(ending=>ending.test(path))&&!OTHER_LOCK.test(import_node_path31.posix.basename(path))&&!isUnsupportedLock(path)}function hasUsualLockName(path){
return mayBeLock(path)&&(USUAL_ENDING.test(path)||SUGGESTIVE_NAME.test(path))}function parseDocument(text){if(text.trim()==="")throw new InputError("the file is empty");try{return parseToml(text)}catch(error){throw/^([\w.-]+(\[[\w,.-]*\])?==\d|-e \S|--index-url )/m.
test(text)&&!/^\[|^lock-version/m.test(text)?new InputError("the file is in requirements.txt format, not TOML",1):error}}function checkCounts(content){for(let[name,
entries]of groupBy(content.entries,entry=>entry.name)){let tooMany=(limit,what)=>new InputError(`the file has more than the limit of ${limit} ${what} for ${quote(
name)}`);if(entries.length>LIMITS.entriesPerName)throw tooMany(LIMITS.entriesPerName,"entries");if(entries.flatMap(({files})=>files).length>LIMITS.filesPerName)
throw tooMany(LIMITS.filesPerName,"files")}}function blankLock(path,format=PYLOCK){return{...EMPTY_CONTENT,path,format:format.name,text:"",header:"",readable:!0,
problems:[]}}var FIXES={"unknown-format-version":"Update pylock-audit, or regenerate the lock in a format version that pylock-audit reads.","rewritten-at-checko\
ut":"Turn that attribute off for the lock, with a line such as `uv.lock -filter -ident`."};function unreadableLock(path,format,cause){let problem={rule:"invalid\
-lock",message:`The lock cannot be read: ${cause.message}.`,fix:FIXES[cause.gap.code],line:cause.line??1};return{...blankLock(path,format),readable:!1,problems:[
problem]}}var MAX_HEADER_LENGTH=65536,leadingComments=text=>text.slice(0,MAX_HEADER_LENGTH).split(/^[^#\n]/m,1)[0]??"";function readShared(path,file,known2){let{
text}=file,possible=known2?[known2]:FORMATS,ofText=possible.filter(each=>"readText"in each).find(each=>known2||each.resembles(text,path));if(ofText){let top2=new Reading(
{},path);return{format:ofText,top:top2,shared:ofText.readText(file,top2)}}let document=parseDocument(text),format=possible.filter(each=>"read"in each).find(each=>known2||
each.resembles(document))??PYLOCK,top=new Reading(document,path);return{format,top,shared:format.read(top)}}function readLock(path,bytes,known2=formatByName(path)){
try{let{text,encoding}=decode(bytes),{format,top,shared}=readShared(path,{text,encoding},known2),isToml="read"in format,content=lockerOf({format:format.name,createdBy:shared.
createdBy}).refine?.(shared)??shared;return checkCounts(content),encoding!=="UTF-8"&&isToml&&top.problems.push({rule:"spec-deviation",message:`The file is encod\
ed as ${encoding}, which some installers reject.`,fix:"Save the file as UTF-8 without a byte-order mark.",line:1}),{...content,path,format:format.name,text,header:leadingComments(
text),readable:!0,problems:[...top.problems,...isToml?findNewerSyntax(text):[]]}}catch(error){if(error instanceof InputError)return unreadableLock(path,known2,error);
throw error}}var import_node_path34=__toESM(require_node_path(),1);var import_node_path33=__toESM(require_node_path(),1);var import_node_path32=__toESM(require_node_path(),1),TOKEN3=/(?<=^|\/)\*{2,}(?:\/|$)|\*+|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\\?./gs,SET_ITEM=/\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gs,
CLASSES={alnum:/[a-z\d]/i,alpha:/[a-z]/i,blank:/[ \t]/,cntrl:new RegExp("\\p{Cc}","u"),digit:/\d/,graph:/[!-~]/,lower:/[a-z]/,print:/[ -~]/,punct:/[!-/:-@[-`{-~]/,
space:/[ \t-\r]/,upper:/[A-Z]/,xdigit:/[a-f\d]/i};function isInSet(set,character){let isNegated=/^\[[!^]/.test(set);return[...set.slice(isNegated?2:1,-1).matchAll(
SET_ITEM)].some(([,name,first="",last=first])=>name===void 0?character===first||first<=character&&character<=last:Object.hasOwn(CLASSES,name)&&CLASSES[name]?.test(
character))!==isNegated}function tokenOf({0:text,index,input}){let isWholeName=(index===0||input[index-1]==="/")&&(text.endsWith("/")||index+text.length===input.
length);return text.startsWith("**")&&isWholeName?{kind:text.endsWith("/")?"folders":"rest"}:text.startsWith("*")?{kind:"name"}:text==="?"?{kind:"one",accepts:character=>character!==
"/"}:text.length>2?{kind:"one",accepts:character=>character!=="/"&&isInSet(text,character)}:{kind:"one",accepts:character=>character===text.at(-1)}}function advance(token,path,starts){
if(token.kind==="one")return starts.filter(at=>at<path.length&&token.accepts(path.charAt(at))).map(at=>at+1);let isStart=new Set(starts),ends=[],isOpen=!1;for(let at=0;at<=
path.length;at++){let followsSlash=path[at-1]==="/";token.kind==="name"&&followsSlash&&(isOpen=!1),(isOpen&&(token.kind!=="folders"||followsSlash)||isStart.has(
at))&&ends.push(at),isOpen||=isStart.has(at)}return ends}function matchesPattern(pattern,path,ignoresCase){let subject=pattern.includes("/")?path:import_node_path32.posix.
basename(path),inEitherCase=token=>token.kind==="one"&&ignoresCase?{kind:"one",accepts:each=>token.accepts(each.toLowerCase())||token.accepts(each.toUpperCase())}:
token,[,literal2="",rest=""]=/^\/?([^*?[\\]*)(.*)$/s.exec(pattern)??[],positions=[0];for(let part of[literal2,rest])for(let match of part.matchAll(TOKEN3))if(positions=
advance(inEitherCase(tokenOf(match)),subject,positions),positions.length===0)return!1;return positions.includes(subject.length)}var FILE_NAME=".gitattributes",LINE=/^[ \t\r]*("(?:\\.|[^"\\])*"|[^ \t\r]+)(.*)$/s,PLAIN_PATTERN=/^(?!.*\*\*)[\w.*/-]+$/,PLAIN_ATTRIBUTE=/^[-!]?(?!builtin_)\w[\w.-]*(=[\w.-]+)?$/,
MAX_LINE_LENGTH=2048,MACRO_PREFIX="[attr]",ESCAPES={a:"\x07",b:"\b",f:"\f",n:`
`,r:"\r",t:"	",v:"\v"};function unquoted(pattern){if(!/^".*"$/s.test(pattern))return pattern;let unescaped=(_,code)=>code.length===3?String.fromCharCode(Number.
parseInt(code,8)):ESCAPES[code]??code;return pattern.slice(1,-1).replace(/\\([0-3][0-7]{2}|.)/gs,unescaped)}var untilNul=text=>text.split("\0",1)[0]??"";function parseLines(bytes){
let text=Buffer.from(bytes).toString("latin1"),isPlainFile=!/^\xef\xbb\xbf|\0/.test(text);return text.replace(/^\xef\xbb\xbf/,"").split(`
`).flatMap(row=>{let[,pattern="#",rest=""]=LINE.exec(untilNul(row))??[];if(pattern.startsWith("#"))return[];let attributes=rest.split(/[ \t\r]+/).filter(Boolean),
hasPlainWords=PLAIN_PATTERN.test(pattern)&&attributes.every(each=>PLAIN_ATTRIBUTE.test(each)),isPlain=isPlainFile&&row.length<MAX_LINE_LENGTH&&hasPlainWords;return{
pattern:untilNul(unquoted(pattern)),attributes,isPlain}})}var nameOf=attribute=>attribute.replace(/^[-!]|=.*/gs,""),turnsOff=attribute=>/^[-!]/.test(attribute);
function withMacros(attributes,macros){let reached=new Set(attributes.filter(each=>!turnsOff(each))),fromMacros=new Set;for(let attribute of reached)for(let inner of macros.
get(nameOf(attribute))??[])reached.add(inner),fromMacros.add(inner);return[...attributes,...fromMacros]}function rewritingNames(content){let ident=content.includes(
"$Id")?["ident"]:[],exportSubst=content.includes("$Format:")?["export-subst"]:[];return["working-tree-encoding","filter",...ident,...exportSubst]}var isHarmlessEncoding=attribute=>/^working-tree-encoding=utf-?(8|16|16[bl]e-bom)$/i.
test(attribute),attributeFiles=new WeakMap;function attributeFilesFor(snapshot,path){let all=cached(attributeFiles,snapshot,()=>{let paths=[...snapshot.entries.
keys()].filter(each=>/(^|\/)\.gitattributes$/i.test(each));return new Map(paths.map(each=>[each,once(()=>readAttributeFile(snapshot,each))]))}),inFolder=folder=>[
...all].filter(([each])=>import_node_path33.posix.dirname(each).toLowerCase()===folder.toLowerCase()).map(([,read])=>read());return Promise.all(ancestorsOf(import_node_path33.posix.
dirname(path)).reverse().flatMap(inFolder))}async function readAttributeFile(snapshot,path){let entry=snapshot.entries.get(path),bytes=entry?.kind==="file"?await inFile(
path,()=>loadBounded(snapshot,path,entry)):new Uint8Array;return{path,lines:parseLines(bytes)}}function macrosIn(files){let definitions=files.flatMap(({lines})=>lines).
filter(({pattern})=>pattern.startsWith(MACRO_PREFIX)),byName=groupBy(definitions,({pattern})=>pattern.slice(MACRO_PREFIX.length));return new Map([...byName].map(
([name,lines])=>[name,lines.flatMap(({attributes})=>attributes.filter(each=>!turnsOff(each)))]))}function linesMatching(file,path){let prefix=file.path.slice(0,
-FILE_NAME.length),relative2=Buffer.from(path.slice(prefix.length)).toString("latin1"),isAlwaysRead=file.path.endsWith(FILE_NAME)&&path.startsWith(prefix);return file.
lines.filter(({pattern})=>matchesPattern(pattern,relative2,!0)).map(line=>({...line,isPlain:line.isPlain&&isAlwaysRead&&matchesPattern(line.pattern,relative2,!1)}))}
async function findRewrite(snapshot,path,content){let files=await attributeFilesFor(snapshot,path);if(files.length===0)return;let macros=macrosIn(files),inForce=new Map;
for(let file of files)for(let{attributes,isPlain}of linesMatching(file,path))for(let attribute of withMacros(attributes,macros))!turnsOff(attribute)&&!isHarmlessEncoding(
attribute)?inForce.set(nameOf(attribute),{attribute,path:file.path}):isPlain&&attributes.includes(attribute)&&inForce.delete(nameOf(attribute));return rewritingNames(
Buffer.from(content)).flatMap(name=>inForce.get(name)??[])[0]}function lockPaths(snapshot){return[...snapshot.entries.keys()].filter(path=>primaryFormatOf(path)).sort()}function lockPathsBeside(snapshot,path){return lockPaths(
snapshot).filter(each=>import_node_path34.posix.dirname(each)===import_node_path34.posix.dirname(path))}async function withRepositoryIds(lock,snapshot){let isUnhashed=({
hashes,path})=>hashes.length===0&&path!==void 0,identify=async file=>isUnhashed(file)?{...file,blob:await new TrackedFiles(snapshot).blobAt(file.path??"")}:file,
entries=lock.entries.map(async entry=>{let{source:source2,files}=entry;if(source2?.kind!=="directory")return files.some(isUnhashed)?{...entry,files:await Promise.
all(files.map(identify))}:entry;let submodule=ancestorsOf(source2.location).map(path=>snapshot.entries.get(path)).find(each=>each?.kind==="submodule");return submodule?
{...entry,source:{...source2,commit:submodule.id}}:entry});return{...lock,entries:await Promise.all(entries)}}async function rejectRewriting(snapshot,path,bytes){
let rewrite=await findRewrite(snapshot,path,bytes);if(rewrite)throw new InputError({code:"rewritten-at-checkout",message:`${quote(rewrite.path)} gives it the at\
tribute ${quote(rewrite.attribute)}, with which git rewrites it at checkout`})}async function loadLock(snapshot,path,format=formatByName(path)){let place=ancestorsOf(
path).find(part=>snapshot.entries.has(part)),entry=place===void 0?void 0:snapshot.entries.get(place);if(!(!entry||entry.kind==="file"&&place!==path))try{if(entry.
kind!=="file")throw new InputError(`${place===path?"the file":quote(place??"")} is a ${entry.kind}`);let bytes=await loadBounded(snapshot,path,entry);await rejectRewriting(
snapshot,path,bytes);let lock=readLock(path,bytes,format);return await withRepositoryIds(await format?.complete?.(lock,snapshot)??lock,snapshot)}catch(error){if(error instanceof
InputError)return unreadableLock(path,format,error);throw error}}var import_fastest_levenshtein=__toESM(require_mod(),1);var POLICY_PATH=".github/pylock-audit.toml",KINDS3={Object:"a table",Array:"an array",string:"a string",boolean:"true or false"};function explain(issue,tables){
let keys=(issue.path??[]).map(({key})=>String(key)),place=quote(keys.join(".").replace(/\.(\d+)/g,"[$1]")),last=keys.at(-1)??"";if(issue.type==="strict_object"&&
issue.expected==="never"){let known2=tables[keys.length>1?keys[0]??"":""]??[];return`the key ${place} is unknown; the closest known key is ${quote((0,import_fastest_levenshtein.closest)(
last,known2))}`}if(issue.input===void 0)return`${place} is missing`;if(last==="rule")return`${place} is not a known rule; the closest is ${quote((0,import_fastest_levenshtein.closest)(
String(issue.input),tables.rules??[]))}`;if(issue.kind==="validation")return`${place} ${issue.message}`;let received=typeof issue.input=="object"?KINDS3[Array.isArray(
issue.input)?"Array":"Object"]:quote(issue.received,80);return`${place} must be ${KINDS3[issue.expected??""]??`one of ${issue.expected?.replace(/[()]/g,"").replaceAll(
" |",",")}`}, not ${received}`}function plain(value){return typeof value=="bigint"?Number(value):value instanceof Date?value.toISOString():Array.isArray(value)?
value.map(plain):isTable(value)?Object.fromEntries(Object.entries(value).map(([key,item])=>[key,plain(item)])):value}function validatePolicy(table,rules){optionalTable(
table,"rules");let result=safeParse(policySchema(rules),plain(table));if(result.success)return result.output;throw new InputError(explain(result.issues.find(({expected})=>expected===
"never")??result.issues[0],knownKeys(rules)))}var toolTable=document=>optionalTable(tableAt(document,"tool"),"pylock-audit");function ownTable(text){let document=parseToml(
text);return toolTable(document)??document}async function readPolicyTable(snapshot,path){let files=new TrackedFiles(snapshot),own=await files.parse(path??POLICY_PATH,
ownTable);if(own||path)return own&&{path:path??POLICY_PATH,table:own};let embedded=await files.parse("pyproject.toml",text=>text.includes("pylock-audit")?toolTable(
parseToml(text)):void 0);return embedded&&{path:"pyproject.toml",table:embedded}}async function loadPolicy(trusted,source2,rules){try{let bytes=source2?.bytes;if(bytes)
return await inFile(source2.path,()=>validatePolicy(ownTable(decode(bytes).text),rules));let found=await readPolicyTable(trusted,source2?.path);if(source2&&!found)
throw new InputError(`${quote(source2.path)} is not on the base branch; commit it there, or correct the path`);return await inFile(found?.path??"",()=>validatePolicy(
found?.table??{},rules))}catch(error){throw error instanceof InputError?new UsageError(`The policy cannot be used: ${error.message}`):error}}var keyOf=problem=>[packageOf(problem),problem.groupKey??problem.detail,problem.content].join("\0");function judgeLockProblems(evidence,problemsOf){let{lock,base,
isEdited}=evidence,problems=problemsOf(lock),known2=new Set(base&&problems.length>0&&(lock.readable||!isEdited)?problemsOf(base).map(keyOf):[]),pairs=groupBy(known2.
size>0?evidence.pairs:[],({entry})=>entry.name),isNoWider=problem=>{let ofPackage=pairs.get(packageOf(problem)??"")??[];if(!problem.entry)return ofPackage.every(
pair2=>pair2.isNoWiderThan(pair2.before));let pair=ofPackage.find(({entry})=>entry===problem.entry),isSameVersion=old=>old.version?.key===problem.entry?.version?.
key;return pair?.isNoWiderThan(pair.before.filter(isSameVersion))??!1};return problems.map(problem=>({...problem,fix:problem.fix??regenerateAdvice(evidence),isInherited:known2.
has(keyOf(problem))&&isNoWider(problem)}))}function detailOf({at=[],content}){return JSON.stringify([at.filter(key=>typeof key=="string"),content])}function problemsFromReader(lock,kind){
return lock.problems.filter(({rule})=>rule===kind).map(problem=>({...problem,message:problem.package?`In the entry for ${quote(problem.package)}: ${problem.message}`:
problem.message,detail:detailOf(problem),groupKey:problem.message,cause:problem.cause??(problem.package&&problem.message)}))}function fileProblems(lock,check36){
return lock.entries.flatMap(entry=>entry.files.flatMap(file=>check36(entry,file,lock)))}function aboutFile(entry,file){return{entry,file,content:`${releaseKey(entry)}\
 ${fileKey(file)}`}}function overlappingEntries(lock,entries){return lock.markers==="absent"&&!lock.inventsFiles?[]:entries.flatMap((entry,at)=>entries.slice(0,at).filter(other=>overlaps(
other.condition,entry.condition,lock.pythons,lock.environments,lock.compatible)).map(earlier=>{let where=and(earlier.condition,entry.condition),[first,second]=[
earlier,entry].map(each=>each.version?.text??sourceText(each)),message=`${quote(entry.name)} has two entries, ${quote(first??"")} and ${quote(second??"")}, that\
 both apply${where===!0?"":` where ${quote(conditionInWords(where),160)}`}. Installers differ on which one they use.`;return{entry,message,content:`${[earlier,entry].
map(releaseKey).sort()} ${describeCondition(where)}`}}))}function isOneFromEachIndex(files,{entries}){let checks=entries.flatMap(about=>about.files).filter(check36=>files.
includes(check36.file)&&isMatched(check36));return unique(checks.map(({match})=>match?.listing)).length===files.length}function repeatedFiles(entry,evidence){return[
...groupBy(entry.files,({name})=>name).values()].flatMap(([first,...rest])=>{let file=rest.find(other=>conflictingHashes(other.hashes,first.hashes).length>0);if(!file||
isOneFromEachIndex([first,...rest],evidence))return[];let content=[first,...rest].map(({hashes})=>hashesText(hashes)).sort().join();return[{entry,file,detail:"f\
ile",message:`${quote(file.name)} is listed twice, with different hashes.`,content}]})}function ambiguities(lock,evidence){return[...[...entriesByName(lock).values()].
flatMap(entries=>overlappingEntries(lock,entries)),...lock.inventsFiles?[]:lock.entries.flatMap(entry=>repeatedFiles(entry,evidence))]}var ambiguousEntry={id:"a\
mbiguous-entry",level:"error",summary:"A package or file is in the lock twice",fixing:"files",explains:["version-drift","marker-drift"],check:evidence=>judgeLockProblems(
evidence,lock=>ambiguities(lock,evidence))};function eachEntry(check36){return evidence=>evidence.entries.flatMap(about=>check36(about,evidence))}function eachFile(check36){return eachEntry((about,evidence)=>about.
files.flatMap(file=>check36(file,about,evidence)))}function check({entry,startup}){return(startup?.ambiguous??[]).map(({file,reason})=>({entry,file,message:`pip or uv could unpack other files from ${quote(file.name)}\
 than the audit saw: ${reason}.`,fix:"Use another release, or install this one in a throwaway environment and check what it adds. A wheel like this can hide sta\
rt-up code."}))}var ambiguousWheel={id:"ambiguous-wheel",level:"error",summary:"Installers could unpack a new wheel in different ways",fixing:"never",isAcceptable:!0,
isAboutContent:!0,requiresCheck:"index",check:eachEntry(check)};function check2({entry,supply,wasVersionLocked}){let{status,statusReason}=listingsOf(supply)[0]??{};if(status!=="archived")return[];let message=`${quote(entry.name)}\
 is archived, so no further releases or security fixes are expected${statusReason?`: ${quote(statusReason,300)}`:""}.`;return[{entry,message,fix:"Plan to replac\
e the package.",isInherited:wasVersionLocked}]}var archived={id:"archived",level:"warning",summary:"The project is archived",isAcceptable:!0,requiresCheck:"inde\
x",check:eachEntry(check2)};function check3({file,provenance,isInherited},{entry}){if(provenance?.kind!=="invalid")return[];let message=`The attestation of ${quote(file.name)} does not ver\
ify: ${provenance.problem.message}.`;return[{entry,file,isInherited,message,fix:"Do not merge this lock. If the problem persists, report it to the index and to \
the package's maintainers."}]}var attestationInvalid={id:"attestation-invalid",level:"error",summary:"An attestation does not verify",fixing:"never",requiresCheck:"\
attestation",check:eachFile(check3)};var OID={issuer:8,signer:9,repository:12,commit:13,ref:14,repositoryId:15,ownerId:17,config:18,trigger:20};function forge(host,workflowKey,pathToWorkflow){return(identity,{
extensions})=>{let name=identity.repository??"",workflow=identity[workflowKey]??"",repositoryUrl=`https://${host}/${name}`;if(extensions.get(OID.repository)!==repositoryUrl)
return{mismatch:"repository"};if(![extensions.get(OID.ref),extensions.get(OID.commit)].filter(Boolean).some(revision=>extensions.get(OID.config)===`${repositoryUrl}${pathToWorkflow}${workflow}\
@${revision}`))return{mismatch:"workflow"};let[id,ownerId,commit,trigger]=[OID.repositoryId,OID.ownerId,OID.commit,OID.trigger].map(oid=>extensions.get(oid));return{
name,workflow,repositoryUrl,id,ownerId,commit,trigger}}}function circleCi(identity,{extensions}){let{project_id:project2="",pipeline_definition_id:pipeline="",vcs_origin:origin,
vcs_ref:ref}=identity;return extensions.get(OID.signer)!==`https://circleci.com/api/v2/projects/${project2}/pipeline-definitions/${pipeline}`?{mismatch:"pipelin\
e"}:origin&&extensions.get(OID.repository)!==origin?{mismatch:"repository"}:ref&&extensions.get(OID.ref)!==ref?{mismatch:"ref"}:{name:extensions.get(OID.repository)??
project2,workflow:pipeline,id:project2,commit:extensions.get(OID.commit)}}var KINDS4=new Map([["GitHub",{issuer:"https://token.actions.githubusercontent.com",check:forge(
"github.com","workflow","/.github/workflows/")}],["GitLab",{issuer:"https://gitlab.com",check:forge("gitlab.com","workflow_filepath","//")}],["Google",{issuer:"\
https://accounts.google.com",check:({email},{subject})=>email&&email===subject?{name:email}:{mismatch:"email"}}],["CircleCI",{issuer:"https://oidc.circleci.com",
check:circleCi}]]),isKnownPublisher=kind=>KINDS4.has(kind);function checkPublisher(identity,claims){let kind=identity.kind??"",rules=KINDS4.get(kind);if(!rules)
return;if(claims.extensions.get(OID.issuer)!==rules.issuer)return{mismatch:"issuer"};let verdict=rules.check(identity,claims);return"mismatch"in verdict?verdict:
{...verdict,kind,identity}}function relation(old,current){let isSameOrigin=old.id&&current.id?old.id===current.id:old.name===current.name;if(old.kind!==current.
kind||!isSameOrigin)return"changed";let isSameOwner=!old.ownerId||!current.ownerId||old.ownerId===current.ownerId;return old.name===current.name&&old.workflow===
current.workflow&&isSameOwner?"same":"moved"}function meetsIdentity({identity},wanted){return Object.entries(wanted).every(([key,value])=>value===""||identity[key]===
value||key==="environment"&&!identity[key])}function describePublisher({kind,name,workflow}){return`${kind} ${name}${workflow?` (${workflow})`:""}`}function comparisonUrl(old,current){
let commits=[old.commit,current.commit];if(!(relation(old,current)==="changed"||!current.repositoryUrl||old.commit===current.commit)&&commits.every(commit=>/^[0-9a-f]{40,64}$/.
test(commit??"")))return`${current.repositoryUrl}${current.kind==="GitLab"?"/-":""}/compare/${commits.join("...")}`}var publishersOf=provenance=>provenance?.kind==="verified"?provenance.publishers:[],PUBLISH_PREDICATE=/^https:\/\/docs\.pypi\.org\/attestations\/publish\/v1$/,SLSA_PREDICATE="\
https://slsa.dev/provenance/v1",Attestation=object({version:literal(1),verification_material:object({certificate:string(),transparency_entries:array(unknown()),
timestamps:nullish(array(string()))}),envelope:object({statement:string(),signature:string()})}),ProvenanceJson=object({version:literal(1),attestation_bundles:pipe(
array(object({publisher:looseObject({kind:string()}),attestations:pipe(array(Attestation),nonEmpty(),maxLength(LIMITS.attestations))})),nonEmpty(),maxLength(LIMITS.
attestations))}),Outline=object({version:number(),attestation_bundles:array(unknown())}),Versions=array(object({attestations:array(object({version:number()}))})),
ROOT_ERRORS=/^(CERTIFICATE|TIMESTAMP|TLOG_INCLUSION_\w+)_ERROR$/,Statement=object({_type:literal("https://in-toto.io/Statement/v1"),subject:strictTuple([object(
{name:string(),digest:object({sha256:string()})})]),predicateType:string()});function shaped(schema,value,what){let result=safeParse(schema,value,{abortEarly:!0});
if(result.success)return result.output;let place=getDotPath(result.issues[0])??"";throw new InputError({code:`malformed-${what}`,values:[place],message:`the ${what}\
 is malformed or empty at ${quote(place||"the top")}`})}var OwnKey=array(object({publisher:object({kind:string()}),attestations:pipe(array(object({verification_material:nullish(
null_())})),nonEmpty())}));function whyUncheckable(document){let listed2=document.attestation_bundles,bundles=is(Versions,listed2)?listed2:[],later=[document,...bundles.
flatMap(({attestations})=>attestations)].find(({version:version2})=>version2>1);if(later)return{code:"newer-provenance-version",values:[later.version],message:`\
the provenance has format version ${quote(later.version)}, and this version of pylock-audit reads only version 1`};let[first]=is(OwnKey,listed2)&&listed2.every(
({publisher})=>!isKnownPublisher(publisher.kind))?listed2:[];return first&&{code:"no-certificate",values:[first.publisher.kind],message:`the attestation is sign\
ed without a certificate, by a publisher of the kind ${quote(first.publisher.kind)}`}}function checkStatement(encoded,subject){let statement=shaped(Statement,JSON.
parse(Buffer.from(encoded,"base64").toString()),"statement"),[{name,digest}]=statement.subject;if(!sameFilename(name,subject.filename,subject.project))throw new InputError(
{code:"attests-other-file",values:[name],message:`the attestation is for a different file, ${quote(name)}`});if(digest.sha256.toLowerCase()!==subject.sha256)throw new InputError(
{code:"attests-other-hash",values:[digest.sha256,subject.sha256],message:`the attestation is for the SHA-256 ${quote(digest.sha256)}, but the file's is ${quote(
subject.sha256)}`});return statement.predicateType}var uncheckable=problem=>({kind:"uncheckable",gap:{...problem,retry:"never"}});function problemIn(error){if(error instanceof
InputError)return error.gap;let cause=messageOf(error);return{code:"invalid-signature",values:[cause],message:`the attestation's signature or transparency log e\
ntry is invalid (${quote(cause,160)})`}}function verifyProvenance(checkSignature,document,subject){if(!is(Outline,document))return{kind:"unverified",gap:{code:"\
not-provenance",retry:"after-repair",message:"the index answered with something other than provenance"}};let unsupported=whyUncheckable(document);if(unsupported)
return uncheckable(unsupported);let publishers=[],unknownKind,unknownPredicate="";try{for(let bundle of shaped(ProvenanceJson,document,"provenance").attestation_bundles){
let identity=identityOf(bundle.publisher);for(let attestation of bundle.attestations){let claims=checkSignature(attestation),predicate=checkStatement(attestation.
envelope.statement,subject),publisher=checkPublisher(identity,claims);if(publisher&&"mismatch"in publisher)throw new InputError({code:"publisher-mismatch",values:[
publisher.mismatch],message:`the signing certificate and the index disagree on the publisher's ${publisher.mismatch}`});!PUBLISH_PREDICATE.test(predicate)&&predicate!==
SLSA_PREDICATE?unknownPredicate=predicate:publisher?publishers.push(publisher):unknownKind=bundle.publisher.kind}}}catch(error){return{kind:"invalid",problem:problemIn(
error),dependsOnRoot:ROOT_ERRORS.test(Object(error).code)}}if(publishers.length>0)return{kind:"verified",publishers};if(unknownKind!==void 0)return uncheckable(
{code:"unknown-publisher-kind",values:[unknownKind],message:`the publisher is of an unknown kind, ${quote(unknownKind)}`});let message=`the attestation's predic\
ate type ${quote(unknownPredicate)} says nothing about publishing`;return{kind:"invalid",problem:{code:"unknown-predicate",values:[unknownPredicate],message}}}var unattestedFiles=({files})=>files.filter(({provenance})=>provenance?.kind==="absent"),hasAttestedFile=(listing,entry)=>releaseFiles(listing,entry).some(({provenance})=>provenance);
function newPublishers({entry,files,baseline},wanted){let olds=publishersOf(baseline),[old]=olds;if(!old)return[];let closest2=current=>["same","moved","changed"].
find(kind=>olds.some(each=>relation(each,current)===kind));return uniqueBy(files.flatMap(({provenance})=>publishersOf(provenance)),publisher=>`${describePublisher(
publisher)} ${publisher.id}`).filter(current=>closest2(current)===wanted).map(current=>({old,current,facts:{entry,expected:describePublisher(old),found:describePublisher(
current),detail:`${current.kind} ${current.name} ${current.id}`}}))}var quoteRelease=({name,version:version2})=>quote(version2?`${name} ${version2.text}`:name);function check4(about){let{entry,replaced,baseline,attestedNames,origin}=about,listing=unattestedFiles(about)[0]?.match?.listing,[old]=publishersOf(baseline);if(!listing||
!old||attestedNames.size>0)return[];if(origin.now!==origin.before&&origin.now&&origin.before&&!listing.statesProvenance)return[];let release=quoteRelease(entry),
lack=hasAttestedFile(listing,entry)?`no locked file of ${release} has an`:`${release} has no`;return[{entry,message:`Version ${quote(replaced?.version?.text??"")}\
 was attested by ${quote(describePublisher(old))}, but ${lack} attestation.`,fix:"Check with the package's maintainers that they published this release. They ma\
y have changed how they upload, but an upload with a stolen token looks the same."}]}var attestationLost={id:"attestation-lost",level:"error",summary:"The repla\
ced version was attested, but the new one is not",fixing:"never",isAcceptable:!0,isAboutContent:!0,requiresCheck:"attestation",check:eachEntry(check4)};function moved(path){let message=`${quote(path)} or its inputs changed on the base branch after this branch was created, so merging would produce a lock that wa\
s not audited.`;return{path,message,fix:"Merge the base branch into this branch, or rebase onto it."}}var baseMoved={id:"base-moved",level:"note",summary:"The l\
ock or its inputs have also changed on the base branch",checkRepository:({movedLocks})=>movedLocks.map(moved)};var FIX="Revoke the secret, because it is now in the repository's history. Pass credentials through environment variables or netrc, and regenerate the lock.";function secretsIn(entry){
return[{url:entry.index},{url:entry.source?.location},...entry.files.map(file=>({url:file.url,file}))].flatMap(({url,...place})=>url===void 0||!holdsSecret(url)?
[]:[{entry,...place,message:`The URL ${quote(url)} of ${quote(entry.name)} contains a password or token.`,fix:FIX,content:url,cause:"Their URLs contain a passwo\
rd or token."}])}function secretInOption({text,value,at}){return holdsSecret(value)?[{at,detail:redact(text),content:text,message:`The option ${quote(text)} con\
tains a password or token.`,fix:FIX}]:[]}var credentialsInLock={id:"credentials-in-lock",level:"error",summary:"A URL in the lock contains a password or token",
fixing:"files",check:evidence=>judgeLockProblems(evidence,lock=>[...lock.entries.flatMap(secretsIn),...lock.options.flatMap(secretInOption)])};var known=new WeakMap;function changesIn(evidence){let checked=new Map(evidence.entries.map(about=>[about.entry,about]));return evidence.pairs.filter(pair=>!pair.
isUnchanged()).map(({entry,before})=>({evidence,entry,before,about:checked.get(entry)}))}function eachChange(check36){return evidence=>cached(known,evidence,()=>changesIn(
evidence)).flatMap(check36)}var import_node_path35=__toESM(require_node_path(),1);var directFiles=entry=>entry.files.filter(file=>!isIndexFile(entry,file));function isOwnCode({source:source2},{hasBase,lock,recipes}){return source2?.kind!=="di\
rectory"||escapesRepository(source2.location)||hasBase&&source2.commit?!1:!hasBase||source2.location===import_node_path35.posix.dirname(lock.path)||(recipes.head?.
workspaceFolders.includes(source2.location)??!1)}function hasNewDirectSource({evidence,entry,before}){let place=directLocation(entry),isSame=old=>directLocation(
old)===place&&haveSameBytes(directFiles(old),directFiles(entry))&&(entry.source?.kind!=="vcs"||installMode(old.source)===installMode(entry.source));return place!==
""&&!before.some(isSame)&&!isOwnCode(entry,evidence)}function adviceOn({entry,evidence}){return entry.source?.kind!=="vcs"?"Review that source yourself.":evidence.commits.some(commit=>commit.entry===entry&&commit.
isContained===!0)?"The commit is on a branch or tag of that repository. Review the repository yourself.":"Check that the commit is on a branch of that repositor\
y, because commits from forks are served under the same URL."}function check5(change){if(!hasNewDirectSource(change))return[];let{entry,before}=change,place=directLocation(
entry),was=unique(before.map(directLocation)).filter(old=>old!==""&&old!==place),message=`${quote(entry.name)} comes from ${quote(place)}${was.length>0?` instea\
d of ${quote(was.join(", "))}`:""}. That source is not an index, so the audit does not fetch or check its content.`;return[{entry,message,fix:adviceOn(change)}]}
var directSource={id:"direct-source",level:"warning",summary:"A package comes from a repository, archive or path, whose content is not checked",isStrict:!0,isAcceptable:!0,
check:eachChange(check5)};function check6({evidence:{lock,predecessor:base},entry,before}){let{version:version2}=entry;if(!version2||!base||entry.source?.kind==="directory")return[];let hasMarkers=lock.
markers!=="absent"&&base.markers!=="absent",wasKept=old=>lock.entries.some(each=>each.name===old.name&&each.version?.key===old.version?.key),shared=before.filter(
old=>hasMarkers&&overlaps(old.condition,entry.condition,base.pythons,lock.pythons,lock.compatible,base.compatible)),isNewVersion=before.every(old=>old.version?.
key!==version2.key),replaced=shared.length>0?shared:before.filter(old=>isNewVersion&&!wasKept(old)&&(hasMarkers||before.length===1)),highest=highestVersion(replaced.
map(old=>old.version));return!highest||compareVersions(version2,highest)>=0||!isNewVersion&&before.some(old=>old.version?.key===version2.key&&old.condition===entry.
condition)?[]:[{entry,message:`${quote(entry.name)} is downgraded from ${quote(highest.text)} to ${quote(version2.text)}.`,fix:"Check that the downgrade is inte\
nded. An older version may lack security fixes."}]}var downgrade={id:"downgrade",level:"warning",summary:"A package was downgraded",isAcceptable:!0,check:eachChange(
check6)};var import_node_path36=__toESM(require_node_path(),1);function describeSelector(selector){let noun=selector.kind==="extras"?"extra":"group",{member,part}=memberOf(selector);return member===void 0?`${noun} ${part}`:
part===void 0?`member ${member}`:`${noun} ${part} of ${member}`}var SETTINGS_OF_LOCKER=["locker","inputs","flags","selectors","defaultGroups"];function relativeToLock(place,lock){
return isRemote(place)||isAbsolutePath(place)?place:import_node_path36.posix.relative(`/${import_node_path36.posix.dirname(lock.path)}`,`/${place}`)||"."}var bindingText=(name,place)=>`${name}\
 from ${place}`.trim(),subjectOfValue=value=>/^[\w.-]*/.exec(value)?.[0]??"";function settingsOf(recipe,lock,other){let near=place=>relativeToLock(place,lock),isInBoth=({
kind,name})=>other.roots.some(root=>(kind==="extras"?root.extras:root.groups).has(name)),{constraints,overrides,excludes,metadata,environments,conflicts,buildConstraints,
indexes}=recipe.settings,scoped=({item,parent},spell)=>parent?`${spell(item)} (of ${[parent.name,parent.version].join(" ").trim()})`:spell(item),origins=({name,
sources=[],indexes:bound2=[]})=>[...sources.map(sourceLocation).map(near),...bound2.map(indexKey)].map(place=>bindingText(name,place)),isOwnProject=({sources=[],
indexes:bound2=[]})=>bound2.length===0&&sources.every(source2=>recipe.workspaceFolders.includes(source2.location));return{locker:[lock.createdBy],inputs:recipe.
inputs.map(near),flags:recipe.flags,selectors:recipe.recorded.filter(isInBoth).map(describeSelector),defaultGroups:lock.offer.kind==="listed"?lock.offer.defaults.
map(({name})=>name):[],constraints:constraints.map(formatRequirement),overrides:overrides.map(override=>scoped(override,formatRequirement)),excludes:excludes.map(
exclude=>scoped(exclude,String)),metadata:metadata.map(({name,version:version2,requires})=>`${name} ${version2??"*"} requires ${requires.map(formatRequirement).
join(", ")||"nothing"}`),environments,conflicts,dynamic:recipe.roots.flatMap(({dynamic})=>dynamic),buildConstraints:buildConstraints.flatMap(each=>[formatRequirement(
each),...origins(each)]),indexes:indexes.map(({url})=>indexKey(url)),sources:allDependencies(recipe).filter(each=>!isOwnProject(each)).flatMap(origins)}}function settingDifferences(base,baseLock,head,headLock){
let before=settingsOf(base,baseLock,head),after=settingsOf(head,headLock,base),isNewLocker=!sameFormat(baseLock,headLock);return Object.keys(after).flatMap(setting=>{
if(isNewLocker&&SETTINGS_OF_LOCKER.includes(setting))return[];let isRemovalExpected=isNewLocker&&(setting==="indexes"||setting==="sources"),added=onlyIn(unique(
after[setting]),before[setting]),removed=isRemovalExpected?[]:onlyIn(unique(before[setting]),after[setting]);return added.length+removed.length>0?{kind:"setting",
setting,added,removed}:[]})}function droppedParts(baseLock,headLock){if(!sameFormat(baseLock,headLock))return[];let listedIn=({offer})=>offer.kind==="listed"?offer.
selectors:[],selectors=listedIn(baseLock).filter(old=>!listedIn(headLock).some(each=>sameSelector(each,old))),differences=[];return selectors.length>0&&differences.
push({kind:"selectors-dropped",selectors}),baseLock.markers!=="absent"&&headLock.markers==="absent"&&differences.push({kind:"markers-dropped"}),differences}function narrowedRange(baseLock,head,headLock){
if(head.target.universal===!1||head.pythons!==void 0)return[];let range=and(headLock.pythons,headLock.environments),expected=and(baseLock.pythons,baseLock.environments,
...head.roots.map(({pythons})=>pythons));return covers(range,expected)?[]:[{kind:"range-narrowed",range}]}function recipeDifferences(base,baseLock,head,headLock){
return[...settingDifferences(base,baseLock,head,headLock),...droppedParts(baseLock,headLock),...narrowedRange(baseLock,head,headLock)]}var minorOf=python=>python.split(".").slice(0,2).join(".");function sameTarget(a,b){return a.kind==="universal"||b.kind==="universal"?a.kind===b.kind:minorOf(a.
python)===minorOf(b.python)&&describePlatform(a.platform)===describePlatform(b.platform)}function environmentsOf(scope){if(scope.kind==="universal")return scope.
domain;let variables=Object.entries(platformVariables(scope.platform)).map(([name,value])=>whereEqual(name,value));return and(parseCondition(`python_version == \
'${minorOf(scope.python)}'`),...variables)}function within(scope,condition){return scope.kind==="universal"?and(scope.domain,condition):onMachine(condition,scope.
environment)}function narrowed(scope,dependencies){return dependencies.flatMap(dependency=>{let{marker}=dependency;if(!marker)return dependency;if(scope.kind===
"universal")return overlaps(scope.domain,conditionOf(marker))?dependency:[];let holds=extra2=>evaluateMarker(marker,{...scope.environment,extra:extra2});if(holds(
""))return{...dependency,marker:void 0};let extraMarker=anyOf(extraTests(marker).filter(({value})=>holds(value)));return extraMarker?{...dependency,marker:extraMarker}:
[]})}function idList(values,shown){let first=values.slice(0,shown).map(value=>quote(value)).join(", ");return values.length>shown?`${first} and ${values.length-shown}\
 more`:first}var SETTINGS={locker:"locker",inputs:"inputs",flags:"recorded command",selectors:"locked extras and groups",defaultGroups:"default groups",constraints:"constrai\
nts",overrides:"overrides",excludes:"excludes",metadata:"dependency-metadata",environments:"environments",conflicts:"conflicts",dynamic:"what only a build would\
 tell",buildConstraints:"build constraints",indexes:"indexes",sources:"sources"},scopeText=scope=>scope.kind==="universal"?"every platform":`Python ${minorOf(scope.
python)} on ${describePlatform(scope.platform)}`;function wholeList(values,shown){let text=idList(values,shown);return values.length>shown||text.includes("\u2026")?
`${text} ${JSON.stringify(values)}`:text}function wholeValue(value,maxLength2){let text=quote(value,maxLength2);return text.includes("\u2026")?`${text} ${JSON.stringify(
value)}`:text}var editText=(verb,values)=>values.length>0?[`${verb} ${wholeList(values,5)}`]:[];function differenceIdText(difference3){switch(difference3.kind){case"\
setting":{let edits=[...editText("added",difference3.added),...editText("removed",difference3.removed)];return`${SETTINGS[difference3.setting]}: ${edits.join(",\
 ")}`}case"beyond-other-lock":return`${SETTINGS[difference3.setting]}: added ${wholeList(difference3.added,5)} to those of ${quote(difference3.otherPath)}`;case"\
newly-chosen":return JSON.stringify([difference3.kind,difference3.selectors.map(describeSelector)]);case"selectors-dropped":return`the lock no longer offers ${wholeList(
difference3.selectors.map(describeSelector),3)}`;case"markers-dropped":return"the lock no longer records groups and markers, so they go unchecked";case"range-na\
rrowed":return`the lock now covers only ${wholeValue(describeCondition(difference3.range))}`;case"target":return`target: ${scopeText(difference3.after)} in plac\
e of ${scopeText(difference3.before)}`}}var recipeChangeIdText=differences=>`The change alters how the lock is resolved. ${differences.map(differenceIdText).map(
capitalized).join(". ")}.`,lockSettingIdText=({kind,value})=>kind==="build-constraint"?`the build constraint ${wholeValue(value,200)}`:`the default group ${wholeValue(
value)}`;function waiverIdText(waiver){let subject=[waiver.package,waiver.version,waiver.advisory,waiver.index].filter(Boolean).join(" ");return`The waiver of ${quote(
waiver.rule)} for ${quote(subject)}`}function expired(waiver){let message=`${describeWaiver(waiver)} expired on ${waiver.expires}.`;return{package:waiver.package,detail:waiverIdText(waiver),message,
fix:`Remove the waiver from ${THE_POLICY}, or set a later \`expires\` date.`}}var expiredWaiver={id:"expired-waiver",level:"note",summary:"A waiver has expired",
checkRepository:({expiredWaivers})=>expiredWaivers.map(expired)};var DIRECT_SOURCE={code:"direct-source",retry:"never",message:"comes from a repository, URL or path that the audit never fetches or builds"},DYNAMIC_DEPENDENCIES={
code:"dynamic-dependencies",retry:"never",message:"has dynamic dependencies, which cannot be read without building it"},SDIST_MAY_REQUIRE_MORE={code:"sdist-may-\
require-more",retry:"never",message:"has only an sdist, whose list of dependencies may be incomplete until it is built"},NOT_ON_INDEX={code:"not-on-index",retry:"\
never",message:"is not on a trusted index"},PROJECT_NOT_IN_INPUTS={code:"project-not-in-inputs",retry:"never",message:"is the project itself, and the lock's inp\
uts do not include its dependencies"},VERSIONS_WITHOUT_MARKERS={code:"versions-without-markers",retry:"never",message:"is locked at several versions, and this l\
ock format does not say where each applies"},needsBuild=filename=>({code:"sdist-needs-build",values:[filename],retry:"never",message:`has only ${quote(filename)}\
, whose dependencies cannot be read without building it`}),beyondLimits=cause=>causedBy(cause,{code:"metadata-beyond-limits",message:`has metadata that pylock-a\
udit cannot process: ${cause.message}`});var DIRECT=parseVersion("0+direct"),pinnedVersion=entry=>entry.source?DIRECT:entry.version??DIRECT,unknownRelease=whyUnknown=>({requires:[],whyUnknown});function cleanPythonRange(text){
try{return formatSpecifier(parseSpecifier(repairSpecifier(text??"")))||void 0}catch(error){return void asGap(error)}}function releaseFromMetadata({requires,requiresPython:requiresPython2,
isMinimum},listedPython){return{requires:requires.map(each=>each.url===void 0?each:{...withSource(each,"/"),isConditionalSource:!0}),requiresPython:cleanPythonRange(
requiresPython2??listedPython),whyUnknown:isMinimum?SDIST_MAY_REQUIRE_MORE:void 0}}function releaseOfProject({dependencies,extras,dynamic,claims}){let ofExtras=[
...extras].flatMap(([extra2,list])=>list.map(each=>({...each,...forExtra(each,extra2)})));return{requires:[...dependencies,...ofExtras],whyUnknown:dynamic.length>
0?DYNAMIC_DEPENDENCIES:void 0,claims}}async function releaseOfCommittedWheel(snapshot,entry){let path=[entry.source?.location,...entry.files.map(({path:path2})=>path2)].
find(each=>each?.endsWith(".whl")&&!isRemote(each));try{let bytes=path===void 0?void 0:await new TrackedFiles(snapshot).bytes(path);return bytes&&releaseFromMetadata(
await readWheelMetadata(entry.name,bytes))}catch(error){return void asGap(error)}}function conditionText(condition,{domain}){return conditionInWords(withoutBounds(condition,domain))}function placeOf({where},relock2){return covers(where,relock2.
domain)?"":` where ${quote(conditionText(where,relock2),200)}`}function judgedPlace({where},{domain},{offer}){return covers(underSelection(where,offer.kind==="l\
isted"?offer.defaults:[]),domain)?void 0:describeCondition(where)}function expectedVersions({expected}){return unique(expected.filter(({version:version2})=>version2.
key!==DIRECT.key).map(({version:version2})=>version2.text))}var isAbsoluteEditable=entry=>installMode(entry?.source)==="editable"&&isAbsolutePath(entry?.source?.
location??"");function adviceOn2({kind,entry},evidence){if(kind==="source"&&isAbsoluteEditable(entry))return`That path exists only on one machine. If pip-compil\
e made it from \`-e .\`, write \`-e file:.\` in the input instead. ${regenerateAdvice(evidence)}`;let inferred=kind==="version"?"":evidence.relock?.recipe?.inferred.
join("; "),caveat=inferred?` The audit inferred how the lock was generated (${quote(inferred)}). If that is wrong, state the right settings under \`[[lock]]\` in ${THE_POLICY}\
 on the base branch.`:"";return regenerateAdvice(evidence)+caveat}function asLockerBug(observation,sentence){return{...observation,level:"warning",message:`${observation.
message} ${sentence}`,cause:void 0,fix:"Regenerating the lock will not help. If those environments matter to you, require the package directly, or report the bu\
g to the locker's maintainers.",isLeftByFix:!0}}function eachDrift(wordings){return evidence=>{let{relock:relock2}=evidence;return(relock2?.drifts??[]).flatMap(
drift2=>{let wording=relock2&&wordings[drift2.kind]?.(drift2,relock2,evidence.lock);if(!wording)return[];let observation={entry:drift2.entry,package:drift2.name,
isInherited:drift2.isInherited,level:drift2.reachesOnlyGroups||drift2.isDoubtful?"warning":void 0,follows:drift2.root,fix:adviceOn2(drift2,evidence),...wording};
return drift2.lockerBug?asLockerBug(observation,drift2.lockerBug):observation})}}var extraneous=(drift2,relock2,lock)=>{let inputs=quoteSome(relock2.recipe?.inputs??[])||"the inputs",place=judgedPlace(drift2,relock2,lock),limit=place===void 0||
drift2.where===!1?"":` It is installed only where ${quote(conditionInWords(drift2.where),200)}.`;return{place,message:`${quote(drift2.name)} is locked, but noth\
ing in ${inputs} requires it.${limit}`}},extraneousPackage={id:"extraneous-package",level:"error",summary:"A package is locked, but nothing requires it",fixing:"\
pins",isAcceptable:!0,requiresCheck:"relock",check:eachDrift({extraneous})};var import_node_path37=__toESM(require_node_path(),1);function namesOtherRelease({name,version:version2},filename){let rest=normalizeName(filename).startsWith(`${name}-`)?filename.slice(name.length):filename,found=parseVersion(
/[-_]v?(\d+(\.\d+)*)/.exec(rest)?.[1]??"");return found!==void 0&&version2!==void 0&&found.key!==parseVersion(version2.release.join("."))?.key}function nameDisagreement(entry,file){
let located=file.url===void 0?import_node_path37.posix.basename(file.path??file.name):urlFilename(file.url);if(located!==file.name&&located.replaceAll(" ","+")!==
file.name)return`its URL or path ends in ${quote(located)}`;let parsed=parseFilename(file.name,entry.name);if(!parsed&&(file.role==="wheel"||file.name.endsWith(
".whl")))return"that is not a valid wheel name";if(!parsed)return namesOtherRelease(entry,file.name)?"that file belongs to another version":void 0;if(parsed.kind!==
file.role)return file.role==="wheel"?"that file is an sdist, listed as a wheel":"that file is a wheel, listed as the sdist";if(parsed.name!==entry.name)return`t\
hat file belongs to ${quote(parsed.name)}`;let[own,stated2]=[parsed.version,entry.version].map(version2=>version2?.key.split("+")[0]),localsDiffer=parsed.version.
local&&entry.version?.local&&parsed.version.local!==entry.version.local;return own!==stated2||localsDiffer?`that file belongs to version ${quote(parsed.version.
text)}`:void 0}function misnamed(entry,file,lock){let isMadeUp=lock.inventsFiles&&file.url?.includes(`/${file.name}`)&&file.name.endsWith("-py3-none-any.whl"),disagreement=file.
role==="archive"||file.role==="unnamed"||isMadeUp?void 0:nameDisagreement(entry,file);if(!disagreement)return[];let message=`The entry for ${quoteRelease(entry)}\
 lists ${quote(file.name)}, but ${disagreement}.`;return[{...aboutFile(entry,file),message}]}var filenameMismatch={id:"filename-mismatch",level:"error",summary:"\
A file's name does not match its URL, package or version",fixing:"files",explains:["unlisted-file","url-mismatch","hash-mismatch"],check:evidence=>judgeLockProblems(
evidence,lock=>fileProblems(lock,misnamed))};function fixedAdvisories({advisories,advisoriesGap:advisoriesGap2,oldAdvisories=[]}){return!advisories||advisoriesGap2?[]:oldAdvisories.filter(old=>!advisories.
some(each=>sameAdvisory(old,each)))}function check7({file,match,isNew},about,{now,minimumAge}){let uploadTime=isNew?match?.listed.uploadTime:void 0;return uploadTime===void 0||minimumAge===0||now-
uploadTime>=minimumAge?[]:[{entry:about.entry,file,isExemptFromPreset:fixedAdvisories(about).length>0,message:`${quote(file.name)} was uploaded ${durationText(now-
uploadTime)} ago; the minimum age is ${durationText(minimumAge)}.`,fix:`Wait until ${quote(timeText(uploadTime+minimumAge))}: most malicious releases are remove\
d within days.`}]}var freshRelease={id:"fresh-release",level:"warning",summary:"A new file is younger than the minimum release age",isStrict:!0,isAcceptable:!0,
requiresCheck:"index",check:eachFile(check7)};function check8({evidence,entry,before,about}){if(evidence.predecessor?.inventsFiles)return[];let hasMoved=about?.origin.now!==void 0&&about.origin.before!==void 0&&
about.origin.now!==about.origin.before,olds=before.flatMap(old=>old.files.map(file=>({...file,isListed:isIndexFile(old,file)})));return entry.files.flatMap(file=>{
let{match,sha256}=about?.files.find(check36=>check36.file===file)??{},isMadeUp=match?isInvented(evidence.lock,file,match.listing):evidence.lock.inventsFiles,isSameFile=old=>old.
url!==void 0&&file.url!==void 0&&urlLocation(old.url)===urlLocation(file.url)||old.name===file.name&&old.isListed&&isIndexFile(entry,file)&&!hasMoved&&!isMadeUp,
hashes=[...file.hashes,...sha256?[{algorithm:"sha256",digest:sha256}]:[]],sameFiles=olds.filter(old=>old.name===file.name||old.role==="archive").filter(isSameFile),
[changed]=conflictingHashes(hashes,sameFiles[0]?.hashes??[]);if(!changed||sameFiles.some(old=>conflictingHashes(hashes,old.hashes).length===0))return[];let expected=sameFiles[0]?.
hashes.find(({algorithm})=>algorithm===changed.algorithm)?.digest;return[{entry,file,message:`${quote(file.name)} has a different hash than it has on the base b\
ranch.`,expected,found:changed.digest,fix:"A published file should never change. Ask the publisher why this one did, or move to a new version."}]})}var hashChanged={
id:"hash-changed",level:"error",summary:"A file that was already locked now has a different hash",fixing:"never",isAcceptable:!0,isAboutContent:!0,check:eachChange(
check8)};function check9(checked,{entry},evidence){let{file,wrongHash,isInherited}=checked;if(!wrongHash)return[];let{locked,actual,refutedBy}=wrongHash,truth=refutedBy===
"index"?"the one that the index lists":"that of the file that the index serves",message=`The ${quote(locked.algorithm)} of ${quote(file.name)} is not ${truth}.`;
return[{entry,file,isInherited,message,expected:actual,found:locked.digest,fix:doNotMerge(evidence)}]}var hashMismatch={id:"hash-mismatch",level:"error",summary:"\
A hash in the lock is wrong",fixing:"files",explains:["hash-changed","size-mismatch","upload-time-mismatch"],requiresCheck:"index",check:eachFile(check9)};var describeIdentity=identity=>Object.keys(identity).sort().map(key=>`${key} ${identity[key]}`).join(", ");function check10({entry,files,baseIdentities,attestedNames}){
let demands=[baseIdentities,entry.identities].filter(identities=>identities.length>0),wasDemanded=identity=>baseIdentities.map(describeIdentity).includes(describeIdentity(
identity)),fix="Check who published the release. If the change is genuine, waive this finding and update `attestation-identities`.";return files.flatMap(({file,
provenance,match,isInherited})=>{let publishers=publishersOf(provenance),isKnown2=provenance?.kind==="verified"||provenance?.kind==="absent"&&attestedNames.size===
0&&match?.listing.statesProvenance,failed=demands.filter(identities=>!identities.some(identity=>publishers.some(publisher=>meetsIdentity(publisher,identity)))),
[unmet]=failed;if(!isKnown2||!unmet)return[];let values={expected:unmet.map(describeIdentity).join("; or "),found:publishers.map(describePublisher).join(", ")||
"no attestation"};return[{entry,file,isInherited:isInherited&&unmet===baseIdentities&&failed.every(identities=>identities.every(wasDemanded)),message:`${quote(file.
name)} was not published by any of the \`attestation-identities\` that ${unmet===baseIdentities?"the base branch's lock":"the lock"} lists.`,...values,fix}]})}var identityMismatch={
id:"identity-mismatch",level:"error",summary:"A file's publisher is not among the lock's attestation-identities",fixing:"never",isAcceptable:!0,requiresCheck:"a\
ttestation",check:eachEntry(check10)};function check11({commits}){return commits.filter(({isContained})=>isContained===!1).map(({entry,ref})=>({entry,message:`${ref?`${quote(ref)} does not contain`:
"No branch or tag contains"} the commit that ${quote(entry.name)} is locked to, ${quote(sourceText(entry))}. The commit may come from a fork, because GitHub ser\
ves a fork's commits under the same URL.`,fix:"Find out who wrote the commit, and review it. A commit from a deleted branch or an unmerged pull request also cau\
ses this finding. To keep such a commit, add the waiver: an acceptance ends when the pull request is merged."}))}var impostorCommit={id:"impostor-commit",level:"\
error",summary:"No branch or tag of the named repository contains the locked commit",fixing:"never",isAcceptable:!0,requiresCheck:"commit",explains:["direct-sou\
rce"],check:check11};var EFFECTS={trusted:()=>"accept packages from it",searched:()=>"accept any package from it, not only those that are assigned to it",flat:()=>"read it as a page\
 of links",login:()=>"log in to it with the password in its URL",name:name=>`send it the credentials that are stored under the name ${quote(name)}`,binding:name=>`\
take ${quote(name)} from it`,merged:()=>"accept a release whose files come from it and from other indexes"};function addedTo(setting,{relock:relock2}){return(relock2?.
differences??[]).flatMap(each=>each.kind==="setting"&&each.setting===setting?each.added:[])}function isReportedElsewhere({kind,index,value},evidence){let{lock,base,
entries,untrustedOptions}=evidence,shown=[...addedTo("indexes",evidence),...untrustedOptions.map(option=>indexKey(option.value)),...entries.flatMap(({supply})=>supply.
kind==="untrusted"?supply.index:[])],outside=base?.readable&&base.path===lock.path?settingsOnlyIn(lock,base):[];return shown.includes(index)||kind==="login"&&lock.
options.some(option=>holdsSecret(option.value)&&indexKey(option.value)===index)||outside.some(({text})=>text.split(/["\s]/).some(word=>indexKey(word)===index))||
kind==="binding"&&addedTo("sources",evidence).includes(bindingText(value,index))}function check12(evidence){let unreported=evidence.addedTrust.filter(trust=>!isReportedElsewhere(
trust,evidence));return[...groupBy(unreported,({index})=>index)].map(([index,added])=>{let effects=(added.some(({kind})=>kind==="trusted")?added.filter(({kind})=>kind===
"trusted"||kind==="name"):added).map(({kind,value})=>EFFECTS[kind](value)).join(", and ");return{detail:JSON.stringify(added.map(({kind,value})=>[kind,index,value]).
sort()),message:`The lock or a project file names the index ${quote(index)}. Once the change is merged, audits of this lock will ${effects}.`,fix:`Check that yo\
u trust whoever runs that index. To declare that you do, add it as an \`[[index]]\` in ${THE_POLICY}.`}})}var indexAdded={id:"index-added",level:"warning",summary:"\
The change makes later audits trust an index, or trust it further",fixing:"never",isStrict:!0,isAcceptable:!0,check:check12};var invalidLock={id:"invalid-lock",level:"error",summary:"The lock, or an entry in it, cannot be read or installed",fixing:"files",check:evidence=>judgeLockProblems(
evidence,lock=>problemsFromReader(lock,"invalid-lock"))};function describe({ids,severity,summary}){return`${quoteSome(ids)}${severity?` (${severity} severity)`:""}${summary?`: ${quote(summary,160)}`:""}`}function check13(about){
let{entry,oldAdvisories}=about;return(about.advisories??[]).filter(advisory=>!isMalware(advisory)).map(advisory=>({entry,advisories:advisory.ids,severity:advisory.
severity,detail:advisory.ids[0],message:`${quoteRelease(entry)} is affected by ${describe(advisory)}.`,fix:advisory.fixedIn.length>0?`Upgrade to a fixed version\
: ${quoteSome(advisory.fixedIn)}.`:"No fixed version is known. Check whether you use the affected code.",isInherited:oldAdvisories?.some(old=>sameAdvisory(old,advisory))}))}
var knownVulnerability={id:"known-vulnerability",level:"warning",summary:"The version has a known vulnerability",isAcceptable:!0,requiresCheck:"index",check:eachEntry(
check13)};var LATE_AFTER=14*DAY;function check14({file,match,isNew},{entry,releasedAt}){let uploadTime=isNew?match?.listed.uploadTime:void 0;return uploadTime===void 0||releasedAt===
void 0||uploadTime-releasedAt<=LATE_AFTER?[]:[{entry,file,message:`${quote(file.name)} was uploaded ${durationText(uploadTime-releasedAt)} after the first file \
of its release.`,fix:"Check that the package's maintainers announced this file: a stolen token can add wheels to an old release."}]}var lateFile={id:"late-file",
level:"warning",summary:"A new file was uploaded long after its release",isStrict:!0,isAcceptable:!0,requiresCheck:"index",check:eachFile(check14)};var import_spdx_expression_parse=__toESM(require_spdx_expression_parse(),1);var MAX_EXPRESSION_LENGTH=500,MAX_ALTERNATIVES=256,FAMILIES=[["AGPL",/\bAGPL|Affero/i],["LGPL",/\bLGPL|Lesser General|Library General/i],["GPL",/\bGPL|General Public/i],
["MIT",/\bMIT\b|\bExpat\b|\bHPND|Historical Permission/i],["BSD",/BSD/i],["Apache",/\bApache/i],["MPL",/\bMPL|Mozilla Public/i],["EPL",/\bEPL|Eclipse Public/i],
["ISC",/\bISCL?\b/i],["PSF",/\bPSFL?\b|Python Software Foundation|^(CNRI-)?Python-/i],["public domain",/Unlicense\b|\bCC0|Public Domain/i],["BUSL",/\bBUSL|Business Source/i],
["proprietary",/Proprietary/i]];function familyOf(text){let name=FAMILIES.find(([,pattern])=>pattern.test(text))?.[0];return name===void 0?void 0:{name,version:name.
endsWith("GPL")?/[v\- ]([23])/.exec(text)?.[1]:void 0}}function alternativesOf(node){if("license"in node){let id=node.license.replace(/-only$/,"")+(node.plus?"-\
or-later":"");return[[node.exception?`${id} WITH ${node.exception}`:id]]}let left=alternativesOf(node.left),right=alternativesOf(node.right);if(left.length*right.
length>MAX_ALTERNATIVES)throw new InputError("the license expression is too complex");return node.conjunction==="or"?[...left,...right]:left.flatMap(a=>right.map(
b=>[...a,...b]))}function fromExpression(text){if(!(!text||text.length>MAX_EXPRESSION_LENGTH))try{let alternatives=alternativesOf((0,import_spdx_expression_parse.default)(
text)),meaning=unique(alternatives.map(ids=>unique(ids).sort().join(" AND "))).sort().join(" OR "),known2=alternatives.flat().flatMap(id=>familyOf(id)??(id.startsWith(
"LicenseRef-")?[]:{name:id,version:void 0}));return{name:text,meaning,families:known2}}catch{return}}function licenseOf({expression,text,classifiers}){let stated2=fromExpression(
expression);if(stated2)return stated2;let inText=fromExpression(text),named2=[...classifiers.map(each=>each.split("::").at(-1)?.trim()??""),...text&&!inText?[text]:
[]].filter(familyOf),families=[...inText?.families??[],...named2.flatMap(each=>familyOf(each)??[])];return families.length>0?{name:inText?.name??named2[0]??"",meaning:void 0,
families}:void 0}function differInMeaning(a,b){if(a.meaning!==void 0&&b.meaning!==void 0)return a.meaning!==b.meaning;let isSame=(x,y)=>x.name===y.name&&(!x.version||
!y.version||x.version===y.version);return a.families.length>0&&b.families.length>0&&!a.families.some(own=>b.families.some(other=>isSame(own,other)))}function check15({entry,licenses}){let{now,before}=licenses??{};return!now||!before||!differInMeaning(before,now)?[]:[{entry,message:`The license of ${quote(entry.
name)} changes from ${quote(before.name)} to ${quote(now.name)}.`,fix:"Check that you may use the package under the new terms."}]}var licenseChanged={id:"licens\
e-changed",level:"warning",summary:"The new version has a different license",isAcceptable:!0,check:eachEntry(check15)};function check16({entry,lookAlike:similar}){return similar?[{entry,message:`${quote(entry.name)} is a possible typosquat of ${quote(similar.name)}, ${similar.isPopular?
"a popular package":"which is locked on the base branch"}.`,fix:`Check that you want this package, and not ${quote(similar.name)}.`}]:[]}var lookAlike={id:"look\
-alike",level:"warning",summary:"A new package may be a typosquat of a well-known one",isAcceptable:!0,isStrict:!0,check:eachEntry(check16)};var SAYS_MALICIOUS=/\b(malware|malicious|compromised?|backdoor(ed)?|trojan(i[sz]ed)?|hijacked|supply[- ]chain (attack|incident)|(credential|token|info)[- ]?stealer)\b/i,
SAYS_SOMETHING_ELSE=/\b(not|no|non|never|isn't|wasn't)[ -]+(\w+ ){0,2}(malware|malicious|compromised)|\bmalicious (input|file|request|user|client|server|url|data|payload|archive)s?\b|\b(falsely|wrongly|mistakenly) (flagged|detected|reported) as \w+/gi,
COMPROMISED="every machine that installed it as compromised, and replace the credentials that those machines held",IF_NEW=`Do not merge this lock. Move to a rel\
ease that is not affected. If this one was installed anywhere, treat ${COMPROMISED}.`,IF_KEPT=`Move to a release that is not affected. The base branch has this \
one, so treat ${COMPROMISED}.`,IF_GONE=`This change drops the release, but the base branch has it. Treat ${COMPROMISED}.`,wasLocked=({files})=>files.every(({isInherited})=>isInherited);
function records(entry,advisories){return advisories.filter(isMalware).map(({ids,summary})=>{let ordered=[...ids.filter(isMalwareId),...ids.filter(id=>!isMalwareId(
id))];return{entry,advisories:ordered,detail:ordered[0],message:`${quoteRelease(entry)} is listed as malware in ${quoteSome(ordered)}${summary?`: ${quote(summary,
300)}`:""}.`}})}function yanks(entry,reasons){let reason=reasons.find(each=>SAYS_MALICIOUS.test(each.replace(SAYS_SOMETHING_ELSE,"")));return reason===void 0?[]:
[{entry,message:`${quoteRelease(entry)} was yanked as malicious: ${quote(reason,300)}.`}]}function inCheckedEntry(about){let{entry,advisories=[],files}=about,yankReasons=files.
flatMap(({match})=>match?.listed.yanked??[]),isInherited=wasLocked(about);return[...records(entry,advisories),...yanks(entry,yankReasons)].map(sign=>({...sign,fix:isInherited?
IF_KEPT:IF_NEW,isInherited}))}function inBaseRelease({entry,isKept,advisories,yankReasons}){let signs=[...records(entry,advisories),...yanks(entry,yankReasons)],
rest=isKept?{fix:IF_KEPT}:{fix:IF_GONE,at:[]};return signs.map(sign=>({...sign,...rest,level:"warning",isInherited:!0}))}function removals({entry,upstreamWithoutRelease:upstream}){
return!upstream||upstream.status==="quarantined"?[]:[{entry,level:"warning",detail:"removed upstream",message:`${quoteRelease(entry)} is on the mirror, but ${quote(
upstream.index.key)} does not list it. It may have been removed as malware.`,fix:IF_REMOVED_AS_MALWARE}]}var malware={id:"malware",level:"error",summary:"The re\
lease is listed as malware, or was yanked as malicious",fixing:"never",isAcceptable:!0,explains:["yanked"],requiresCheck:"index",warnsIfInherited:!0,check:({entries,
baseReleases})=>[...entries.flatMap(inCheckedEntry),...entries.flatMap(removals),...baseReleases.flatMap(inBaseRelease)]};function wrongMarker(is2,isNot){return(drift2,relock2,lock)=>{let{name,entry,expected,alone,brokenLink:brokenLink2}=drift2,where=placeOf(drift2,relock2),place=judgedPlace(
drift2,relock2,lock),text=`${quote(name)} is ${is2}${where}, but not ${isNot}${where?" there":""}.`;return alone?{detail:describeSelector(alone),place,message:`\
When only ${quote(describeSelector(alone))} is selected, ${text}`}:{place,message:`${text}${brokenLink2?` ${brokenLink2}`:""}`,cause:brokenLink2&&`They are requ\
ired, but not installed. ${brokenLink2}`,expected:conditionText(anywhere(expected),relock2),found:conditionText(entry?.condition??!1,relock2),at:entry&&[...entry.
at,"marker"]}}}var inventedEdge=({name,cause=""})=>({detail:cause,message:`The lock says that ${quote(cause)} requires ${quote(name)}, but the metadata of ${quote(
cause)} has no matching requirement.`}),lostEdge=(drift2,relock2)=>({detail:`without ${drift2.cause}`,message:`${quote(drift2.cause??"")} requires ${quote(drift2.
name)}${placeOf(drift2,relock2)}, but the lock does not list that dependency.`}),markerDrift={id:"marker-drift",level:"error",summary:"A package is installed in\
 more or fewer environments than required",fixing:"pins",isAcceptable:!0,requiresCheck:"relock",check:eachDrift({excess:wrongMarker("installed","required"),lack:wrongMarker(
"required","installed"),"invented-edge":inventedEdge,"lost-edge":lostEdge})};var STRONG_HASH=/^(sha(256|384|512)|blake2b)$/;function unpinned(entry,file){if(file.url===void 0&&file.path!==void 0&&!escapesRepository(file.path)||file.hashes.
some(({algorithm,digest})=>STRONG_HASH.test(algorithm)&&digest!==""))return[];let has=file.hashes.length>0?`no SHA-256 or stronger hash, only ${quote(file.hashes.
map(({algorithm})=>algorithm).join(", "))}`:"no hash",message=`${quote(file.name)} has ${has}, so its content could be replaced unnoticed.`;return[{...aboutFile(
entry,file),message}]}var missingHash={id:"missing-hash",level:"error",summary:"A file has no SHA-256 or stronger hash",fixing:"files",isAcceptable:!0,check:evidence=>judgeLockProblems(
evidence,lock=>[...problemsFromReader(lock,"missing-hash"),...fileProblems(lock,unpinned)])};var missing=(drift2,relock2)=>{let{via=[],isDirect=!0}=relock2.parents.get(drift2.name)??{},who=isDirect||via.length===0?"The project requires":`${quoteSome(via)}\
 ${via.length>1?"require":"requires"}`;return{version:expectedVersions(drift2)[0],message:`${who} ${quote(drift2.name)}${placeOf(drift2,relock2)}, but it is not\
 in the lock.`,cause:`${who} them, but they are not in the lock.`}};function unpinned2({relock:relock2}){return(relock2?.unpinned??[]).map(({name,requirers})=>({
package:name,level:"warning",message:`${quote(name)} is required by ${quoteSome(requirers)}, but it has no pin. pip rejects the file unless ${quote(name)} is al\
ready installed.`,fix:`Pin ${quote(name)} with its hashes. pip-compile does that if it is given \`--allow-unsafe\`.`}))}var missingPackage={id:"missing-package",
level:"error",summary:"A package is required, but not in the lock",fixing:"pins",isAcceptable:!0,requiresCheck:"relock",check:evidence=>[...eachDrift({missing})(
evidence),...unpinned2(evidence)]};var MIN_PROJECT_AGE=30*DAY;function check17({entry,supply,isAdded},{now}){let[listing]=isAdded?listingsOf(supply):[];if(!listing||listing.index.isPrivate)return[];
let started=listing.files.every(({uploadTime})=>uploadTime!==void 0)?firstUpload(listing.files):void 0;return started===void 0||now-started>=MIN_PROJECT_AGE?[]:
[{entry,message:`${quote(entry.name)} is a new project: its first file was uploaded only ${durationText(now-started)} ago.`,fix:"Check who publishes the package\
, and why it is required: attacks often arrive as a new dependency of a known package."}]}var newProject={id:"new-project",level:"warning",summary:"An added pac\
kage was first published less than 30 days ago",isAcceptable:!0,isStrict:!0,requiresCheck:"index",check:eachEntry(check17)};var extrasOnPin=({extras=[]})=>extras.map(({name})=>name);function coversEntry(condition,entry,scope){let installed=within(scope,entry.condition);return isPossible(
installed)?covers(within(scope,condition),installed):covers(condition,entry.condition)}function linksFrom(entries,graph){let links=[],byName=groupBy(entries,({name})=>name),
pending=entries.flatMap(entry=>["",...extrasOnPin(entry)].map(extra2=>({name:entry.name,extra:extra2}))),done=new Set;for(let{name,extra:extra2}of pending)if(!done.
has(`${name} ${extra2}`)){done.add(`${name} ${extra2}`);for(let parent of byName.get(name)??[])for(let{dependency,condition}of graph.requirementsUnder(name,parent,
extra2))links.push({parent,dependency,condition:and(parent.condition,condition)}),pending.push(...dependency.extras.map(each=>({name:dependency.name,extra:each})))}
return links.filter(({parent,dependency})=>parent.name!==dependency.name)}function rootsOf(graph,scope){let{catalog}=graph,entries=catalog.lock.entries.filter(entry=>!catalog.
isOwnProject(entry)),linksTo=groupBy(linksFrom(entries,graph),({dependency})=>dependency.name),isRequiredBy=(entry,parents)=>{let links=(linksTo.get(entry.name)??
[]).filter(({parent})=>parents.has(parent)),isAsked=extra2=>links.some(({dependency})=>dependency.extras.includes(extra2));return links.length>0&&coversEntry(anywhere(
links),entry,scope)&&extrasOnPin(entry).every(isAsked)},all=new Set(entries),roots=entries.filter(entry=>!entry.includedAs&&!isRequiredBy(entry,all)),explained=new Set(
[...roots,...entries.filter(({includedAs})=>includedAs==="requirement")]);for(;;){let rest=entries.filter(entry=>!explained.has(entry)),firstOwn=rest.find(({includedAs})=>!includedAs);
if(!firstOwn)return roots;let reached=rest.filter(entry=>isRequiredBy(entry,explained));reached.length===0&&roots.push(firstOwn);for(let entry of reached.length>
0?reached:[firstOwn])explained.add(entry)}}var MAX_ROOTS_SHOWN=10,NAME_INPUTS=`list the files that the lock is generated from as \`inputs\` under \`[[lock]]\` in ${THE_POLICY} on the base branch`;function missingInputs({
relock:relock2}){return!relock2||relock2.certainty||relock2.gaps.length>0?[]:[{message:"The files that this lock was generated from (its inputs) were not found,\
 so an added or removed package would go unnoticed.",fix:`${capitalized(NAME_INPUTS)}, or set \`relock = false\` there to skip this check.`}]}function newRoots({
relock:relock2}){let roots=relock2?.newRoots??[],names=unique(roots.map(({name})=>name)).sort();if(names.length===0)return[];let isOne=names.length===1,facts2=roots.
map(root=>[root.name,extrasOnPin(root),describeCondition(root.condition)].join(" "));return[{package:isOne?names[0]:void 0,at:roots[0]?.at,detail:JSON.stringify(
facts2.sort()),message:`Nothing else in the lock requires ${quoteSome(names,MAX_ROOTS_SHOWN)} everywhere that ${isOne?"it is":"they are"} installed, and the fil\
es that the lock was generated from (its inputs) are unknown.`,fix:`Check that ${isOne?"this package is":"these packages are"} intended, or ${NAME_INPUTS}.`}]}function unreadConstraints({
relock:relock2}){let unread=relock2?.redo?.plan.catalog.recipe.settings.unreadConstraints??[];return uniqueBy(unread,({path})=>path).map(({path,why})=>({detail:`\
constraints ${path}`,message:`The locked versions were not checked against the constraints in ${quote(path)}: ${why.message}.`,fix:"Keep a readable copy of the \
constraints in the repository, and lock with that."}))}var noRecipe={id:"no-recipe",level:"warning",summary:"Part of the lock could not be checked, because its \
inputs are unknown",isStrict:!0,isAcceptable:!0,requiresCheck:"relock",check:evidence=>[...missingInputs(evidence),...newRoots(evidence),...unreadConstraints(evidence)]};var quoted=(value="",maxLength2)=>quote(value,maxLength2),TYPES={string:"a string",boolean:"true or false",natural:"a whole number",table:"a table",array:"an ar\
ray",strings:"an array of strings",tables:"an array of tables"},RELEASED_TEXTS={"file-not-found":([path])=>`${quoted(path)} is not a file in the repository`,"fi\
le-too-large":"it is larger than the limit of 16 MiB","in-file":([path],cause)=>`in ${quoted(path)}, ${cause}`,"invalid-encoding":([line,label2])=>`line ${line}\
 is not valid ${String(label2).toUpperCase()}; save the file as UTF-8`,"binary-file":"it holds NUL bytes, so it is binary or UTF-32; save the file as UTF-8","lf\
s-pointer":"it is a Git LFS pointer, not the file itself","conflict-marker":([line])=>`line ${line} is an unresolved merge conflict marker`,"invalid-toml":([line,
error])=>`line ${line} is not valid TOML (${error})`,"too-many-tables":"it has more than the limit of 500000 tables and arrays","too-many-keys":"it has more tha\
n the limit of 600000 keys","toml-too-deep":"it is nested deeper than the limit of 32","missing-key":([key])=>`${quoted(key)} is missing`,"wrong-type":([key,type=""])=>`${quoted(
key)} must be ${TYPES[type]}`,"not-a-string":([value])=>`${quoted(value,80)} stands where a string is needed`,"invalid-name":([text])=>`${quoted(text)} is not a\
 valid name`,"invalid-specifier":([text])=>`${quoted(text)} is not a valid version specifier`,"invalid-requirement":([text])=>`${quoted(text,120)} is not a vali\
d requirement`,"invalid-marker":([text])=>`the marker ${quoted(text,120)} is not valid`,"marker-too-long":([text])=>`the marker ${quoted(text,120)} is longer th\
an the limit of 65536 characters`,"marker-too-deep":([text])=>`the marker ${quoted(text,120)} is nested deeper than the limit of 64`,"invalid-selector-test":([text,
name])=>`the marker ${quoted(text,120)} must test ${name} as '<name>' in ${name}`,"markers-too-complex":"the markers are too complex to compare within the limit\
 of 200000 steps","inputs-removed":paths=>`the base's lock was made from ${idList(paths,3)}, which the change removes or no longer uses`,"url-has-variable":([url])=>`${quoted(
url)} depends on an environment variable`,"include-cycle":([path])=>`${quoted(path)} includes itself`,"includes-too-deep":"includes are nested deeper than the l\
imit of 32","remote-include":([path,url])=>`${quoted(path)} includes ${quoted(url)}, which is not in the repository and is never fetched`,"duplicate-group":([name])=>`\
two dependency groups are both named ${quoted(name)} once normalised`,"group-cycle":names=>`dependency groups include each other in a cycle: ${quoted(names.join(
" \u2192 "))}`,"groups-too-deep":"dependency groups are nested deeper than the limit of 32","unknown-included-group":([name])=>`the included dependency group ${quoted(
name)} does not exist`,"groups-too-large":"includes expand to more than the limit of 20000 requirements","extras-too-large":"extras expand to more than the limi\
t of 20000 requirements","too-many-selectors":"there are more than the limit of 500 extras and groups","no-script-block":"there is no complete `# /// script` bl\
ock","has-build-dependencies":"it holds build dependencies, which only a build could tell","invalid-poetry-dependency":([name])=>`the Poetry dependency ${quoted(
name)} is neither a string nor a table`,"invalid-poetry-constraint":([text])=>`${quoted(text)} is not a valid Poetry constraint`,"invalid-poetry-platform":([text])=>`${quoted(
text)} is not a valid Poetry platform`,"unknown-platform":([name])=>`the platform ${quoted(name)} is not known`,"workspace-pattern-too-complex":([glob])=>`the w\
orkspace pattern ${quoted(glob,80)} is too complex`,"unknown-member":([name])=>`the workspace has no member ${quoted(name)}`,"unknown-group":([path,name])=>`${quoted(
path)} has no dependency group ${quoted(name)}`,"http-status":([url,status])=>`${quoted(url)} answered ${status}`,"login-missing":(_,cause)=>`${cause} (no crede\
ntials are set for this index)`,"request-failed":([url],cause)=>`${quoted(url)} could not be read: ${cause}`,"response-too-large":([bytes])=>`it is larger than \
the limit of ${Math.round(Number(bytes)/2**20)} MiB`,"ranges-ignored":"it is larger than the limit of 128 MiB, and the server ignores ranges","unknown-hash-algo\
rithm":([name])=>`the index does not state a ${quoted(name)} hash, and this release cannot compute one`,"metadata-unreadable":([filename],cause)=>`the metadata \
of ${quoted(filename)} could not be read: ${cause}`,"metadata-too-large":"its metadata is larger than the limit of 8 MiB","not-one-metadata-file":"the wheel doe\
s not have exactly one METADATA file","too-many-metadata-files":"the archive has more than 16 metadata files","too-many-members":([limit])=>`the archive has mor\
e than the limit of ${limit} members`,"directory-too-large":"the archive's directory is too large","compressed-twice":"it is compressed twice","unpacks-too-larg\
e":"it unpacks to more than the limit of 1024 MiB","newer-provenance-version":([version2])=>`the provenance has format version ${quoted(version2)}, and this rel\
ease reads version 1`,"no-certificate":([kind])=>`it is signed without a certificate, by a publisher of the kind ${quoted(kind)}`,"unknown-publisher-kind":([kind])=>`\
the publisher is of an unknown kind, ${quoted(kind)}`,"old-publisher-unknown":(_,cause)=>`the replaced version's publisher is unknown: ${cause}`,"mirror-drops-p\
rovenance":([url])=>`the mirror ${quoted(url)} does not pass provenance on`,"index-serves-no-provenance":"the lock records attestation identities, but the index\
 serves no provenance","malformed-provenance":([place])=>`the provenance is malformed or empty at ${quoted(place||"the top")}`,"malformed-statement":([place])=>`\
the statement is malformed or empty at ${quoted(place||"the top")}`,"attests-other-file":([filename])=>`it was made for the file ${quoted(filename)}`,"attests-o\
ther-hash":([attested,actual])=>`it was made for the SHA-256 ${quoted(attested)}, not ${quoted(actual)}`,"publisher-mismatch":([field])=>`the certificate names \
another ${field} than the index does`,"invalid-signature":([error])=>`its signature or log entry fails (${quoted(error,160)})`,"unknown-predicate":([type])=>`it\
s predicate type ${quoted(type)} says nothing about publishing`,"repository-not-visible":([name])=>`the token cannot see the repository ${quoted(name)}`,"too-ma\
ny-refs":([refs])=>`the commit is on none of the first 30 of the repository's ${refs} branches and tags`,"no-solution":([output])=>`uv could not lock the inputs\
: ${quoted(output,1e3)}`,"base-not-resolved":(_,cause)=>`whether the removed packages are still needed is unknown: on the base, ${cause}`,"maybe-required":([parent,
...names],cause)=>`whether ${idList(names,5)} ${names.length>1?"are":"is"} needed is unknown: ${quoted(parent)} ${cause}`,"unconfirmed-dependency":([parent,...names],cause)=>`\
the lock claims that ${quoted(parent)} needs ${idList(names,5)}, which the base's lock does not record; ${quoted(parent)} ${cause}`,"direct-source":"comes from \
a direct source, which is never fetched or built","dynamic-dependencies":"has dynamic dependencies, which only its build would tell","sdist-needs-build":([filename])=>`\
has only ${quoted(filename)}, which declares no dependencies without a build`,"sdist-may-require-more":"has only an sdist, whose build may need more than it lis\
ts","metadata-beyond-limits":(_,cause)=>`is beyond this program's limits: ${cause}`,"not-on-index":"is not on a trusted index","project-not-in-inputs":"is the p\
roject itself, whose dependencies are not among the inputs","versions-without-markers":"has several versions, and this lock format does not say where each appli\
es"};function problemIdText({code,values=[],cause}){let causeText=cause?problemIdText(cause):"",released=RELEASED_TEXTS[code];return released===void 0?JSON.stringify(
[code,values,causeText]):typeof released=="string"?released:released(values,causeText)}function relockGapId(gap,changeFingerprint){return idFrom(["relock",gap.package,problemIdText(gap),changeFingerprint])}function check18(evidence){let conflict=evidence.relock?.newConflict;return conflict?[{id:relockGapId(conflict,evidence.changeFingerprint),message:`The requirem\
ents have a solution on the base branch, but not with this change: ${conflict.message}.`,fix:regenerateAdvice(evidence,"after the conflict that uv describes is \
resolved")}]:[]}var noSolution={id:"no-solution",level:"error",summary:"The change makes the requirements conflict",fixing:"never",isAcceptable:!0,requiresCheck:"\
relock",check:check18};function check19(about){let{entry,baseline,attestedNames}=about,unattested=unattestedFiles(about),listing=unattested[0]?.match?.listing;return listing?(attestedNames.
size>0||hasAttestedFile(listing,entry)&&publishersOf(baseline).length===0?unattested:[]).map(({file,isNew})=>({entry,file,isInherited:!isNew,message:`${quote(file.
name)} has no attestation, but other files of the same release do.`,fix:"Check how the file was uploaded: it did not come through the workflow that published th\
e others."})):[]}var partlyAttested={id:"partly-attested",level:"warning",summary:"Only some of a release's files are attested",isAcceptable:!0,requiresCheck:"a\
ttestation",check:eachEntry(check19)};function overridden(entry,file){if(file.path===void 0||file.url===void 0)return[];let message=`${quote(file.name)} has both a URL and the path ${quote(file.path)}\
. Installers use the path, so the URL proves nothing.`;return[{...aboutFile(entry,file),message,fix:"Remove the file's `path` key from the lock."}]}var pathOverridesUrl={
id:"path-overrides-url",level:"error",summary:"A file has both a path and a URL, and installers use the path",fixing:"files",check:evidence=>judgeLockProblems(evidence,
lock=>[...problemsFromReader(lock,"path-overrides-url"),...fileProblems(lock,overridden)])};function editedPolicy({path,problem}){let warning=problem?` The new policy is invalid, and would stop every audit once merged: ${problem}.`:"",message=`The chan\
ge edits the policy in ${quote(path)}. The edit takes effect once it is merged.${warning}`;return{path,message,fix:"Review the edit: it decides what later audit\
s let through."}}function editedWorkflow(path){let message=`The change edits ${quote(path)}, a workflow that runs or mentions pylock-audit.`;return{path,message,
fix:"Review the edit: a pull request that edits its own workflow can change what this check reports."}}var policyChanged={id:"policy-changed",level:"warning",summary:"\
The change edits the policy or a workflow that runs this action",checkRepository:({policyEdits,editedWorkflows})=>[...policyEdits.map(editedPolicy),...editedWorkflows.
map(editedWorkflow)]};function check20(about){let release=quoteRelease(about.entry);return newPublishers(about,"changed").map(({old,current,facts:facts2})=>({...facts2,message:old.name===
current.name?`${release} was published from a different repository than the version that it replaces, although both repositories have the same name.`:`${release}\
 has a different publisher than the version that it replaces.`,fix:"Confirm the new publisher with the package's maintainers. Use a contact from before this rel\
ease, such as the old repository."}))}var publisherChanged={id:"publisher-changed",level:"error",summary:"The new version has a different publisher",fixing:"nev\
er",isAcceptable:!0,isAboutContent:!0,requiresCheck:"attestation",check:eachEntry(check20)};function check21(about){return newPublishers(about,"moved").map(({facts:facts2})=>({...facts2,message:`${quoteRelease(about.entry)} was published from the same \
repository as before, but under a new name, owner or workflow.`,fix:"Check that the package's maintainers announced the move."}))}var publisherMoved={id:"publis\
her-moved",level:"warning",summary:"The publishing repository has a new name, owner or workflow",isAcceptable:!0,requiresCheck:"attestation",check:eachEntry(check21)};function check22({entry,supply,files,upstreamWithoutRelease}){let page=[listingsOf(supply)[0],upstreamWithoutRelease].find(each=>each?.status==="quarantined");if(!page)
return[];let{statusReason}=page;return[{entry,message:`The index has quarantined ${quote(entry.name)} as possibly malicious${statusReason?`: ${quote(statusReason,
300)}`:""}.`,fix:"Remove the package, and treat every machine that installed it as compromised.",isInherited:files.every(file=>file.isInherited)}]}var quarantined={
id:"quarantined",level:"error",summary:"The index has quarantined the project",fixing:"never",explains:["unlisted-file"],requiresCheck:"index",check:eachEntry(check22)};function scopedTo(settings,parent){let own=settings.filter(each=>parent&&each.parent?.name===parent.name),exact=own.filter(each=>parseVersion(each.parent?.version??
"")?.key===parent?.version.key);return(exact.length>0?exact:own.filter(each=>each.parent?.version===void 0)).map(({item})=>item)}var unscoped=settings=>settings.
flatMap(({item,parent})=>parent?[]:[item]);function overridden2(catalog,dependency,ofParent){let matching=[ofParent,unscoped(catalog.recipe.settings.overrides)].
map(overrides=>overrides.filter(({name})=>name===dependency.name)).find(overrides=>overrides.length>0);return matching?matching.map(override=>catalog.habits.applyOverride(
override,dependency)):[dependency]}function resolvable(catalog,dependency){let pins=(catalog.entries.get(dependency.name)??[]).map(pinnedVersion),alternatives=dependency.
alternatives??[dependency.specifier],fitting=alternatives.filter(alternative=>pins.some(pin=>allows(alternative,pin))),coversAll=fitting.length>1&&pins.every(pin=>fitting.
some(alternative=>allows(alternative,pin))),specifier=catalog.isDirect(dependency.name)||coversAll?[]:fitting[0]??alternatives.at(-1)??[];return{...dependency,specifier,
marker:dependency.marker&&catalog.habits.readMarker(dependency.marker)}}function effective(catalog,dependencies,parent){let{overrides,excludes}=catalog.recipe.settings,
ofParent=scopedTo(overrides,parent),excluded=[...unscoped(excludes),...scopedTo(excludes,parent)],named2=dependencies.map(dependency=>catalog.named(dependency)),
added=ofParent.filter(({name})=>named2.every(dependency=>dependency.name!==name));return[...named2.flatMap(dependency=>overridden2(catalog,dependency,ofParent)),
...added].filter(({name})=>!excluded.includes(name)).map(dependency=>resolvable(catalog,dependency))}var Walk=class{requirements;constructor(graph,roots,installs,isTaken=()=>!0){let requirers=new Map,inForceUnder=({name,entry,extra:extra2},where)=>graph.requirementsUnder(
name,entry,extra2).filter(({dependency,condition})=>isTaken(condition,dependency,entry)).map(({dependency,condition})=>({dependency,condition:and(where,condition),
parent:name}));function targetsOf({dependency:{name,extras},condition}){let entries=graph.catalog.entries.get(name)??[void 0];return entries.flatMap((entry,position)=>{
let where=entry&&entries.length>1?and(condition,installs(entry)):condition;return["",...extras].map(extra2=>[cached(requirers,`${name} ${position} ${extra2}`,()=>({
name,entry,extra:extra2})),where])})}let stated2=effective(graph.catalog,roots).map(dependency=>({dependency,condition:underAnySelection(conditionOf(dependency.
marker))})).filter(({dependency,condition})=>isTaken(condition,dependency,void 0)),reached=propagate(stated2.flatMap(targetsOf),(requirer,where)=>inForceUnder(requirer,
where).flatMap(targetsOf)),all=[...stated2,...[...reached].flatMap(([requirer,where])=>inForceUnder(requirer,where))];this.requirements=groupBy(all,({dependency})=>dependency.
name)}requirementsOn(name){return this.requirements.get(name)??[]}whereNeeded(name){return anywhere(this.requirementsOn(name))}whereForbidden(entry){return anywhere(
this.requirementsOn(entry.name).filter(({dependency})=>!allowsVersion(dependency,pinnedVersion(entry))))}};var import_node_path38=__toESM(require_node_path(),1);var PYTHON=/(?<![a-z\d])(?:(?:py|python|cp)-?3[._-]?|(?<!\d[._-])3[._])(8|9|1\d)(?!\d)/i,SYSTEM=/(?<![a-z])(linux|darwin|macos|windows|win32)(?![a-z])/i;function matchIn({
path},pattern){return(pattern.exec(import_node_path38.posix.basename(path))??pattern.exec(import_node_path38.posix.basename(import_node_path38.posix.dirname(path))))?.[1]}
function pythonInName(lock){let minor=matchIn(lock,PYTHON);return minor&&`3.${minor}`}function conflictsWithName(scope,lock){let python=pythonInName(lock),system=parsePlatform(
matchIn(lock,SYSTEM)?.toLowerCase()??"")?.system,isOtherPython=python!==void 0&&scope.kind==="machine"&&minorOf(scope.python)!==python,isOtherSystem=system!==void 0&&
(scope.kind==="universal"||scope.platform.system!==system);return Number(isOtherPython)+Number(isOtherSystem)}var PLATFORMS=[{system:"linux",arch:"x86_64"},{system:"darwin",arch:"aarch64"},{system:"win32",arch:"x86_64"},{system:"linux",arch:"aarch64"},{system:"darwin",arch:"\
x86_64"}],MINORS=[12,13,11,14,10,15,9,16,8],OLDEST_PYTHON="3.8",LATE_PATCH=99,tagFits=(tag,{platform,python})=>tagFitsPlatform(tag,platform)&&tagFitsPython(tag,
Number(python.split(".")[1])),atLeast=python=>pythonCondition(parseSpecifier(`>=${python}`));function statedDomain({lock,recipe,habits}){let{python}=recipe.target,
pythons=[python===void 0?recipe.pythons??(!habits.enforcesRequiresPython||lock.pythons):and(atLeast(python),recipe.pythons??!0)];habits.writesEnvironments&&pythons.
push(lock.environments),lowestPython(and(...pythons))===void 0&&pythons.push(...recipe.roots.map(root=>root.pythons));let{environments}=recipe.settings,domain=and(
...pythons,environments.length===0||or(...environments.map(parseCondition)));return lowestPython(domain)===void 0?void 0:underAnySelection(domain)}function inferredFloor(graph,possible){
let{recipe,entries}=graph.catalog,walk=new Walk(graph,recipe.required,({condition})=>underAnySelection(condition)),misfitsByName=[...graph.reach(void 0,recipe.required).
names].filter(name=>!recipe.isOmitted(name)).map(name=>{let needed=walk.whereNeeded(name),installed=underAnySelection(anywhere(entries.get(name)??[]));return or(
without(needed,installed),without(installed,needed))}),oldestFirst=MINORS.toSorted((a,b)=>a-b).map(minor=>`3.${minor}`),floors=[pythonInName(graph.catalog.lock)??
[],oldestFirst].flat().map(python=>and(possible,atLeast(python))),isPlausible=floor=>[...entries.values()].flat().every(({condition})=>!overlaps(condition,possible)||
overlaps(condition,floor)),wrongOn=floor=>misfitsByName.filter(where=>overlaps(where,floor)).length;return floors.filter(isPlausible).sort((a,b)=>wrongOn(a)-wrongOn(
b))[0]??possible}function universalScope(graph,before){let{catalog,releases}=graph,floors=catalog.lock.entries.filter(({condition})=>condition===!0).flatMap(({name})=>releases.
get(name)??[]).map(({requiresPython:requiresPython2})=>atLeast(lowestPython(pythonCondition(parseSpecifier(requiresPython2??"")))??OLDEST_PYTHON)),possible=and(
atLeast(lowestPython(before??!0)??OLDEST_PYTHON),...floors);return{kind:"universal",domain:statedDomain(catalog)??(before===void 0?inferredFloor(graph,possible):
possible)}}function pythonsToTry({lock,recipe:{target},habits}){let recorded=habits.lockedWithPython(lock);return target.python!==void 0&&target.python!==minorOf(
target.python)?[target.python]:recorded&&(target.python===void 0||target.python===minorOf(recorded))?unique([recorded,`${minorOf(recorded)}.${LATE_PATCH}`]):(target.
python===void 0?MINORS.map(minor=>`3.${minor}`):[target.python]).flatMap(minor=>[`${minor}.${LATE_PATCH}`,`${minor}.0`])}function misfits({catalog,releases},scope){
if(scope.kind==="universal")return 0;let holds=condition=>onMachine(condition,scope.environment)!==!1,fits=tag=>tagFits(tag,scope);return catalog.lock.entries.filter(
entry=>{let tags=wheelTagsOf(entry.files),ranges=(releases.get(entry.name)??[]).map(({requiresPython:requiresPython2})=>pythonCondition(parseSpecifier(requiresPython2??
"")));return!holds(entry.condition)||!holds(or(...ranges))||tags.length>0&&!tags.some(fits)}).length+[catalog.lock.pythons,catalog.lock.environments,...catalog.
recipe.roots.map(({pythons})=>pythons)].filter(range=>!holds(range)).length}function losesPackageOn(graph,base,scope){if(scope.kind==="universal")return!1;let{entries,
recipe}=graph.catalog,isLost=name=>anywhere(base.entries.get(name)??[])===!0&&onMachine(anywhere(entries.get(name)??[]),scope.environment)===!1,marked=[...entries.
keys()].filter(isLost);return marked.length>0&&marked.some(name=>graph.reach(scope,recipe.required).names.has(name))}function canInstallOn(lock,scope){let holds=condition=>onMachine(
condition,scope.environment)!==!1,hasFile=entry=>entry.files.length===0||entry.files.some(({role})=>role!=="wheel")||wheelTagsOf(entry.files).some(tag=>tagFits(
tag,scope));return holds(lock.pythons)&&holds(lock.environments)&&lock.entries.every(entry=>!holds(entry.condition)||hasFile(entry))}function beyondScope({lock,
habits,baseFacts},scope){if(scope.kind==="machine"||!habits.enforcesRequiresPython)return!1;let rangeOf=each=>and(each.pythons,each.environments),hadBound=baseFacts.
base!==void 0&&lowestPython(rangeOf(baseFacts.base))!==void 0,floor=lowestPython(rangeOf(lock))??(hadBound?OLDEST_PYTHON:lowestPython(scope.domain));return without(
and(underAnySelection(rangeOf(lock)),atLeast(floor??OLDEST_PYTHON)),scope.domain)}function machineScopes(catalog){let{lock,recipe}=catalog,inWheels=lock.entries.
flatMap(({files})=>wheelTagsOf(files)).flatMap(({platform})=>platformsOfTag(platform)),known2=new Map([...PLATFORMS,...inWheels].map(platform=>[describePlatform(
platform),platform]));return(recipe.target.platform?[recipe.target.platform]:[...known2.values()]).flatMap(platform=>pythonsToTry(catalog).map(python=>({kind:"m\
achine",platform,python,environment:machineOf(platform,python)})))}function machinesLikeBase(catalog){let entries=catalog.baseFacts.base?.entries??[],excludedOn=scope=>entries.
filter(({condition})=>within(scope,condition)===!1).length;return lowestBy(machineScopes(catalog),excludedOn)}function plausibleScopes(graph){let{lock,recipe,habits}=graph.
catalog,spansSystems=entry=>unique(wheelTagsOf(entry.files).flatMap(({platform})=>platformsOfTag(platform).map(({system})=>system))).length>1,markersShow=habits.
markersShowUniversal(lock),looksUniversal=lock.entries.some(entry=>markersShow!=="no"&&typeof entry.condition!="boolean"||spansSystems(entry))||lock.environments!==
!0;if(recipe.target.universal)return[universalScope(graph)];let machines=lowestBy(machineScopes(graph.catalog),scope=>misfits(graph,scope));return recipe.target.
universal===!1?machines:looksUniversal&&(markersShow!=="unless-one-machine-fits"||machines.every(scope=>misfits(graph,scope)>0))?[universalScope(graph)]:[universalScope(
graph),...machines]}function describeScope(scope){return scope.kind==="universal"?"every platform":`Python ${minorOf(scope.python)} on ${describePlatform(scope.
platform)}`}var SETTING_NAMES={locker:"locker",inputs:"inputs",flags:"recorded command",selectors:"locked extras and groups",defaultGroups:"default groups",constraints:"con\
straints",overrides:"overrides",excludes:"excludes",metadata:"dependency-metadata",environments:"environments",conflicts:"conflicts",dynamic:"dynamic metadata",
buildConstraints:"build constraints",indexes:"indexes",sources:"sources"},MAX_SHOWN=5,NAMED_SETTINGS=["flags","constraints","overrides","metadata","buildConstra\
ints","sources"];function pairsIn({setting,added,removed}){if(setting!=="locker"&&!NAMED_SETTINGS.includes(setting))return[];let nameOf2=value=>setting==="locke\
r"?"":subjectOfValue(value),currents=groupBy(added,nameOf2);return[...groupBy(removed,nameOf2)].flatMap(([name,olds])=>{let[current,second]=currents.get(name)??
[];return current!==void 0&&second===void 0&&olds.length===1?{old:olds[0],current}:[]})}function describeEdits(edit){let spell=value=>value===""?"none":quote(value),
pairs=pairsIn(edit),paired=pairs.flatMap(({old,current})=>[old,current]);return[["",pairs.map(({old,current})=>`${spell(old)} \u2192 ${spell(current)}`)],["adde\
d ",onlyIn(edit.added,paired).map(spell)],["removed ",onlyIn(edit.removed,paired).map(spell)]].flatMap(([verb,texts])=>texts.length>0?verb+listSome(texts,MAX_SHOWN):
[]).join(", ")}function describeDifference(difference3){switch(difference3.kind){case"setting":return`${SETTING_NAMES[difference3.setting]}: ${describeEdits(difference3)}`;case"\
beyond-other-lock":return`${SETTING_NAMES[difference3.setting]}: added ${quoteSome(difference3.added,MAX_SHOWN)} compared with ${quote(difference3.otherPath)}`;case"\
newly-chosen":return`the lock now holds ${quoteSome(difference3.selectors.map(describeSelector))}, and nothing shows that the base branch's lock did`;case"selec\
tors-dropped":return`the lock no longer offers ${quoteSome(difference3.selectors.map(describeSelector))}`;case"markers-dropped":return"the lock no longer record\
s groups and markers, so they cannot be checked";case"range-narrowed":return`the lock now covers only ${quote(describeCondition(difference3.range))}`;case"targe\
t":return`the lock is now for ${describeScope(difference3.after)} instead of ${describeScope(difference3.before)}`}}var describeDifferences=differences=>differences.
map(difference3=>`${capitalized(describeDifference(difference3))}.`).join(" ");var sortedVersions=entries=>entries.flatMap(({version:version2})=>version2??[]).sort(compareVersions),stepBetween2=(old,current)=>old&&current?compareVersions(current,
old):0;function isHeldBack({before,after}){if(before.length===0||after.length===0)return!1;let[old,current]=[sortedVersions(before),sortedVersions(after)],steps=[
stepBetween2(old[0],current[0]),stepBetween2(old.at(-1),current.at(-1))];return steps.some(step=>step<0)||steps.every(step=>step===0)}function settingsToReview(differences,evidence){
let[olds,currents]=[evidence.base,evidence.lock].map(entriesByName),sidesOf2=value=>{let name=subjectOfValue(value);return{before:olds?.get(name)??[],after:currents?.
get(name)??[]}},isNewDirectSource=value=>{let{before,after}=sidesOf2(value);return after.length>0&&after.every(entry=>hasNewDirectSource({evidence,entry,before}))},
bindingOf=({name,source:source2})=>source2?[bindingText(name,relativeToLock(sourceLocation(source2),evidence.lock))]:[],isRemovedPackage=value=>{let{before,after}=sidesOf2(
value);return before.length>0&&after.length===0};return differences.flatMap(difference3=>{if(difference3.kind!=="setting")return[difference3];let{added,removed}=difference3;
if(difference3.setting==="constraints")added=added.filter(value=>isHeldBack(sidesOf2(value))),removed=removed.filter(value=>isHeldBack(sidesOf2(value)));else if(difference3.
setting==="sources"){let used=evidence.lock.entries.filter(({name})=>isNewDirectSource(name)).flatMap(bindingOf);added=onlyIn(added,used),removed=removed.filter(
value=>!isNewDirectSource(value)&&!isRemovedPackage(value))}return added.length+removed.length>0?[{...difference3,added,removed}]:[]})}var MAX_SETTINGS_SHOWN=5,FIX2="Review these settings as you would a new dependency: they can add, drop or replace any package.";function changedRecipe(evidence){
let differences=evidence.relock?.differences??[],shown=settingsToReview(differences,evidence);return shown.length===0?[]:[{detail:recipeChangeIdText(differences),
message:`The change alters how the lock is resolved. ${describeDifferences(shown)}`,fix:FIX2}]}function changedOutsideSettings({lock,base,relock:relock2,recipes}){
if(!base?.readable||!lock.readable||base.path!==lock.path)return[];let readByLocker=relock2?.recipe?[recipes.head?.configurationPath,recipes.base?.configurationPath]:
[],isInRecipe=({path,steersLocking})=>steersLocking===!0&&readByLocker.includes(path),onlyIn2=(own,other)=>settingsOnlyIn(own,other).filter(each=>!isInRecipe(each)),
added=onlyIn2(lock,base),removed=onlyIn2(base,lock);if(added.length+removed.length===0)return[];let sentence=(verb,settings)=>[...groupBy(settings,({path})=>path)].
map(([path,own])=>`${quote(path)} ${verb} ${quoteSome(own.map(({text})=>text),MAX_SETTINGS_SHOWN)}.`),edits=[...sentence("gains",added),...sentence("loses",removed)];
return[{detail:JSON.stringify([added,removed].map(settings=>settings.map(({path,text})=>[path,text]))),message:`The change alters settings that the installer ob\
eys when it installs this lock. ${edits.join(" ")}`,fix:FIX2}]}var recipeChanged={id:"recipe-changed",level:"warning",summary:"The change alters how the lock is\
 resolved",fixing:"never",isStrict:!0,isAcceptable:!0,check:evidence=>[...changedRecipe(evidence),...changedOutsideSettings(evidence)]};var INTRO="The lock's header or metadata changed, and nothing in the inputs explains that.",FIX3=`If the change is intended, accept the finding, or state the ne\
w settings under \`[[lock]]\` in ${THE_POLICY} on the base branch. Otherwise the author should regenerate the lock with the base branch's settings.`,EFFECTS2={extraneous:"\
would not be installed",missing:"would be in the lock",source:"would come from a different source",version:"would have a different version",excess:"would be ins\
talled in fewer environments",lack:"would be installed in more environments"};function underBaseMetadata({metadataChange,differences}){let whatChanged=differences.
length>0?`${INTRO} ${describeDifferences(differences)}`:INTRO;return uniqueBy(metadataChange.drifts,({name})=>name).map(({kind,name,entry,where})=>({entry,package:name,
detail:`${kind} ${describeCondition(where)} ${differences.map(differenceIdText).join()}`,message:`${whatChanged} Without that change, ${quote(name)} ${EFFECTS2[kind]??
"would be locked differently"}.`,cause:`${INTRO} Without that change, they would be locked differently.`,fix:FIX3}))}function unexpectedInput(path,{lock}){return{
detail:`${path} ${lock.entries.map(releaseKey)}`,message:`The lock says that it was generated from ${quote(path)}. That name does not look like a requirements f\
ile, so a reviewer could overlook it.`,fix:`Give the file a name such as \`requirements.in\`, or list it in \`inputs\` under \`[[lock]]\` in ${THE_POLICY} on th\
e base branch.`}}var SETTING_NAMES2={"build-constraint":"build constraint","default-group":"default group"};function unconfirmedSettings(evidence){let{head,base}=evidence.
recipes;return(head?.unconfirmed??[]).map(setting=>({detail:lockSettingIdText(setting),message:`The lock sets the ${SETTING_NAMES2[setting.kind]} ${quote(setting.
value,200)}, which is not in its inputs.`,fix:regenerateAdvice(evidence),isInherited:base?.unconfirmed.some(({kind,value})=>kind===setting.kind&&value===setting.
value)}))}function unconfirmedOptions({lock,base,recipes}){let confirmed=["--require-hashes",...lock.options.flatMap(({index})=>index?.url.startsWith("http:")?`\
--trusted-host ${parseUrl(index.url)?.host}`:[]),...recipes.head?.settings.options??[],...(base?.options??[]).map(({text})=>text)],inputFiles=new Set(recipes.head?.
required.map(({statedIn})=>statedIn)),isLowerLayer=({name,value})=>name==="--requirement"&&inputFiles.has(sourceBeside(includeOf(value,!0,lock.path))),isOwnChoice=option=>!base&&
(isLowerLayer(option)||lock.createdBy===""||lock.header.includes(option.name));return lock.options.filter(({text,index})=>(!index||index.url.includes("?"))&&!confirmed.
includes(text)).filter(option=>!isOwnChoice(option)).map(({text,at,includedContents=[]})=>({at,detail:[text,...includedContents].join(" "),message:`The lock pas\
ses the option ${quote(text)} to the installer, but that option is not in its inputs.`,fix:"Remove the line from the lock, or add it to the inputs, where a revi\
ewer will see it."}))}function check23(evidence){let{relock:relock2}=evidence;return relock2?[...unconfirmedOptions(evidence),...underBaseMetadata(relock2),...relock2.
metadataChange.unexpectedInputs.map(path=>unexpectedInput(path,evidence)),...unconfirmedSettings(evidence)]:unconfirmedOptions(evidence)}var recordChanged={id:"\
record-changed",level:"error",summary:"A change to the lock's header or metadata alters what it installs",fixing:"never",isAcceptable:!0,check:check23};var MINORS2=[8,9,10,11,12,13,14,15,16],KNOWN_PYTHONS=parseCondition(`python_version >= '3.${MINORS2[0]}' and python_version <= '3.${MINORS2.at(-1)}'`),OLD_MANYLINUX={
manylinux1:205,manylinux2010:212,manylinux2014:217};function systemOf(tag){let[,name="",major="0",minor="0"]=/^([a-z]+\d*)(?:_(\d+)_(\d+))?/.exec(tag)??[];return{
family:name==="musllinux"?"musl":"",systemVersion:OLD_MANYLINUX[name]??Number(major)*100+Number(minor)}}function fitsPython({python,abi},{implementation,minor,isFreeThreaded}){
let[,kind,digits=""]=/^([a-z]+)3(\d*)$/.exec(python)??[];return kind==="py"?Number(digits)<=minor&&abi==="none":kind!==implementation?!1:abi.startsWith("abi3")?
Number(digits)<=minor&&isFreeThreaded===(abi==="abi3t"):(digits===""||Number(digits)===minor)&&(abi==="none"||isFreeThreaded===/^cp\d+t/.test(abi))}function canInstall(tag,interpreter){
let{platform,family,systemVersion}=interpreter;if(!fitsPython(tag,interpreter))return!1;if(tag.platform==="any")return!0;let own=systemOf(tag.platform);return platform!==
void 0&&tagFitsPlatform(tag,platform)&&own.family===family&&own.systemVersion<=systemVersion}var interpretersByTag=new WeakMap;function interpretersOf(tag){return cached(
interpretersByTag,tag,()=>findInterpreters(tag))}function findInterpreters(tag){let implementation=/^[a-z]+/.exec(tag.python)?.[0].replace(/^py$/,"cp")??"",isFreeThreaded=/^(cp\d+|abi3)t/.
test(tag.abi);return(tag.platform==="any"?[void 0]:platformsOfTag(tag.platform)).flatMap(platform=>MINORS2.map(minor=>({implementation,minor,isFreeThreaded,platform,
...systemOf(tag.platform)}))).filter(interpreter=>fitsPython(tag,interpreter))}function interpreterCondition({implementation,minor,platform}){let name={cp:"cpyt\
hon",pp:"pypy"}[implementation]??implementation,variables={...platform&&platformVariables(platform),implementation_name:name,python_version:`3.${minor}`};return and(
...Object.entries(variables).map(([variable,value])=>whereEqual(variable,value)))}var IMPLEMENTATIONS=["cp","pp","graalpy"];function hasUsableWheel({files},range){if(!overlaps(range,KNOWN_PYTHONS))return files.some(({role})=>role==="wheel");let isInRange=({
implementation,minor,platform})=>IMPLEMENTATIONS.includes(implementation)&&overlaps(range,whereEqual("python_version",`3.${minor}`),platform?whereEqual("sys_pla\
tform",platform.system):!0);return wheelTagsOf(files).some(tag=>interpretersOf(tag).some(isInRange))}function isBuilt2(entry,range){let{files}=entry;return files.
every(({role})=>role==="sdist"||role==="wheel")&&files.some(({role})=>role==="sdist")&&!hasUsableWheel(entry,range)}function check24({evidence:{lock,relock:relock2},
entry,before}){let range=and(entry.condition,lock.pythons,lock.environments,relock2?.domain??!0);if(!isBuilt2(entry,range)||before.some(old=>old.version?.key===
entry.version?.key&&isBuilt2(old,range)))return[];let which=entry.files.some(({role})=>role==="wheel")?" that a supported Python can install":"";return[{entry,message:`${quoteRelease(
entry)} has no wheel in the lock${which}, so installing it runs its build code.`,fix:"Review the sdist, or use a release that has wheels."}]}var sdistOnly={id:"\
sdist-only",level:"warning",summary:"A package has no wheel, so installing it runs its build code",isAcceptable:!0,explains:["wheels-dropped"],check:eachChange(
check24)};function check25(checked,{entry},evidence){let{file,size,isInherited}=checked;if(file.size===void 0||size===void 0||file.size===size)return[];let message=`The s\
ize of ${quote(file.name)} is not the one that the index lists.`;return[{entry,file,isInherited,message,expected:String(size),found:String(file.size),fix:doNotMerge(
evidence)}]}var sizeMismatch={id:"size-mismatch",level:"error",summary:"A file's size is not the one that the index lists",fixing:"files",requiresCheck:"index",
check:eachFile(check25)};function leavesIndex({evidence,entry,before}){let isListed2=each=>directLocation(each)==="",isListedHere=each=>each.name===entry.name&&isListed2(each)&&overlaps(
each.condition,entry.condition);return before.length>0&&before.every(isListed2)?!0:before.some(isListedHere)&&!evidence.lock.entries.some(isListedHere)}function check26(change){
let{entry,about}=change,fix="Confirm that the move is intended, and that you trust the new source.",place=directLocation(entry);if(place!==""&&leavesIndex(change))
return[{entry,detail:place,message:`${quote(entry.name)} moves from an index to ${quote(place)}, which the audit does not fetch or check.`,fix}];let{now,before:was}=about?.
origin??{};if(now===void 0||was===void 0||now===was)return[];let way=`from the index ${quote(was)} to ${quote(now)}.`;return[{entry,detail:now,source:now,message:`${quote(
entry.name)} moves ${way}`,cause:`They move ${way}`,fix}]}var sourceChanged={id:"source-changed",level:"error",summary:"A package moved to another index, or to \
a repository, archive or path",fixing:"never",isAcceptable:!0,explains:["direct-source"],check:eachChange(check26)};function inventedFiles(lock){let isInvented2=entry=>entry.files.some(file=>isIndexFile(entry,file)&&(entry.index===void 0||file.url?.startsWith(indexKey(entry.index))));
return!lock.inventsFiles||!lock.entries.some(isInvented2)?[]:[{message:"Pipenv writes made-up file names and URLs into this lock, so other installers cannot use\
 it. The audit matched its hashes against each release's real files instead.",fix:"Install from this lock only with Pipenv, or generate it with another tool."}]}
function misnamed2(path){let message=`${quote(path)} was not audited: PEP 751 allows no dot in the \`<name>\` part of \`pylock.<name>.toml\`.`;return{path,message,
fix:"Rename the file so that `<name>` has no dot."}}var specDeviation={id:"spec-deviation",level:"warning",summary:"The lock is readable, but some installer ref\
uses it",fixing:"files",isStrict:!0,check:evidence=>judgeLockProblems(evidence,lock=>[...problemsFromReader(lock,"spec-deviation"),...inventedFiles(lock)]),checkRepository:({
misnamedLocks})=>misnamedLocks.map(misnamed2)};var import_node_path39=__toESM(require_node_path(),1);var label=entry=>sourceText(entry)||(entry.version?.text??"");function selectionOf({exported,native,recipe}){if(!(!recipe||native.markers==="absent"||recipe.isGroupsOnly||
recipe.settings.excludes.length>0)&&!(recipe.roots.length!==1||recipe.roots[0]?.folder!==import_node_path39.posix.dirname(native.path)))return exported.offer.kind===
"listed"?exported.offer.selectors.map(({name})=>({kind:"dependency_groups",name})):[...recipe.recorded]}function isWider({exported,native},entry,originals){let machines=each=>and(
underAnySelection(each.condition),exported.pythons,exported.environments);return exported.markers==="coarse"&&native.markers==="coarse"&&!covers(or(...originals.
map(machines)),machines(entry))}function fileWithOtherHash(entry,originals){let files=originals.flatMap(original=>original.files);return entry.files.find(own=>{
let others=files.filter(other=>other.name===own.name);return others.length>0&&others.every(other=>conflictingHashes(own.hashes,other.hashes).length>0)})}function compareEntry(pair,entry,nativeEntries){
let source2=quote(pair.native.path),originals=nativeEntries.filter(each=>entry.source?sourceText(each)===sourceText(entry):releaseKey(each)===releaseKey(entry));
if(originals.length===0){let there=nativeEntries.length>0?quoteSome(unique(nativeEntries.map(label))):"no entry";return[{entry,detail:`${label(entry)} ${nativeEntries.
map(label)}`,message:`${quote(entry.name)} has ${quote(label(entry))} in this export, but ${there} in ${source2}.`}]}if(isWider(pair,entry,originals))return[{entry,
detail:describeCondition(entry.condition),message:`This export installs ${quote(entry.name)} in more environments than ${source2} does.`}];let file=fileWithOtherHash(
entry,originals);return file?[{entry,file,detail:`${file.name} ${file.hashes.map(({digest})=>digest)}`,message:`${quote(file.name)} has a different hash in ${source2}\
.`}]:[]}var isLocal=entry=>entry.source?.kind==="directory";function leftOut2(pair){let{exported,native,recipe}=pair,selection=selectionOf(pair),inExport=entriesByName(
exported);if(!selection)return[];let belongs=entry=>!isLocal(entry)&&!recipe?.isOmitted(entry.name)&&overlaps(underSelection(entry.condition,selection),exported.
pythons,exported.environments);return native.entries.filter(entry=>!inExport.has(entry.name)&&belongs(entry)).map(entry=>({package:entry.name,version:entry.version?.
text,detail:"absent",message:`${quote(entry.name)} is in ${quote(native.path)}, but missing from this export.`}))}function disagreements(pair){let inNative=entriesByName(
pair.native);return[...pair.exported.entries.filter(entry=>!isLocal(entry)).flatMap(entry=>compareEntry(pair,entry,inNative.get(entry.name)??[])),...leftOut2(pair)]}
var DRIFT=["extraneous-package","missing-package","version-drift","marker-drift"];function check27(evidence){let{exports:{head,base},isEdited}=evidence;if(!head)
return[];let keyOf3=each=>`${each.package??each.entry?.name} ${each.detail}`,known2=new Set(base?disagreements(base).map(keyOf3):[]),fix=regenerateAdvice(evidence),
cause=`They disagree with ${quote(head.native.path)}, from which this file is exported.`;return disagreements(head).map(each=>({...each,fix,cause,explains:isEdited?
[]:DRIFT,isInherited:known2.has(keyOf3(each))}))}var staleExport={id:"stale-export",level:"error",summary:"An exported file disagrees with the lock that it was \
exported from",fixing:"pins",isAcceptable:!0,check:check27};function check28(evidence){let{recipes:{head,base},relock:relock2}=evidence;if(!head||!relock2||relock2.drifts.some(({isInherited})=>!isInherited))return[];let wasOutdated=reason=>base?.
outdated.includes(reason)??!1,{checkCommand}=lockerOf(evidence.lock),outcome=checkCommand?`${quote(checkCommand)} would fail`:"The lock is out of date";return[...groupBy(
head.outdated,wasOutdated)].map(([isInherited,reasons])=>({detail:`${isInherited} ${evidence.changeFingerprint}`,message:`${outcome}: ${listSome(reasons,2)}.`,fix:regenerateAdvice(
evidence),isInherited}))}var staleLock={id:"stale-lock",level:"warning",summary:"The tool that wrote the lock would report it as out of date",fixing:"pins",isStrict:!0,
isAcceptable:!0,check:check28};var MAX_EXCERPTS=3,MAX_EXCERPT_LENGTH=200;function historyOf(before,replaced){let old=replaced?.version?quote(replaced.version.text):"the replaced release";return before===
void 0?"The package is new to this lock.":before==="unreadable"?`The wheels of ${old} could not be read for comparison.`:before.length===0?`The wheels of ${old}\
 had no such code.`:`That code has changed since ${old}.`}function excerptsOf(found){return found.flatMap(({path,excerpt})=>excerpt?` ${quote(path)} has ${quote(
excerpt,MAX_EXCERPT_LENGTH)}.`:[]).slice(0,MAX_EXCERPTS).join("")}function check29({entry,replaced,startup}){if(!startup)return[];let{found,before}=startup,wasThere2=({
digest})=>digest!==void 0&&Array.isArray(before)&&before.includes(digest),fresh=found.filter(each=>!wasThere2(each)),pathsOf2=some=>quoteSome(unique(some.map(({
path})=>path))),byWheel=[...groupBy(fresh,({file})=>file)],codeOf=inWheel=>inWheel.map(({excerpt,digest})=>excerpt&&digest).join(),isSameEverywhere=unique(byWheel.
map(([,inWheel])=>codeOf(inWheel))).length===1;return byWheel.map(([file,inWheel])=>({entry,file,level:!Array.isArray(before)||before.length>0?"warning":void 0,
message:`${quote(file.name)} has code that runs whenever Python starts, in ${pathsOf2(inWheel)}. ${historyOf(before,replaced)}${excerptsOf(inWheel)}`,detail:isSameEverywhere?
void 0:codeOf(inWheel),url:urlLocation(inWheel[0].match.listed.url),fix:"Read that code before anyone installs the release. Several attacks on PyPI came as a ne\
w `.pth` file."}))}var startupCode={id:"startup-code",level:"error",summary:"A wheel has new code that runs whenever Python starts",fixing:"never",isAcceptable:!0,
isAboutContent:!0,isStrict:!0,requiresCheck:"index",check:eachEntry(check29)};function describe2(locks){let[{path,pattern,reason,failedRules}]=locks,problem=failedRules.length>0?`has errors (${quoteSome(failedRules)})`:"could not be fully\
 verified",others=locks.length>1?` The same goes for ${count(locks.length-1,"more lock")} there.`:"";return{path,message:`${quote(path)} ${problem}, but the pro\
ject does not seem to use it: ${reason}.${others}`,fix:`If the project does not use this lock, delete it or ignore it in ${THE_POLICY}. Otherwise pass its path \
to pylock-audit, so that its errors fail a full audit.`,policyLines:`[[lock]]
path = ${JSON.stringify(pattern)}
ignore = true`}}var strayLock={id:"stray-lock",level:"warning",summary:"A lock that does not pass looks like a test fixture, a template or an unused lock",checkRepository:({
unusedLocks})=>[...groupBy(unusedLocks,({pattern})=>pattern).values()].map(describe2)};var KINDS5=["extraneous","missing","source","version","excess","lack","invented-edge","lost-edge","extra"],isAboutEdge=({kind})=>kind.endsWith("-edge"),isSurplus=({
kind})=>kind==="extraneous"||kind==="excess";function wasThere(drift2,base){let isAboutPin=["extraneous","source","version"].includes(drift2.kind),pinOf=({entry})=>isAboutPin&&
entry?identityOfRelease(entry):void 0,causeOf=({kind,cause,alone})=>kind==="version"?"":`${cause} ${alone?.name}`,olds=(base?.drifts??[]).filter(old=>old.kind===
drift2.kind&&old.name===drift2.name&&causeOf(old)===causeOf(drift2)&&pinOf(old)===pinOf(drift2));return olds.length>0&&covers(or(...olds.map(({where})=>where)),
drift2.where)}var isAboutVersion=({kind})=>kind==="source"||kind==="version";function restates(cause,effect){let rank=({kind,alone})=>KINDS5.indexOf(kind==="lac\
k"?"excess":kind)+(alone?.5:0);if(rank(cause)>=rank(effect))return!1;let isSameEntry=cause.entry===effect.entry;return cause.kind==="extraneous"?isAboutEdge(effect)?
cause.expected.length===0:isSameEntry:effect.kind==="extra"?!1:isAboutVersion(cause)?isAboutVersion(effect)&&isSameEntry:isSameEntry||!cause.entry||!effect.entry||
isAboutEdge(effect)}function withoutFollowingDrift(drifts){let severity=({isInherited,reachesOnlyGroups,lockerBug})=>isInherited?0:reachesOnlyGroups||lockerBug?
1:2,byName=groupBy(drifts,({name})=>name);return drifts.filter(drift2=>!byName.get(drift2.name)?.some(other=>restates(other,drift2)&&severity(other)>=severity(drift2)))}var MAX_SHOWN2=10;function listed({parent,dependencies,whyUnknown}){let requirements=unique(dependencies.map(formatRequirement)).sort();return{entry:parent,detail:JSON.
stringify(requirements),message:`The lock now says that ${quote(parent.name)} requires ${quoteSome(requirements,MAX_SHOWN2)}. That cannot be checked, because ${quote(
parent.name)} ${whyUnknown.message}. Once the change is merged, later audits will believe it.`,fix:"Read that package's own requirements, and check that the loc\
k matches them."}}function fromUnlockedWheel({drift:drift2,wheels,isInherited}){let{entry,name,kind,where}=drift2,source2=`the metadata of ${quoteSome(wheels)},\
 which the lock does not have. The locked files`,reason=isSurplus(drift2)?`required only by ${source2} do not require`:`left out only by ${source2} require`;return{
entry,package:name,isInherited,detail:JSON.stringify([kind,describeCondition(where),wheels]),message:`${quote(name)} is ${reason} it.`,cause:`They are ${reason}\
 them.`,fix:"Check on the index that the project's maintainers uploaded that wheel along with the release. No rule checks a file that is not locked."}}function fromOtherLock({
entry,paths}){let reason=`required only by ${quoteSome(paths)}. The change edits that lock too, and the audit does not check it against other inputs.`;return{entry,
detail:JSON.stringify([paths,describeCondition(entry.condition)]),message:`${quote(entry.name)} is ${reason}`,cause:`They are ${reason}`,fix:"Check that the new\
 packages are intended, as you would for a new dependency."}}function observationOf(unconfirmed){switch(unconfirmed.kind){case"listed":return listed(unconfirmed);case"\
unlocked-wheel":return fromUnlockedWheel(unconfirmed);case"other-lock":return fromOtherLock(unconfirmed)}}var unconfirmedDependency={id:"unconfirmed-dependency",
level:"warning",summary:"A dependency rests on a lock or a wheel that nothing has checked",fixing:"never",isStrict:!0,isAcceptable:!0,requiresCheck:"relock",check:({
relock:relock2})=>(relock2?.unconfirmed??[]).map(observationOf)};function check30({file,match,isInherited},{entry,supply},evidence){if(match||supply.kind!=="answered")return[];let[listing]=supply.listings,base={entry,file,isInherited};
if(!listing){let fix=`${regenerateAdvice(evidence)} If the package comes from another index, add that index as an \`[[index]]\` in ${THE_POLICY} on the base bra\
nch. Some indexes also hide packages unless the audit has credentials. If the index used to have the package, it may have been removed as malware. ${IF_REMOVED_AS_MALWARE}`;
return[{...base,message:`No trusted index has ${quote(entry.name)}. The audit asked ${quoteSome(supply.asked.map(({key})=>key))}.`,fix}]}if(supply.bypassed){let message=`${quote(
file.name)} comes from the default index, but the private index ${quote(listing.index.key)} also has ${quote(entry.name)} and does not list that file.`;return[{
...base,message,fix:"Check that this is not someone else's package of the same name (dependency confusion), then regenerate the lock against the private index."}]}
let gone=releaseFiles(listing,entry).length===0?" The whole release is missing: it never existed, or it was removed, possibly as malware.":"";return[{...base,message:`${quote(
listing.index.key)} does not list ${quote(file.name)} among the files of ${quote(entry.name)}.${gone}`,fix:gone?`${IF_REMOVED_AS_MALWARE} ${regenerateAdvice(evidence)}`:
regenerateAdvice(evidence)}]}var unlistedFile={id:"unlisted-file",level:"error",summary:"No trusted index lists the file for that package",fixing:"files",requiresCheck:"\
index",check:eachFile(check30)};var fixFor=evidence=>`${regenerateAdvice(evidence,"against a trusted index")} To trust this index instead, first add it as an \`[[index]]\` in ${THE_POLICY} on \
the base branch.`;function inOptions(evidence){return evidence.untrustedOptions.map(({text,at})=>({at,detail:text,message:`${quote(text)} sends the installer to\
 an index that is not trusted. The audit did not contact that index.`,fix:fixFor(evidence),isInherited:evidence.base?.options.some(old=>old.text===text)}))}function check31({
entry,supply,files},evidence){if(supply.kind!=="untrusted")return[];let text=`the index ${quote(supply.index)}, which is not trusted. The audit did not contact \
that index.`;return[{entry,at:[...entry.at,"index"],message:`${quote(entry.name)} comes from ${text}`,cause:`They come from ${text}`,fix:fixFor(evidence),isInherited:files.
every(file=>file.isInherited)}]}var untrustedIndex={id:"untrusted-index",level:"error",summary:"The lock names an index that is not trusted",fixing:"never",explains:[
"source-changed","version-drift"],check:evidence=>[...eachEntry(check31)(evidence),...inOptions(evidence)]};function unused(waiver){let message=`${describeWaiver(waiver)} is unused: it matched nothing in this audit.`;return{package:waiver.package,detail:waiverIdText(waiver),
message,fix:`Remove the waiver from ${THE_POLICY}, unless a lock outside this audit needs it.`}}var unusedWaiver={id:"unused-waiver",level:"note",summary:"A wai\
ver matched no finding",checkRepository:({unusedWaivers})=>unusedWaivers.map(unused)};function check32(checked,{entry},evidence){let{file,match,isTimeInherited}=checked,listedTime=match?.listed.uploadTime;return!match||listedTime===void 0||file.uploadTime===
void 0?[]:match.isAtUrl&&file.url!==void 0&&!sameUrl(file.url,match.listed.url)||[0,1].includes(file.uploadTime-listedTime)?[]:[{entry,file,isInherited:isTimeInherited,
message:`The upload time of ${quote(file.name)} is not the one that the index lists.`,cause:"Their upload times are not the ones that the index lists.",expected:timeText(
listedTime),found:timeText(file.uploadTime),fix:regenerateAdvice(evidence)}]}var uploadTimeMismatch={id:"upload-time-mismatch",level:"warning",summary:"A file's\
 upload time is not the one that the index lists",fixing:"files",requiresCheck:"index",check:eachFile(check32)};function check33(checked,{entry},evidence){let{file,match,wrongHash,unconfirmed,isInherited}=checked;if(!match||match.isAtUrl||file.url===void 0)return[];let isSameContent=!wrongHash&&
!unconfirmed&&file.hashes.length>0,looksLikeMirror=isSameContent&&originOf(file.url)!==originOf(match.listed.url);return[{entry,file,isInherited,message:`${quote(
file.name)} is not at the URL that the index lists${wrongHash?", and has a different hash":isSameContent?"; its hash is the same":""}.`,expected:urlLocation(match.
listed.url),found:file.url,fix:doNotMerge(evidence),...looksLikeMirror&&{cause:`Their files are on ${quote(originOf(file.url))}, not where the index lists them;\
 the hashes are the same.`,fix:`${regenerateAdvice(evidence,"without a mirror")} If the mirror is intended, add it as an \`[[index]]\` with \`mirror-of\` in ${THE_POLICY}\
 on the base branch.`}}]}var urlMismatch={id:"url-mismatch",level:"error",summary:"A file's URL is not the one that the index lists",fixing:"files",explains:["h\
ash-mismatch","hash-changed","size-mismatch","upload-time-mismatch"],requiresCheck:"index",check:eachFile(check33)};var placeOfEntry=({entry},relock2,lock)=>judgedPlace({where:entry?.condition??!0},relock2,lock),version=(drift2,relock2,lock)=>{let{name,entry,cause}=drift2;return{
message:`The locked version of ${quote(name)} does not satisfy the requirements${placeOf(drift2,relock2)}${cause?`: ${cause}`:""}.`,place:placeOfEntry(drift2,relock2,
lock),expected:expectedVersions(drift2).join(", "),found:entry?.version?.text,at:entry&&[...entry.at,"version"]}},source=(drift2,relock2,lock)=>({detail:drift2.
kind,place:placeOfEntry(drift2,relock2,lock),message:`The source of ${quote(drift2.name)} is not the one that the inputs specify: ${drift2.cause}.`}),extra=(drift2,relock2,lock)=>({
detail:drift2.cause,place:placeOfEntry(drift2,relock2,lock),message:`The pin of ${quote(drift2.name)} asks for more than the inputs do: ${drift2.cause}.`}),versionDrift={
id:"version-drift",level:"error",summary:"A locked version or source does not satisfy the requirements",fixing:"pins",isAcceptable:!0,explains:["marker-drift"],
requiresCheck:"relock",check:eachDrift({version,source,extra})};var servedBy=(tags,interpreter)=>tags.some(tag=>canInstall(tag,interpreter)),onNewSystem=interpreter=>({...interpreter,systemVersion:1/0}),COMMON_PLATFORMS=wheelTagsOf(
[{name:"a-1-py3-none-manylinux1_x86_64.macosx_11_0_arm64.win_amd64.whl"}]);function platformLabel({platform,family}){return platform?describePlatform(platform)+
(family?` (${family})`:""):"platforms without a wheel of their own"}var labelsOf=tags=>new Set(tags.flatMap(interpretersOf).map(platformLabel));function describeLoss(interpreter,kept){
let{implementation,minor,isFreeThreaded,platform}=interpreter,label2=platformLabel(interpreter);return!platform||!labelsOf(kept).has(label2)?label2:servedBy(kept,
onNewSystem(interpreter))?`older systems of ${label2}`:`${label2} on ${isFreeThreaded?"free-threaded ":""}${{cp:"Python",pp:"PyPy"}[implementation]??implementation}\
 3.${minor}`}function lostByUpgrade(had,kept,offered){let wasPure=had.some(({platform})=>platform==="any"),expected=[...had.filter(({platform})=>platform!=="any"),
...wasPure&&offered.length>0?COMMON_PLATFORMS:[]],labels=labelsOf(kept),keptPythons=new Set(kept.flatMap(interpretersOf).map(({minor})=>minor));return expected.
flatMap(interpretersOf).map(onNewSystem).filter(each=>!servedBy(kept,each)).filter(each=>{let isLeftOut=servedBy(offered,each)&&keptPythons.has(each.minor);return wasPure&&
!servedBy(had.filter(({platform})=>platform!=="any"),each)?!labels.has(platformLabel(each))&&!labelsOf(offered).has(platformLabel(each))&&!kept.some(({platform})=>platform===
"any"):isLeftOut||!labels.has(platformLabel(each))})}var USUAL_PLATFORMS=["linux x86_64","linux aarch64","darwin aarch64","darwin x86_64","win32 x86_64"];function machinesNamedIn({
recipes:{head}}){if(!head)return"";let{environments,requiredEnvironments}=head.settings;return[...allDependencies(head).flatMap(({marker})=>marker?formatMarker(
marker):[]),...environments,...requiredEnvironments,`== '${head.target.platform?.arch}'`].join(`
`).replaceAll('"',"'").toLowerCase()}function isRare({platform,implementation,isFreeThreaded},named2){let isNamed2=value=>named2.includes(`== '${value?.toLowerCase()}\
'`);if(implementation!=="cp")return!isNamed2({pp:"pypy"}[implementation]??implementation);if(!platform||USUAL_PLATFORMS.includes(`${platform.system} ${platform.
arch}`))return isFreeThreaded;let isOwnSystem=!USUAL_PLATFORMS.some(each=>each.startsWith(platform.system));return![platform.arch,platformVariables(platform).platform_machine,
isOwnSystem?platform.system:void 0].some(value=>value&&isNamed2(value))}function check34({evidence,entry,before,about}){let{lock,base,relock:relock2}=evidence;if(!base||
!comesFromIndex(entry)||lock.inventsFiles||base.inventsFiles)return[];let isSameVersion=each=>each.name===entry.name&&each.version?.key===entry.version?.key,olds=before.
filter(isSameVersion),siblings=lock.entries.filter(isSameVersion);if(siblings[0]!==entry)return[];let kept=wheelTagsOf(siblings.flatMap(({files})=>files)),had=wheelTagsOf(
olds.length>0?olds.flatMap(({files})=>files):about?.replaced?.files??[]);if(had.every(tag=>kept.includes(tag)))return[];let[listing]=listingsOf(about?.supply),offered=listing?
wheelTagsOf(releaseFiles(listing,entry)):[],lost=olds.length>0?had.flatMap(interpretersOf).filter(each=>!servedBy(kept,each)):lostByUpgrade(had,kept,offered),range=or(
and(lock.pythons,lock.environments),relock2?.domain===!0?!1:relock2?.domain??!1),relevant=lost.filter(each=>overlaps(anywhere(siblings),range,interpreterCondition(
each)));if(relevant.length===0)return[];let isByUpstream=each=>olds.length===0&&listing!==void 0&&!servedBy(offered,each),named2=machinesNamedIn(evidence),significant=relevant.
filter(each=>!isByUpstream(each)||!isRare(each,named2)),losses=unique([...significant,...relevant].map(each=>describeLoss(each,kept))),fix=relevant.every(isByUpstream)?
"If you install on those platforms, stay on the old version or expect a build from source. Otherwise no action is needed.":`If you install on those platforms, f\
ind out why the wheel is missing. ${regenerateAdvice(evidence)}`;return[{entry,message:`The lock no longer has a wheel of ${quote(entry.name)} for ${listSome(losses,
6)}.`,fix,level:significant.length===0?"note":void 0}]}var wheelsDropped={id:"wheels-dropped",level:"warning",summary:"A platform lost its wheel",fixing:"files",
isAcceptable:!0,check:eachChange(check34)};function check35({entry,files}){let withdrawn=files.filter(({match})=>match?.listed.yanked!==void 0).sort((a,b)=>compareText(a.file.name,b.file.name));return uniqueBy(
withdrawn,({isNew})=>isNew).map(({file,match,isNew})=>{let reason=match?.listed.yanked,message=`${quoteRelease(entry)} is yanked${reason?`: ${quote(reason,300)}`:
", with no reason given"}.`;return{entry,file,isInherited:!isNew,message,fix:"Move to a release that is not yanked."}})}var yanked={id:"yanked",level:"warning",
summary:"The release is yanked",isStrict:!0,isAcceptable:!0,requiresCheck:"index",check:eachEntry(check35)};var RULES=[invalidLock,specDeviation,missingHash,filenameMismatch,ambiguousEntry,pathOverridesUrl,credentialsInLock,untrustedIndex,indexAdded,unlistedFile,urlMismatch,
hashMismatch,sizeMismatch,uploadTimeMismatch,quarantined,archived,yanked,freshRelease,lateFile,knownVulnerability,malware,startupCode,ambiguousWheel,lookAlike,newProject,
licenseChanged,hashChanged,sourceChanged,directSource,impostorCommit,downgrade,wheelsDropped,sdistOnly,attestationInvalid,attestationLost,partlyAttested,publisherChanged,
publisherMoved,identityMismatch,staleExport,extraneousPackage,missingPackage,versionDrift,markerDrift,noSolution,unconfirmedDependency,recordChanged,staleLock,recipeChanged,
noRecipe,strayLock,policyChanged,baseMoved,unusedWaiver,expiredWaiver];var NO_COVERAGE={files:0,matched:0,attested:0,downloaded:0,wheels:0,wheelsRead:0,releases:0,advisories:0};function emptyLockReport(path,format){return{path,format,
changes:[],findings:[],unverified:[],coverage:NO_COVERAGE,relock:"skipped",notes:[]}}function allFindings({locks,findings}){return[...locks.flatMap(({path,findings:own})=>own.
map(finding=>({...finding,path}))),...findings.map(finding=>({...finding,path:finding.path}))]}var errorsIn=({findings})=>findings.filter(({level})=>level==="er\
ror");function verdictOf(report){return allFindings(report).some(({level})=>level==="error")?"fail":report.locks.some(({unverified})=>unverified.some(({accepted})=>!accepted))?
"incomplete":"pass"}function hasOnlyPermanentGaps({locks,problem}){return!problem&&locks.every(({unverified})=>unverified.every(({retry})=>retry==="never"))}var import_node_child_process=__toESM(require_node_child_process(),1),import_node_fs=__toESM(require_node_fs(),1),import_node_path40=__toESM(require_node_path(),1);var running=new Set,killChildrenOnExit=once(()=>process.prependListener("exit",()=>{for(let child of running)child.kill("SIGKILL")}));function run(program,args,options){
return killChildrenOnExit(),new Promise(resolve=>{let{cwd,env,seconds,signal,input}=options,child=(0,import_node_child_process.spawn)(program,args,{cwd,env,signal,
killSignal:"SIGKILL",stdio:"pipe"});if(child.pid===void 0){child.on("error",({message})=>resolve({status:void 0,stdout:Buffer.alloc(0),stderr:message}));return}
child.stdin.on("error",()=>{}).end(input);let stdout=[],stderr=[],finish=(status,cause="")=>{clearTimeout(deadline),running.delete(child),resolve({status:status??
void 0,stdout:Buffer.concat(stdout),stderr:`${Buffer.concat(stderr)}${cause}`})},deadline=setTimeout(()=>{child.kill("SIGKILL"),child.stdout.destroy(),child.stderr.
destroy(),finish(null,` (no result within ${seconds} seconds)`)},seconds*1e3);running.add(child),child.stdout.on("data",chunk=>stdout.push(chunk)),child.stderr.
on("data",chunk=>stderr.push(chunk)),child.on("error",error=>finish(null,error.message)),child.on("close",(status,killer)=>finish(status,killer?` (killed by ${killer}\
)`:""))})}function isInside(folder,path){let way=(0,import_node_path40.relative)(folder,path);return way!==".."&&!way.startsWith(`..${import_node_path40.sep}`)&&
!(0,import_node_path40.isAbsolute)(way)}function safeSearchPath(env,checkout){return(Object.entries(env).find(([name])=>name.toUpperCase()==="PATH")?.[1]??"").split(
import_node_path40.delimiter).filter(folder=>{if(!(0,import_node_path40.isAbsolute)(folder))return!1;if(checkout===void 0)return!0;try{return!isInside(checkout,
folder)&&!isInside((0,import_node_fs.realpathSync)(checkout),(0,import_node_fs.realpathSync)(folder))}catch{return!isInside(checkout,folder)}})}function executableName(name){
return process.platform==="win32"?`${name}.exe`:name}function findPrograms(searchPath,...names){return searchPath.flatMap(folder=>names.map(name=>(0,import_node_path40.join)(
folder,executableName(name)))).filter(path=>{try{return(0,import_node_fs.accessSync)(path,import_node_fs.constants.X_OK),(0,import_node_fs.statSync)(path).isFile()}catch{
return!1}})}var import_node_events2=__toESM(require_node_events(),1);var Attestations=class{rootOrigin;http;givenRoot;results=new Map;signatureCheck=once(()=>this.loadSignatureCheck());constructor(http,trustedRoot){this.http=http;
try{this.givenRoot=trustedRoot&&JSON.parse(new TextDecoder().decode(trustedRoot))}catch{throw new UsageError("The trusted root is not JSON; it must be a Sigstor\
e trusted_root.json")}let{certificateAuthorities}=Object(this.givenRoot);if(trustedRoot&&!(Array.isArray(certificateAuthorities)&&certificateAuthorities.length>
0))throw new UsageError("The trusted root has no certificate authorities; it must be a Sigstore trusted_root.json")}async loadSignatureCheck(){let[{createSignatureCheck},
{fetchTrustRoot,parseTrustRoot}]=await Promise.all([import("./provenance-signature.js"),import("./provenance-trust-root.js")]);try{let{root,origin}=this.givenRoot?
parseTrustRoot(this.givenRoot):await fetchTrustRoot(this.http.dispatcher("https:"));return this.rootOrigin=origin,createSignatureCheck(root)}catch(error){throw new UsageError(
`The trusted root cannot be used: ${messageOf(error)}`)}}of(project2,{listing,listed:listed2},sha256){let url=listed2.provenance;return cached(this.results,`${url}\
 ${listed2.name} ${sha256}`,async()=>{if(url===void 0)return{kind:"absent"};if(sha256===void 0)return{kind:"unverified",gap:{code:"sha256-unknown",retry:"after-\
repair",message:"the file's SHA-256 is not known"}};let fetching=this.http.request({url,login:listing.index.login,headers:{accept:"application/vnd.pypi.integrit\
y.v1+json, application/json;q=0.5"},maxBytes:LIMITS.metadataBytes,read:async answer=>JSON.parse((await readAll(answer)).toString())}),[fetched,checkSignature]=await Promise.
all([fetching,this.signatureCheck()]);if(isGap(fetched))return{kind:isPermanent(fetched)?"uncheckable":"unverified",gap:fetched};let result=verifyProvenance(checkSignature,
fetched.value,{project:project2,filename:listed2.name,sha256});return this.rootOrigin!=="bundled"||result.kind!=="invalid"||!result.dependsOnRoot?result:{kind:"\
unverified",gap:{code:"trust-root-outdated",retry:"later",message:`Sigstore's TUF service could not be reached, and with the bundled trust root, which may be ou\
tdated, ${result.problem.message}`}}})}};var import_node_fs2=__toESM(require_node_fs(),1),import_node_os=__toESM(require_node_os(),1),import_node_path41=__toESM(require_node_path(),1);var PLACEHOLDER=/^(\$\{\w+\}|\*+)$/;function parseNetrc(text){let tokens=[...text.replace(/^\s*macdef\b.*\n(.+\n?)*/gm,"").replace(/^\s*#.*$/gm,"").matchAll(/"((?:[^"\\]|\\.)*)"|\S+/g)].
map(([whole,quoted2])=>quoted2?.replace(/\\(.)/g,"$1")??whole),machines=new Map,current={user:"",password:""};for(let at=0;at<tokens.length;at++){let keyword=tokens[at],
value=keyword==="default"?"":tokens[++at]??"";(keyword==="machine"||keyword==="default")&&(current={user:"",password:""}),keyword==="machine"&&!machines.has(value.
toLowerCase())&&machines.set(value.toLowerCase(),current),(keyword==="login"||keyword==="user")&&(current.user=value),keyword==="password"&&(current.password=value)}
return machines}function readNetrc(env){for(let path of env.NETRC?[env.NETRC]:[".netrc","_netrc"].map(name=>(0,import_node_path41.join)((0,import_node_os.homedir)(),
name)))try{return parseNetrc((0,import_node_fs2.readFileSync)(path,"utf8").replaceAll(`\r
`,`
`))}catch{}return new Map}var Credentials=class{secrets=new Set;env;netrc;constructor(env){this.env=env,this.netrc=once(()=>readNetrc(env))}loginFor(urls,names){
let[url]=urls,written=text=>PLACEHOLDER.test(percentDecode(text))?"":percentDecode(text),inUrls=urls.map(({username,password})=>({user:written(username),password:written(
password)})),inVariables=names.map(name=>{let prefix=`UV_INDEX_${name.toUpperCase().replace(/[^A-Z0-9]/g,"_")}`;return{user:this.env[`${prefix}_USERNAME`]||(inUrls.
find(each=>each.user)?.user??""),password:this.env[`${prefix}_PASSWORD`]??""}}),offered=[...inUrls,...inVariables,this.netrc().get(url.hostname)],pair=offered.find(
each=>each?.password)??offered.find(each=>each?.user);if(!pair)return;let encoded=Buffer.from(`${pair.user}:${pair.password}`).toString("base64");for(let secret of[
pair.password||pair.user,encodeURIComponent(pair.password),encoded].filter(Boolean))this.secrets.add(secret);return{origin:url.origin,authorization:`Basic ${encoded}`,
hasPassword:pair.password!==""}}};var PROBE_SECONDS=30;function extraIndexesInEnvironment(env){return[env.UV_INDEX,env.UV_EXTRA_INDEX_URL,env.PIP_EXTRA_INDEX_URL].flatMap(list=>list?.match(/\S+/g)??
[])}function probesOn(searchPath){let pythons=findPrograms(searchPath,"python3","python").slice(0,2),uvArguments=["pip","compile","--offline","--no-cache","--em\
it-index-url","--no-header",...pythons[0]?["--python",pythons[0]]:[],"-"];return[...findPrograms(searchPath,"uv").slice(0,1).map(program=>({program,args:uvArguments,
pattern:/^--index-url (\S+)/m})),...pythons.map(program=>({program,args:["-I","-m","pip","download","--help"],pattern:/--index-url <url>[^(]*\(default:?\s+(\S+?)\)/}))]}
function withoutSettings(env){return{...Object.fromEntries(Object.entries(env).filter(([name])=>!/^(UV|PIP)_/i.test(name))),UV_NO_CONFIG:"1",PIP_CONFIG_FILE:process.
platform==="win32"?"nul":"/dev/null"}}async function outputOf(program,args,env,cwd){let options={cwd,env:{...env,COLUMNS:"500",NO_COLOR:"1"},seconds:PROBE_SECONDS};
return(await run(program,args,options)).stdout.toString()}async function unmasked(url,python,env,cwd){return[...(await outputOf(python,["-I","-m","pip","config",
"list"],env,cwd)).matchAll(/\.index-url='(.*)'/g)].map(match=>match[1]??"").find(each=>each.endsWith(url.slice(url.lastIndexOf("@"))))??url.replace(/\/\/.*@/,"/\
/")}async function discoverDefaultIndex(env,searchPath){let stated2=env.UV_DEFAULT_INDEX||env.UV_INDEX_URL||env.PIP_INDEX_URL;if(stated2)return{url:stated2,isPypi:!1};
let cwd=makeTemporaryFolder();try{for(let{program,args,pattern}of probesOn(searchPath)){let outputs=[env,withoutSettings(env)].map(each=>outputOf(program,args,each,
cwd)),[url,builtIn]=(await Promise.all(outputs)).map(output=>pattern.exec(output)?.[1]);if(url)return{url:url.includes("****")?await unmasked(url,program,env,cwd):
url,isPypi:url===builtIn}}}finally{removeTemporaryFolder(cwd)}return{code:"no-default-index",retry:"after-repair",message:"the default index is unknown, because\
 PATH has no uv or pip that reports one"}}var PYPI_LAYOUT=/^\/packages\/[0-9a-f]{2}\/[0-9a-f]{2}\/[0-9a-f]{60}\//;function hasPypiLayout({url}){return PYPI_LAYOUT.test(parseUrl(url??"")?.pathname??"")}var IndexSet=class{all;missingDefault;base;constructor(all,missingDefault,base){
this.all=all,this.missingDefault=missingDefault,this.base=base}get areMerged(){return this.base.areMerged}baseEntriesOf(name){return this.base.entries.get(name)??
[]}isDispensable({key},entry){let oldFiles=this.baseEntriesOf(entry.name).flatMap(({files})=>files);return this.base.dropped.includes(key)&&hasNoNewBytes(entry.
files,oldFiles)}familyOf(url){let key=indexKey(url);return this.all.find(index=>index.key===key)?.family??key}familyMembers(url){let family=this.familyOf(url);return this.
all.filter(index=>index.family===family).sort((a,b)=>+(a.key===family)-+(b.key===family))}upstreamOf({key,family}){return key===family?void 0:this.all.find(index=>index.
key===family)}isPublic({family}){return this.all.some(index=>index.isDefault&&index.family===family)}pointsAt(index,files){let origins=originsOf(files);return this.
familyMembers(index.url).some(({url})=>origins.has(originOf(url)))||this.isPublic(index)&&files.some(hasPypiLayout)}boundTo(name){return[...this.base.bindings.get(
name)??[],...this.baseEntriesOf(name).flatMap(({index})=>index??[])]}searchOrder(name,files){let origins=originsOf(files),plausible=this.all.filter(index=>index.
isSearched||origins.has(originOf(index.url))),familiar=originsOf(this.baseEntriesOf(name).flatMap(old=>old.files)),asksUpstream=files.some(hasPypiLayout)||[...origins].
some(origin=>familiar.has(origin)),ordered=unique([...this.boundTo(name).flatMap(url=>this.familyMembers(url)),...plausible.flatMap(({url})=>this.familyMembers(
url).filter(each=>asksUpstream||plausible.includes(each)))]),rank=index=>this.isPublic(index)?2:+!this.pointsAt(index,files);return ordered.sort((a,b)=>rank(a)-
rank(b))}};function splitIndexName(text){let[,name,url=text]=/^([\w.-]+)=(.*)$/.exec(text)??[];return{url,name}}function indexMentions(configured,declared){let{defaultIndex,
extraIndexes,policy}=configured,own=[...extraIndexes.map(text=>({...splitIndexName(text),isConfigured:!0})),...policy.index.map(index=>({url:index.url,name:index.
name,flat:index.format==="flat",mirrorOf:index["mirror-of"],isConfigured:!0})),...defaultIndex===void 0?[]:[{...splitIndexName(defaultIndex),isConfigured:!0,isDefault:!0}]],
upstreams=policy.index.flatMap(index=>index["mirror-of"]??[]).map(url=>({url,explicit:!0})),canBeTrusted=mention=>{let url=parseUrl(mention.url),isConfigured=own.
some(each=>indexKey(each.url)===indexKey(mention.url));return isHttp(url)&&(url.protocol==="https:"||isConfigured||isLoopback(url))};return[...own,...declared,...upstreams].
filter(canBeTrusted)}function trustedIndexes(mentions,credentials){let indexes=new Map;for(let[key,same]of groupBy(mentions,mention=>indexKey(mention.url))){let url=new URL(
same[0].url),isConfigured=same.some(each=>each.isConfigured),isDefault=same.some(each=>each.isDefault),login=credentials.loginFor([url,...same.flatMap(each=>parseUrl(
each.url)??[])],same.flatMap(({name})=>name??[])),mirrorOf=same.find(each=>each.mirrorOf)?.mirrorOf;Object.assign(url,{username:"",password:"",hash:""}),indexes.
set(key,{url:url.href,key,family:mirrorOf?indexKey(mirrorOf):key,flat:same.some(each=>each.flat),login,isDefault,isSearched:same.some(each=>!each.explicit),isPrivate:!isDefault&&
!mirrorOf&&(isConfigured||login!==void 0),isConfigured})}return[...indexes.values()].sort((a,b)=>Number(a.isDefault)-Number(b.isDefault))}var import_node_fs4=__toESM(require_node_fs(),1),import_node_os2=__toESM(require_node_os(),1),import_node_path43=__toESM(require_node_path(),1);var import_node_crypto7=__toESM(require_node_crypto(),1),import_node_events=__toESM(require_node_events(),1),import_node_http=__toESM(require_node_http(),1);function onWholeReleases(comparison){return comparison.variable==="python_full_version"&&/^[\d.]+$/.test(comparison.value)&&markerOf(conditionOf(comparison))||comparison}
function requirementLine(requirement){let{marker}=requirement;return formatRequirement({...requirement,marker:marker&&mapComparisons(marker,onWholeReleases)})}var wheelName=(name,version2)=>`${name.replaceAll("-","_")}-${version2.text}-py3-none-any.whl`;async function projectPage(index,name){let files=(await index.versions(
name)).map(({version:version2,requiresPython:requiresPython2})=>({filename:wheelName(name,version2),url:encodeURIComponent(wheelName(name,version2)),hashes:{},"\
requires-python":requiresPython2,"core-metadata":!0}));return files.length>0?JSON.stringify({meta:{"api-version":"1.0"},name,files}):void 0}var asAttribute=text=>`\
"${text.replace(/[&<>"]/g,sign=>`&#${sign.charCodeAt(0)};`)}"`;async function flatPage(index){let links=index.prefetched.map(async name=>(await index.versions(name)).
map(({version:version2,requiresPython:requiresPython2})=>{let href=[name,wheelName(name,version2)].map(encodeURIComponent).join("/"),python=requiresPython2?` da\
ta-requires-python=${asAttribute(requiresPython2)}`:"";return`<a href="${href}" data-core-metadata="true"${python}></a>`}));return(await Promise.all(links)).flat().
join(`
`)}async function metadataFile(index,name,version2){let{requires,requiresPython:requiresPython2}=await index.metadata(name,version2),tests=requires.flatMap(({marker})=>marker?
comparisonsOf(marker):[]),extras=new Set(tests.flatMap(({variable,value})=>variable==="extra"&&isName(value)?value:[]));return["Metadata-Version: 2.3",`Name: ${name}`,
`Version: ${version2.text}`,...requiresPython2?[`Requires-Python: ${requiresPython2}`]:[],...[...extras].map(extra2=>`Provides-Extra: ${extra2}`),...requires.map(
requirement=>`Requires-Dist: ${requirementLine(requirement)}`),""].join(`
`)}var NOT_FOUND={type:"text/plain",body:void 0};async function contentAt(index,project2,file){if(project2==="")return{type:"text/html",body:await flatPage(index)};
if(!isName(project2))return NOT_FOUND;let name=normalizeName(project2);if(file==="")return{type:"application/vnd.pypi.simple.v1+json",body:await projectPage(index,
name)};let version2=file.endsWith(".whl.metadata")?parseVersion(file.split("-")[1]??""):void 0;return version2?{type:"text/plain",body:await metadataFile(index,
name,version2)}:NOT_FOUND}var Gateway=class{indexes=new Map;server=(0,import_node_http.createServer)({keepAliveTimeout:0},(request,response)=>this.answer(request.
url??"",response));listening=(0,import_node_events.once)(this.server.listen({port:0,host:"127.0.0.1"}),"listening");async open(index){await this.listening;let token=(0,import_node_crypto7.randomUUID)(),
errors=[];this.indexes.set(token,{index,errors});let url=`http://127.0.0.1:${this.server.address().port}/${token}`;return{url,flatUrl:`${url}/`,close:()=>{if(this.
indexes.delete(token),errors.length>0)throw errors[0]}}}close(){this.server.close(),this.server.closeAllConnections()}async answer(path,response){let[,token="",
project2="",file=""]=path.split("/").map(percentDecode),mounted=this.indexes.get(token),content=NOT_FOUND;try{mounted&&(content=await contentAt(mounted.index,project2,
file))}catch(error){mounted?.errors.push(error)}let{type,body}=content,headers={"content-type":type,"cache-control":"no-store"};response.sendDate=!1,response.writeHead(
body===void 0?404:200,{...headers,"content-length":Buffer.byteLength(body??"")}).end(body)}};var import_node_crypto8=__toESM(require_node_crypto(),1);var DIVIDER=`region-${(0,import_node_crypto8.randomUUID)()}`;function divided(requirements,regions,lowestPython2,index){let domain=or(...regions),isEverywhere=covers(
domain,parseCondition(`python_full_version >= '${lowestPython2}'`));if(isEverywhere&&regions.length===1)return{requirements,index};let parts=[...regions,...isEverywhere?
[]:[not(domain)]].map((region,at)=>({version:parseVersion(String(at)),marker:markerOf(region)})),inside=isEverywhere?void 0:markerOf(domain);return{requirements:[
...requirements.map(each=>({...each,marker:bothMarkers(each.marker,inside)})),...parts.map(({version:version2,marker})=>({name:DIVIDER,extras:[],specifier:[{operator:"\
==",version:version2,wildcard:!1}],marker}))],index:{prefetched:index.prefetched,versions:async name=>name===DIVIDER?parts:index.versions(name),metadata:async(name,version2)=>name===
DIVIDER?{requires:[]}:index.metadata(name,version2)}}}var import_node_fs3=__toESM(require_node_fs(),1),import_node_path42=__toESM(require_node_path(),1);var PINNED_UV={version:"0.13.15",sha256:["114b5adf1558245b24950a50f5c32b4180efb3cf8ef290aac9aceeaa1406e123","3bf2627eccff964b5f1d191a080329dd6be5bcc49db3b4ea473\
137d2ace99e4c","58264a947daa2a6da71cd7d63542c0cb3369e70aec905fa13d936d7c67c93b28","6183584b554ee33119f58fde4fb7b30bbabc31515a8b4f6bcc7933dc9810c97b","7f8d136d62\
775710dbcf4b00b784ffbee59151d6f6a68e5dc832505290fb4086","7fd5fd8c55ca220f0ac2e2c97a63b13dbd2b6703029cc2ed994da258a2f17cf6","804740c0892c27476cc68577be22cc59f3d9\
9ebf492321c3b4335fef656856d1","8371edf69bd7be041826550227e132f5506c0e736e1d04d67cdc07388bea1265","90cdd39dec3db716a6cfcc3b90747c380c47ec5b5996f3c68df472f58ec34e\
77","a88fbada2e3126d847e6eab938016893065d559124e79e4a8d5b13568dfe1e94","aa46ed611c3674aee73f439d4e926f5cb115b817e0324d690b069175209d272b","ad07db18d9b73584fdd08\
0232756121175c8444f09a1c2198c5652f5ff28a796","bbd4878429b85bce49ae1820e6e599a2d3d3ed165c832549190061cf8a8924c1","c3ca48aa0e7c8a9af3af6317f4e9c7be139df337a0bb3c6\
259512cc650f18680","c9cf76ec6509c43ec168c452364e0a4fca06d28ba4690bc21e1c5987ab446b49","cbcd4a8fac06e9877de0351aca0dc0a5960cbf4fb56a4033cdc294ffa5e63a18","cc51dc\
81a84f4213d005ba6f81e024da00b7e9ef9730c7f839c357b65ab8f9f1","d37000ac3b994aa02c162ebe64f12813da2295e37caee93662c634c18c1c7a3d","f12244d8f89b2b6afa42e2c63ba8752f\
06592d3826bd9f8055e867009f1b03de"]},OLDEST_UV="0.11.14";var PROBE_SECONDS2=30,INSTALL_SECONDS=300,PIP_INSTALL=`-I -m pip install --require-hashes --only-binary :all: --no-deps --no-input
  --disable-pip-version-check --target uv -r uv.txt`.split(/\s+/);async function findPython({env,searchPath},cwd){for(let program of findPrograms(searchPath,"py\
thon3","python")){let script="import sys; assert sys.version_info >= (3, 8); sys.stdout.buffer.write(sys.executable.encode())",{status,stdout}=await run(program,
["-I","-S","-c",script],{cwd,env,seconds:PROBE_SECONDS2});if(status===0)return stdout.toString()}throw new InputError({code:"python-missing",message:"re-locking\
 requires Python 3.8 or later, and none was found on PATH"})}async function findUv({env,searchPath},cwd){for(let program of findPrograms(searchPath,"uv")){let{stdout}=await run(
program,["--version"],{cwd,env,seconds:PROBE_SECONDS2}),found=parseVersion(/^uv (\S+)/.exec(stdout.toString())?.[1]??""),oldest=parseVersion(OLDEST_UV);if(found&&
oldest&&compareVersions(found,oldest)>=0)return program}}async function installUv(machine,python,cwd){machine.progress(`Installing uv ${PINNED_UV.version}`),(0,import_node_fs3.writeFileSync)(
(0,import_node_path42.join)(cwd,"uv.txt"),`uv==${PINNED_UV.version} ${PINNED_UV.sha256.map(hash=>`--hash=sha256:${hash}`).join(" ")}
`);let pipError="";for(let index of machine.indexUrl?unique([machine.indexUrl,machine.env.PIP_INDEX_URL||machine.indexUrl]):[machine.env.PIP_INDEX_URL]){let env={
...machine.env,PIP_INDEX_URL:index,PIP_USER:"false",PIP_REQUIRE_VIRTUALENV:"false"},{status,stderr}=await run(python,PIP_INSTALL,{cwd,env,seconds:INSTALL_SECONDS}),
program=["bin","Scripts"].map(folder=>(0,import_node_path42.join)(cwd,"uv",folder,executableName("uv"))).find(path=>(0,import_node_fs3.existsSync)(path));if(status===
0&&program)return program;pipError=stderr.split(`
`).findLast(line=>/^ERROR|No module/.test(line))??stderr.trim().slice(-300)}throw new InputError({code:"uv-missing",message:`uv ${OLDEST_UV} or later was not fo\
und on PATH, and pip could not install it: ${quote(pipError)}`})}var ISOLATED=["--no-config","--no-python-downloads"],Toolchain=class _Toolchain{static shared=new Map;machine;folder=makeTemporaryFolder();find=once(
async()=>{let[python,uv]=await Promise.all([findPython(this.machine,this.folder),findUv(this.machine,this.folder)]);return{python,uv}});programs=once(async()=>{
let{python,uv}=await this.find();return{python,uv:uv??await installUv(this.machine,python,this.folder)}});constructor(machine){this.machine=machine}static of(machine){
return cached(_Toolchain.shared,JSON.stringify([machine.searchPath,machine.indexUrl]),()=>new _Toolchain(machine))}async runUv(args,cwd,signal){let{uv}=await this.
programs(),folders=Object.fromEntries(["HOME","USERPROFILE","TMPDIR","TEMP","TMP"].map(name=>[name,cwd])),{SystemRoot,LD_LIBRARY_PATH}=this.machine.env,env={...folders,
NO_PROXY:"*",UV_HTTP_TIMEOUT:String(LIMITS.resolveSeconds),UV_NO_WRAP:"1",SystemRoot,LD_LIBRARY_PATH},options={cwd,env,seconds:LIMITS.resolveSeconds,signal};return run(
uv,[...args,...ISOLATED,"--cache-dir",(0,import_node_path42.join)(this.folder,"cache")],options)}};var FLAGS=`pip compile requirements.in --constraints constraints.txt --output-file pins.txt --universal --no-build
  --config-file uv.toml --no-sources --keyring-provider disabled --no-header
  --annotation-style line --color never --quiet`.split(/\s+/),STRATEGIES2=["highest","lowest","lowest-direct"],CONNECTIONS_WHEN_PREFETCHED=8;function settingsFor({
prefetched},{flatUrl}){return prefetched.length===0?[]:[`concurrent-downloads = ${CONNECTIONS_WHEN_PREFETCHED}`,"[[index]]",`url = "${flatUrl}"`,'format = "flat\
"']}function parsePins(text){return text.split(`
`).flatMap(line=>{let[pinned="",via=""]=line.split(/\s# via /);if(pinned.trim()===""||line.startsWith("#"))return[];let{name,specifier,marker}=parseRequirement(
pinned);if(name===DIVIDER)return[];let[clause]=specifier;if(clause?.operator!=="==")throw new InputError(`uv's output has the line ${quote(line)}, which is not \
a pinned version`);let sources=via.trim().split(", "),parents=sources.filter(source2=>source2!==""&&!source2.startsWith("-"));return[{name,version:clause.version,
condition:conditionOf(marker),marker:pinned.split(" ; ")[1]?.trim(),parents,isDirect:sources.includes("-r requirements.in")}]})}var Resolver=class{machine;deadline;limit=pLimit(
Math.min(8,(0,import_node_os2.availableParallelism)()+1));scratch;preparations=[];constructor(machine,deadline){this.machine=machine,this.deadline=deadline}openScratch(){
return this.scratch??={folder:makeTemporaryFolder(),gateway:new Gateway},this.scratch}warmUp(step){let toolchain=Toolchain.of(this.machine);this.preparations.push(
(step==="find"?toolchain.find():toolchain.programs()).catch(()=>{}))}async close(){await Promise.all(this.preparations),this.scratch&&(this.scratch.gateway.close(),
removeTemporaryFolder(this.scratch.folder))}resolve(task,packages){return this.limit(async()=>{if(task.requirements.length===0)return[];let{requirements,index}=divided(
task.requirements,task.regions,task.lowestPython,packages),toolchain=Toolchain.of(this.machine),{python}=await toolchain.programs(),{folder,gateway}=this.openScratch(),
cwd=(0,import_node_fs4.mkdtempSync)((0,import_node_path43.join)(folder,"run-")),write=(name,lines)=>(0,import_node_fs4.writeFileSync)((0,import_node_path43.join)(
cwd,name),`${lines.join(`
`)}
`);write("requirements.in",requirements.map(requirementLine)),write("constraints.txt",task.constraints.map(requirementLine)),write("pins.txt",task.preferences.map(
({name,version:version2})=>`${name}==${version2.text}`));let served=await gateway.open(index);write("uv.toml",settingsFor(index,served));let target=["--python",
python,"--python-version",task.lowestPython,"--resolution",STRATEGIES2.find(each=>each===task.strategy)??"highest","--default-index",served.url],{status,stderr}=await toolchain.
runUv([...FLAGS,...target],cwd,this.deadline);if(served.close(),status===0)return parsePins((0,import_node_fs4.readFileSync)((0,import_node_path43.join)(cwd,"pi\
ns.txt"),"utf8"));let output=stderr.replaceAll(served.url,"the index").replaceAll(folder,"").replace(/[×╰├│─▶\s]+/g," ").trim(),message=`uv could not\
 resolve the lock's inputs: ${quote(output||`exit status ${status}`,1e3)}`;return output.includes("No solution found")?{code:"no-solution",values:[output],retry:"\
never",message}:{code:"uv-failed",retry:"after-repair",message}})}};var import_node_path44=__toESM(require_node_path(),1);var READERS={"pyproject.toml":indexesInProject,"uv.toml":uvIndexes,Pipfile:sourceIndexes};function projectFilesAbove(path){return ancestorsOf(import_node_path44.posix.
dirname(path)).flatMap(folder=>Object.keys(READERS).map(name=>import_node_path44.posix.join(folder,name)))}async function indexesAbove(snapshot,path){let files=new TrackedFiles(
snapshot),found=projectFilesAbove(path).map(async file=>{let read=text=>READERS[import_node_path44.posix.basename(file)]?.(parseToml(text),import_node_path44.posix.
dirname(file)),indexes=await files.parse(file,read).catch(asGap);return!indexes||isGap(indexes)?[]:indexes});return(await Promise.all(found)).flat()}function indexesOfEntries({
entries}){return entries.filter(entry=>comesFromIndex(entry)&&entry.files.length>0).flatMap(({index})=>index??[])}async function declaredIndexes(snapshot,path,locks){
let recipes=locks.flatMap(({candidates})=>candidates).flatMap(({recipe})=>isGap(recipe)?[]:recipe),bound2=recipes.flatMap(allDependencies).flatMap(({name,indexes})=>indexes?.
length?[[name,indexes]]:[]);return{indexes:[...recipes.flatMap(({settings})=>settings.indexes),...locks.flatMap(({lock})=>lock.options).flatMap(({index})=>index?
declaredIndex(index.url,".",{flat:index.flat}):[]),...await indexesAbove(snapshot,path),...unique(locks.flatMap(({lock})=>indexesOfEntries(lock))).map(url=>({url,
explicit:!0}))],areMerged:recipes.some(({settings})=>settings.mergesIndexes),bindings:new Map(bound2)}}function trustIn({mentions,bindings,areMerged}){let byIndex=groupBy(mentions,({url})=>indexKey(url));return[...byIndex].flatMap(([index,same])=>{let isConfigured=same.
some(each=>each.isConfigured),isDefault=same.some(each=>each.isDefault),facts2=(kind,values)=>values.map(value=>({kind,index,value})),fact=(kind,holds)=>facts2(
kind,holds?[""]:[]),bound2=[...bindings].flatMap(([name,urls])=>urls.some(url=>indexKey(url)===index)?name:[]),bindingsMatter=isDefault?byIndex.size>1:!isConfigured;
return[...facts2("trusted",same.map(({url,flat})=>flat?new URL(url).search:"")),...fact("searched",same.some(({explicit})=>!explicit)),...fact("flat",same.some(
({flat})=>flat)),...fact("login",same.some(({url})=>new URL(url).password!=="")),...fact("merged",areMerged&&!isDefault),...facts2("name",isConfigured?[]:same.flatMap(
({name})=>name??[])),...facts2("binding",bindingsMatter?bound2:[])]})}var keyOf2=({kind,index,value})=>JSON.stringify([kind,index,value]);function addedTrust(after,before){
let known2=new Set(before.flatMap(trustIn).map(keyOf2));return uniqueBy(trustIn(after),keyOf2).filter(trust=>!known2.has(keyOf2(trust)))}var import_node_path45=__toESM(require_node_path(),1);async function isReencoded(snapshot,path){let rewrite=await findRewrite(snapshot,path,new Uint8Array).catch(asGap);return isGap(rewrite)||(rewrite?.attribute.startsWith(
"working-tree-encoding")??!1)}async function recognizeLock(snapshot,path,isNamed2){let entry=snapshot.entries.get(path),byName=formatByName(path);if(!entry||byName)
return entry&&byName;let mayBeUtf16=isNamed2||USUAL_ENDING.test(path);if(!mayBeUtf16&&await snapshot.prefetch?.(entry)==="binary")return;let bytes=await new TrackedFiles(
snapshot).bytes(path).catch(asGap),content=bytes instanceof Uint8Array&&(mayBeUtf16||!bytes.includes(0))?bytes:new Uint8Array,file={path,text:roughText(content),
isNamed:isNamed2,snapshot};for(let format of FORMATS)if(await format.recognizes?.(file))return format;return(isNamed2||hasRequirementsName(path))&&(isGap(bytes)||
await isReencoded(snapshot,path))?REQUIREMENTS:void 0}async function canNameLock(path,snapshots){return USUAL_ENDING.test(path)&&mayBeLock(path)?!0:(await Promise.
all(snapshots.map(snapshot=>recognizeLock(snapshot,path,!0)))).some(Boolean)}var USUAL_INPUT=/(^|\/)(uv\.toml|setup\.(cfg|py)|Pipfile|\.gitattributes)$|\.in$/,isWanted=(path,{paths,policy})=>paths.some(folder=>isUnder(folder,path))&&!lockSettings(
policy,path).ignore,isRelocked=(path,wanted)=>isWanted(path,wanted)&&lockSettings(wanted.policy,path).relock;function canVouchFor(old,path,wanted){return lockSettings(
wanted.policy,path).relock?isRelocked(old,wanted):isWanted(old,wanted)}function isNamed(path,{paths,policy}){let anyLock=()=>import_node_path45.posix.join(import_node_path45.posix.
dirname(path),"pylock.toml");return paths.includes(path)||policy.lock.some(settings=>appliesTo(settings,path)&&!appliesTo(settings,anyLock()))}function isPossible2(path,{
paths,policy}){return paths.includes(path)||policy.lock.some(settings=>settings.path===path)||formatByName(path)!==void 0||mayBeLock(path)}function isCandidate(path,snapshot,wanted){
return isPossible2(path,wanted)?formatByName(path)||hasUsualLockName(path)||isNamed(path,wanted)?!0:snapshot.entries.has(sourceBeside({path})):!1}async function prefetch(snapshot,paths){
if(!snapshot.prefetch||paths.length===0)return;let own=new Set([...paths,...paths.map(scriptOf)]),folders=new Set(unique(paths.map(import_node_path45.posix.dirname)).
flatMap(ancestorsOf)),isNeeded=path=>own.has(path)||import_node_path45.posix.basename(path)==="pyproject.toml"||USUAL_INPUT.test(path)&&folders.has(import_node_path45.posix.
dirname(path)),entries=[...snapshot.entries].filter(([path,{kind}])=>kind!=="submodule"&&isNeeded(path));await Promise.all(entries.map(([,entry])=>snapshot.prefetch?.(
entry)))}async function recognize(path,named2,snapshot){let format=await recognizeLock(snapshot,path,named2);return format&&{path,format,isNamed:named2}}async function installedFor(path,followsIncludes,snapshot){
let files=new TrackedFiles(snapshot),paths=[path,...followsIncludes?await installedWith(files,path):[]];return(await Promise.all(unique(paths).map(each=>files.resolve(
each).catch(asGap)))).filter(target=>typeof target=="string").filter(target=>target!==path)}async function locksFrom(path,snapshot,wanted){let named2=isNamed(path,
wanted),lock=await recognize(path,named2,snapshot);if(lock&&!lock.format.isSecondary)return[lock];if(!lock&&!named2&&!hasRequirementsName(path))return[];let parts=(await installedFor(
path,!lock||"readText"in lock.format,snapshot)).filter(each=>!lockSettings(wanted.policy,each).ignore);return lock?[lock,...parts.map(each=>({...lock,path:each,
format:formatByName(each)??lock.format}))]:(await Promise.all(parts.filter(each=>!each.endsWith(".in")).map(each=>recognize(each,named2,snapshot)))).filter(each=>each!==
void 0)}async function locksAmong(paths,snapshot,wanted){let found=(await Promise.all(paths.map(path=>locksFrom(path,snapshot,wanted)))).flat(),byPath=[...groupBy(
found,({path})=>path)];return new Map(byPath.map(([path,same])=>[path,same.find(each=>each.isNamed)??same[0]]))}function candidatesIn(snapshot,wanted){return[...snapshot.
entries.keys()].filter(path=>isCandidate(path,snapshot,wanted)&&isWanted(path,wanted))}async function discoverLocks(head,base,wanted){let candidates=candidatesIn(
head,wanted);if(!base)return await prefetch(head,candidates),{before:new Map,after:await locksAmong(candidates,head,wanted)};let opened=new Set([...candidates,...candidatesIn(
base,wanted)]),canBeRead=path=>[head,base].some(({entries})=>entries.has(path)&&(entries.get(path)?.size??0)<=LIMITS.fileBytes),others=unique([...head.entries.keys(),
...base.entries.keys()]).filter(path=>!opened.has(path)&&isPossible2(path,wanted)&&canBeRead(path)&&isWanted(path,wanted)),paths=[...opened,...await editedAmong(
others,base,head)];await Promise.all([prefetch(head,paths),prefetch(base,paths)]);let[before,after]=await Promise.all([locksAmong(paths,base,wanted),locksAmong(
paths,head,wanted)]);return{before,after}}async function trustedLocks(subject,{trusted,base:start},wanted){let{path,head,base,alsoReplaced}=subject,known2=[start?.entries.has(path)&&base?.lock.path!==path?
void 0:head?.lock,base?.lock,...alsoReplaced].filter(lock=>lock!==void 0),own=uniqueBy(known2,lock=>lock.path).filter(lock=>trusted.entries.has(lock.path)),beside=own.
some(lock=>lock.path===path||!isSecondary(lock))?[]:lockPathsBeside(trusted,path).filter(each=>isWanted(each,wanted)),loaded=[head,base].find(state=>state?.snapshot===
trusted)?.lock;return(await Promise.all([...own.map(lock=>lock.path===loaded?.path?loaded:loadLock(trusted,lock.path,formatOf(lock))),...beside.map(each=>loadLock(
trusted,each))])).filter(lock=>lock!==void 0)}async function withInputs(lock,subject,trusted,wanted){let state=[subject.head,subject.base].find(each=>each?.snapshot===
trusted&&each.lock===lock&&lock.readable),stated2=lockSettings(wanted.policy,subject.path);return state??{lock,candidates:await findCandidates(new TrackedFiles(
trusted),lock,stated2)}}var keysOf=({mentions})=>mentions.map(({url})=>indexKey(url));async function findIndexTrust(subject,revisions,wanted,configured){let{path,
head,base}=subject,factsIn=async(snapshot,at,locks2)=>{let{indexes,...origins}=await declaredIndexes(snapshot,at,locks2);return{...origins,mentions:indexMentions(
configured,indexes)}},locks=await trustedLocks(subject,revisions,wanted),states=await Promise.all((locks.length>0?locks:[blankLock(path)]).map(lock=>withInputs(
lock,subject,revisions.trusted,wanted))),trusted=await factsIn(revisions.trusted,path,states);if(!revisions.base||!head)return{trusted,added:[],dropped:[]};let reported=locks.
map(lock=>lock.path===path?trusted:factsIn(revisions.trusted,lock.path,states));base&&base.snapshot!==revisions.trusted&&reported.push(factsIn(base.snapshot,base.
lock.path,[base]));let known2=[{mentions:indexMentions(configured,[]),bindings:new Map,areMerged:!1},...await Promise.all(reported)],after=await factsIn(revisions.
head,path,[head]);return{trusted,added:addedTrust(after,known2),dropped:onlyIn(keysOf(trusted),keysOf(after))}}function replacedBy(entry,before,lock){let after=lock.entries.filter(({name})=>name===entry.name),listed2=before.filter(comesFromIndex),overlapping=listed2.filter(
old=>overlaps(old.condition,entry.condition,lock.compatible)),isAlike=old=>old.index===entry.index&&!old.version?.local==!entry.version?.local,isGone=old=>after.
every(each=>releaseKey(each)!==releaseKey(old)),same=listed2.filter(old=>releaseKey(old)===releaseKey(entry)),preferred=[same.filter(old=>old.index===entry.index),
same,overlapping.filter(isGone).filter(isAlike),overlapping.filter(isGone),overlapping,listed2].find(entries=>entries.length>0)??[],highest=highestVersion(preferred.
map(({version:version2})=>version2));return preferred.find(({version:version2})=>version2===highest)}async function baselineOf(base,replaced,supply,attestations,currents){
if(supply.kind==="unavailable")return{kind:"unverified",gap:supply.gap};let matches=replaced.files.flatMap(file=>{let match=matchFile(base,replaced,file,listingsOf(
supply));return match?[{match,sha256:sha256Of(match.listed)??sha256Of(file)}]:[]});if(matches.length===0)return;let attested=matches.filter(({match})=>match.listed.
provenance).sort((a,b)=>compareText(a.match.listed.name,b.match.listed.name)),verify=some=>Promise.all(some.map(({match,sha256})=>attestations.of(replaced.name,
match,sha256))),[sample,wanted]=await Promise.all([verify(attested.slice(0,1)),currents]),explains=olds=>olds.length>0&&wanted.every(current=>olds.some(old=>relation(
old,current)==="same")),results=explains(sample.flatMap(publishersOf))?sample:await verify(attested),publishers=results.flatMap(publishersOf);return(explains(publishers)?
void 0:results.find(({kind})=>kind==="unverified"))??(publishers.length>0?{kind:"verified",publishers}:results[0]??{kind:"absent"})}function familyOf2(entry,supply,suppliers){
return entry.index!==void 0?suppliers.indexes.familyOf(entry.index):supply?.kind==="answered"?(supply.isMatch?supply.listings[0]?.index:supply.bypassed)?.family:
void 0}function unlistedOrigin(replaced,oldSupply,supply){let[listing]=listingsOf(supply);if(oldSupply?.kind!=="answered"||!listing||hasCopy(listing,replaced))return;
let current=originsOf(listing.files),olds=[...originsOf(replaced.files)].sort();return olds.some(origin=>current.has(origin))?void 0:olds[0]}async function supplyOfReplaced(replaced,supply,suppliers){
if(replaced.index!==void 0||originsOf(replaced.files).size>0)return suppliers.ofEntry(replaced);let current=await supply,[listing]=listingsOf(current);return current.
kind==="answered"&&listing?.index.isPrivate&&!listsSome(listing,replaced)?{...current,isMatch:!1}:suppliers.ofEntry(replaced)}var PUBLIC_OSV="https://api.osv.dev";function osvUrlFor(setting,isPypiTheDefault){return setting===void 0?isPypiTheDefault?PUBLIC_OSV:void 0:setting==="off"?void 0:
setting}function isPlainlyPublic(entry,indexes){if(entry.index!==void 0)return indexes.isPublic({family:indexes.familyOf(entry.index)});let candidates=entry.files.
some(({url})=>url!==void 0)?indexes.all.filter(index=>indexes.pointsAt(index,entry.files)):indexes.searchOrder(entry.name,[]);return candidates.length>0&&candidates.
every(index=>indexes.isPublic(index))?!0:void 0}function isPublicSupply(supply,indexes){if(supply.kind!=="answered")return!1;let[listing]=supply.listings;return listing?
indexes.isPublic(listing.index):supply.asked.some(index=>indexes.isPublic(index))}async function publicEntries(lock,predecessor,suppliers){let{indexes}=suppliers,
current=entriesByName(lock),supplyOfOld=old=>{let successor=current.get(old.name)?.find(comesFromIndex);return successor?supplyOfReplaced(old,suppliers.ofEntry(
successor),suppliers):suppliers.ofEntry(old)},keepIfPublic=async(entry,supplyOf)=>comesFromIndex(entry)?isPlainlyPublic(entry,indexes)??isPublicSupply(await supplyOf(
entry),indexes)?[entry]:[]:[];return(await Promise.all([...lock.entries.map(entry=>keepIfPublic(entry,each=>suppliers.ofEntry(each))),...(predecessor?.entries??
[]).map(old=>keepIfPublic(old,supplyOfOld))])).flat()}var OsvQuery=class{failure;osv;pins=new Map;constructor(osv,entries){this.osv=osv;for(let entry of entries){
let version2=listedVersion(entry);version2&&this.pins.set(entry,{name:entry.name,version:version2.text})}this.failure=osv.query([...this.pins.values()])}async advisoriesOf(entry){
let pin=this.pins.get(entry);return pin&&this.osv.advisoriesOf(pin,()=>!0)}async malwareOf(entry){let pin=this.pins.get(entry);return pin&&this.osv.advisoriesOf(
pin,isMalwareId)}};var import_node_util3=__toESM(require_node_util(),1);var import_node_path46=__toESM(require_node_path(),1);function firstRecipe({candidates:[first]}){return first&&!isGap(first.recipe)?first.recipe:void 0}async function recipeWithoutInputs({files,lock,stated:stated2,
baseFacts},[first]){if(!(!lock.readable||first?.isStated||lock.installerFollowsEdges))return firstRecipe({candidates:await findCandidates(files,lock,{...stated2,
inputs:[]},baseFacts)})}async function readState(snapshot,lock,policy,baseFacts=new BaseFacts(lock,lock)){let files=new TrackedFiles(snapshot),places=lock.entries.
flatMap(entry=>[entry.source?.location,...entry.files.map(({path:path2})=>path2)]);for(let path2 of unique([lock.path,...lock.companions,...places]))path2!==void 0&&
!isRemote(path2)&&await files.resolve(path2);let stated2=lockSettings(policy,lock.path),found=await findCandidates(files,lock,stated2,baseFacts),candidates=lock.
readable?found:[],[first]=candidates,recipe=firstRecipe({candidates}),name=lockerOf(lock).exportedFrom?.(lock),folder=recipe?.workspace??import_node_path46.posix.
dirname(first?.inputs[0]??lock.path),path=name===void 0?void 0:import_node_path46.posix.join(folder,name),native=path!==void 0&&await files.has(path)?await loadLock(
snapshot,path):void 0;return{lock,candidates,withoutInputs:await recipeWithoutInputs({files,lock,stated:stated2,baseFacts},candidates),baseFacts,snapshot,nativePath:native?.
path,exportPair:native?.readable?{exported:lock,native,recipe}:void 0,watched:[...files.consulted]}}var SETS_DEPENDENCIES=/^[^/]*\.py$|\.(toml|cfg|txt|in)$/;async function isFolderEdited(folder,base,head){
if(escapesRepository(folder))return!0;let counts=path=>isUnder(path,folder)||isUnder(folder,path)&&!primaryFormatOf(path)&&SETS_DEPENDENCIES.test(import_node_path46.posix.
relative(folder,path));return differsIn(base,head,[...base.entries.keys(),...head.entries.keys()].filter(counts))}function baseFactsFor(lock,old,base,head){let edited=new Map;
return new BaseFacts(lock,old?.readable?old:void 0,folder=>cached(edited,folder,()=>isFolderEdited(folder,base,head)))}var import_node_path47=__toESM(require_node_path(),1);var namesIn=({entries})=>unique(entries.map(({name})=>name));function countShared(lock,other){let names=new Set(namesIn(lock));return namesIn(other).filter(name=>names.
has(name)).length}function isNear(lock,old){let folder=import_node_path47.posix.dirname(old.path);return[folder,import_node_path47.posix.dirname(folder)].includes(
import_node_path47.posix.dirname(lock.path))}function mostAlike(lock,others){let likeness=old=>{let shared=countShared(lock,old),isBeside=import_node_path47.posix.
dirname(old.path)===import_node_path47.posix.dirname(lock.path);return shared/(namesIn(lock).length+old.entries.length-shared||1)+Number(isBeside&&(shared>0||others.
length===1))};return others.filter(old=>likeness(old)>0).sort((a,b)=>likeness(b)-likeness(a))[0]}function counterpartOf(lock,deleted,neighbors){let primary=deleted.
filter(each=>!isSecondary(each)),secondary=deleted.filter(each=>isSecondary(each)&&isNear(lock,each)),found=isSecondary(lock)?mostAlike(lock,deleted):mostAlike(
lock,primary)??mostAlike(lock,[...secondary,...neighbors]);return found&&{lock:found,isReplaced:deleted.includes(found)}}function isMergedInto(lock,replaced,other){
return sameFormat(replaced,other)&&isNear(lock,other)&&2*countShared(lock,other)>namesIn(other).length}function combined2(replaced,others){let lock=replaced;for(let other of others){
let names=new Set(namesIn(lock));lock={...lock,entries:[...lock.entries,...other.entries.filter(({name})=>!names.has(name))]}}return lock}function predecessorOf({base,alsoReplaced,neighbor}){return base?combined2(base.lock,alsoReplaced):neighbor?.lock}var PARALLEL_LOCKS=64,hasRepositoryIds=({entries})=>entries.
some(({files,source:source2})=>files.some(({blob})=>blob)||source2?.kind==="directory"&&source2.commit);async function gainsIndex(path,base,head){if(!await differsIn(
base,head,projectFilesAbove(path)))return!1;let[before,after]=await Promise.all([indexesAbove(base,path),indexesAbove(head,path)]);return after.some(index=>!before.
some(old=>(0,import_node_util3.isDeepStrictEqual)(old,index)))}var loadFound=(snapshot,{path,format})=>loadLock(snapshot,path,format),Comparison=class{head;base;before;wanted;deleted=once(
async()=>{let locks=[...this.before.values()].filter(({path})=>!this.head.entries.has(path)).map(async found=>await loadLock(this.head,found.path)?void 0:loadFound(
this.base,found));return(await Promise.all(locks)).filter(lock=>lock!==void 0)});constructor(head,base,before,wanted){this.head=head,this.base=base,this.before=
before,this.wanted=wanted}async counterpartOf(lock){let vouches=path=>canVouchFor(path,lock.path,this.wanted),beside=lockPathsBeside(this.base,lock.path).filter(
vouches),neighbors=await Promise.all(beside.map(path=>loadLock(this.base,path)));return counterpartOf(lock,(await this.deleted()).filter(({path})=>vouches(path)),
neighbors.filter(each=>each?.readable===!0))}async oldLock(found,lock,isSameFile){if(!this.before.has(found.path)){let old=isSameFile?void 0:await loadFound(this.
base,found);return old?.readable&&old.entries.every(({files})=>files.length===0)?{...old,problems:[]}:void 0}let dependsOnOtherFiles=!lock.readable||found.format.
complete!==void 0||hasRepositoryIds(lock);return isSameFile&&!dependsOnOtherFiles?lock:loadFound(this.base,found)}async compareFiles({path,format}){let route=new TrackedFiles(
this.head),target=await route.resolve(path).catch(asGap),isLink=format.isSecondary===!0&&typeof target=="string"&&target!==path,compared=[...route.consulted].filter(
each=>!isLink||each!==target);return{isLink,isSameFile:!await differsIn(this.base,this.head,compared)}}async subjectFor(found,all){let{head,base}=this,{path,isNamed:isNamed2}=found,
{policy}=this.wanted,{isLink,isSameFile}=await this.compareFiles(found),lock=isLink&&isSameFile?void 0:await loadFound(head,found);if(!lock)return;let own=await this.
oldLock(found,lock,isSameFile),counterpart=own?{lock:own,isReplaced:!0}:await this.counterpartOf(lock),[now,then]=await Promise.all([readState(head,lock,policy,
baseFactsFor(lock,counterpart?.lock,base,head)),counterpart&&readState(base,counterpart.lock,policy)]),[before,neighbor]=counterpart?.isReplaced?[then,void 0]:[
void 0,then],isEdited=!isSameFile||own?.readable!==lock.readable||optionsOnlyIn(lock,own).length>0,hasOtherSettings=own!==void 0&&settingsOnlyIn(lock,own).length+
settingsOnlyIn(own,lock).length>0;return all||isEdited||hasOtherSettings||await differsIn(base,head,[...now.watched,...before?.watched??[]])||await gainsIndex(path,
base,head)?{path,head:now,base:before,alsoReplaced:[],neighbor,isEdited,isNamed:isNamed2}:void 0}};function removalOf(lock,snapshot){let{path}=lock,base={lock,candidates:[],
baseFacts:new BaseFacts(lock,lock),snapshot,nativePath:void 0,exportPair:void 0,watched:[path]};return{path,head:void 0,base,alsoReplaced:[],isEdited:!0,isNamed:!1}}
function withDeleted(subjects,deleted,snapshot,wanted){let unclaimed=deleted.filter(lock=>subjects.every(({base})=>base?.lock!==lock)),bySuccessor=groupBy(unclaimed,
lock=>subjects.find(({path,head,base})=>head&&base&&base.lock.path!==path&&canVouchFor(lock.path,path,wanted)&&isMergedInto(head.lock,base.lock,lock)));return[...subjects.
map(subject=>({...subject,alsoReplaced:bySuccessor.get(subject)??[]})),...(bySuccessor.get(void 0)??[]).map(lock=>removalOf(lock,snapshot))]}async function subjectOfFullAudit(found,snapshot,{
policy,origin}){let{path,isNamed:isNamed2}=found,lock=await loadFound(snapshot,found),head=lock&&await readState(snapshot,origin==="wheel"?{...lock,header:""}:lock,
policy);return head&&{path,head,base:void 0,alsoReplaced:[],isEdited:!0,isNamed:isNamed2}}function describeFound(found,subjects){let lines=found.map(({path,format},at)=>{
let outcome=subjects[at]?"audited":"deleted, or not affected by the change";return`  ${quote(path)}, in the ${format.name} format: ${outcome}`});return[`Files t\
aken for locks:${lines.length>0?"":" none"}`,...lines].join(`
`)}async function findSubjects({head,base},wanted,all,explain2){let{before,after}=await discoverLocks(head,base,wanted),found=[...new Map([...after,...before]).
values()].sort((a,b)=>compareText(a.path,b.path)),comparison=base&&new Comparison(head,base,before,wanted),examined=await pLimit(PARALLEL_LOCKS).map(found,each=>comparison?
comparison.subjectFor(each,all):subjectOfFullAudit(each,head,wanted));explain2(()=>describeFound(found,examined));let subjects=examined.filter(subject=>subject!==
void 0);return!base||!comparison?subjects:withDeleted(subjects,await comparison.deleted(),base,wanted)}var Services=class{http;registry;attestations;resolver;credentials;options;defaultIndex=once(async()=>{let{indexUrl,env,searchPath}=this.options;return indexUrl===
void 0?discoverDefaultIndex(env,searchPath):{url:indexUrl,isPypi:!1}});osv=once(async()=>{let found=await this.defaultIndex(),setting=this.options.osvUrl??this.
options.policy["osv-url"],url=parseUrl(osvUrlFor(setting,!isGap(found)&&found.isPypi)??"");if(!url)return;let{Osv}=await import("./registry-osv.js");return new Osv(
this.http,url,this.credentials.loginFor([url],[]))});constructor(options){let deadline=AbortSignal.timeout(LIMITS.totalSeconds*1e3);(0,import_node_events2.setMaxListeners)(
0,deadline),this.options=options,this.http=new Http(options.env,deadline),this.registry=new Registry(this.http),this.attestations=new Attestations(this.http,options.
trustedRoot),this.resolver=new Resolver({...options,indexUrl:options.indexUrl&&splitIndexName(options.indexUrl).url},deadline),this.credentials=new Credentials(
options.env)}explainer(path){let{verbose}=this.options;return text=>{if(!verbose)return;let lines=text().split(`
`).map(line=>oneLine(path===void 0?line:`${path}: ${line}`));for(let line of redactAll(lines,[...this.credentials.secrets]))verbose(line)}}async indexesFor(subject,revisions){
let{policy,env,indexUrl,extraIndexUrls}=this.options,found=await this.defaultIndex(),{trusted,added,dropped}=await findIndexTrust(subject,revisions,this.options,
{defaultIndex:isGap(found)?void 0:found.url,extraIndexes:[...extraIndexUrls,...indexUrl===void 0?extraIndexesInEnvironment(env):[]],policy}),indexes=trustedIndexes(
trusted.mentions,this.credentials),whyNoDefault=isGap(found)?found:{code:"no-default-index",retry:"after-repair",message:`the default index ${quote(found.url)} \
is not an http or https URL`},missingDefault=indexes.some(({isDefault})=>isDefault)?void 0:whyNoDefault,origins={...trusted,dropped,entries:entriesByName(predecessorOf(
subject))};return{suppliers:new Suppliers(this.registry,new IndexSet(indexes,missingDefault,origins)),addedTrust:added}}};function requireHttpUrls({indexUrl,extraIndexUrls,
osvUrl}){let masked=url=>quote(url.replace(/^.*@/,"***@")),unusable=[...indexUrl===void 0?[]:[indexUrl],...extraIndexUrls].find(text=>!isHttp(parseUrl(splitIndexName(
text).url)));if(unusable!==void 0)throw new UsageError(`The index ${masked(unusable)} is not an http or https URL`);if(osvUrl!==void 0&&osvUrl!=="off"&&!isHttp(
parseUrl(osvUrl)))throw new UsageError(`\`osv-url\` must be an http or https URL, or \`off\`, not ${masked(osvUrl)}`)}async function withServices(options,work){
requireHttpUrls(options);let services=new Services(options);try{return await work(services)}finally{await Promise.all([services.http.close(),services.resolver.close()])}}var import_node_path48=__toESM(require_node_path(),1);var FIXTURES=/^(.*?(?:^|\/)(?:fixtures?|test[-_]?data|templates?|tests?(?=\/[^/]+\/)))\//,TEMPLATE=/\{\{|\{%/,isInFixtures=path=>FIXTURES.test(path)||TEMPLATE.test(
path),doesNotPass=report=>errorsIn(report).length+report.unverified.length>0;function asFixture({subject:{path,head}}){let folder=FIXTURES.exec(path)?.[1];return folder!==
void 0?{path,pattern:`${folder}/**`,reason:"it is in a folder of test fixtures or templates",isInstallable:!1}:TEMPLATE.test(path)||head?.lock.entries.some(({source:source2})=>TEMPLATE.
test(source2?.location??""))?{path,pattern:path,reason:"it is part of a template",isInstallable:!1}:void 0}function asSuperseded({subject,report},all){let{path,
head}=subject,whyUnused=head&&firstRecipe(head)?.whyUnused;if(whyUnused)return{path,pattern:path,reason:whyUnused,isInstallable:!1};let isOwnLock=({head:state})=>state?.
lock.installerFollowsEdges===!0,isSuccessor=other=>import_node_path48.posix.dirname(other.subject.path)===import_node_path48.posix.dirname(path)&&isOwnLock(other.
subject)&&other.report.relock==="reproduced",successor=isOwnLock(subject)&&report.relock!=="reproduced"?all.find(isSuccessor):void 0;return successor&&{path,pattern:path,
reason:`${quote(successor.subject.path)} seems to have replaced it`,isInstallable:!0}}function isNamedByCaller({path},named2){let names=each=>each===path||each===
import_node_path48.posix.dirname(path)||FIXTURES.test(`${each}/a/`)&&isUnder(each,path);return!named2.includes(".")&&named2.some(names)}function findUnusedLocks(all,named2){
let unused2=all.filter(({report})=>doesNotPass(report)).flatMap(each=>{let why=asFixture(each)??asSuperseded(each,all);return why?{...why,failedRules:unique(errorsIn(
each.report).map(({rule})=>rule))}:[]});return unused2.length<all.length?unused2:unused2.filter(lock=>!isNamedByCaller(lock,named2))}var NEVER_LOWERED=["malware","quarantined"];function whyAdvisory(subject,{isFullAudit,paths,unusedLocks}){let{path,head,isNamed:isNamed2,isEdited}=subject,isUnasked=head!==
void 0&&isSecondary(head.lock)&&!isNamed2,unnamed="no path argument or `[[lock]]` table in the policy names it",isInUse=!isInFixtures(path);if(isUnasked&&isFullAudit)
return{reason:unnamed,isOnlyForRelock:!1,excusedGaps:["never"],isInUse};if(isUnasked&&!isEdited)return{reason:`the change does not edit it, and ${unnamed}`,isOnlyForRelock:!1,
excusedGaps:["never","after-repair"],isInUse};let unused2=isFullAudit?unusedLocks.find(lock=>lock.path===path):void 0;if(!(!unused2||isNamedByCaller(unused2,paths)))
return{reason:unused2.reason,isOnlyForRelock:unused2.isInstallable,excusedGaps:["never"],isInUse:!1}}function asAdvisory(report,{reason,isOnlyForRelock,excusedGaps,
isInUse}){let isExcused=check36=>!isOnlyForRelock||check36==="relock",isAboutExcused=({rule})=>!NEVER_LOWERED.includes(rule)&&isExcused(RULES.find(({id})=>id===
rule)?.requiresCheck),isLowered=finding=>finding.level==="error"&&isAboutExcused(finding),lowered=finding=>isAboutExcused(finding)?{...finding,level:isLowered(finding)?
"warning":finding.level,mendable:isInUse?finding.mendable:void 0}:finding,excused=report.unverified.filter(({check:check36,retry,accepted})=>excusedGaps.includes(
retry)&&!accepted&&isExcused(check36)),isAffected=report.findings.some(isLowered)||excused.length>0;return{...report,advisory:reason,findings:report.findings.map(
lowered),unverified:report.unverified.filter(item=>!excused.includes(item)),notes:[...isAffected?[`Errors in this lock are only warnings, because ${reason}. To \
make them fail the audit, pass the lock's path to pylock-audit.`]:[],...unique(excused.map(item=>`Not verified: ${item.reason}. ${item.fix}`)),...report.notes]}}var indexOf=({index})=>index&&indexKey(index),EntryPair=class{entry;before;sameRelease;isNoWider=once(()=>this.isNoWiderThan(this.sameRelease));lock;earlier;constructor(entry,before,lock,earlier){
this.entry=entry,this.before=before,this.sameRelease=before.filter(old=>releaseKey(old)===releaseKey(entry)),this.lock=lock,this.earlier=earlier}isNoWiderThan(olds){
let{entry,lock,earlier}=this;if(!earlier)return!1;if(olds.some(({condition})=>condition===!0))return!0;let areComparable=sameFormat(earlier,lock)&&earlier.markers===
lock.markers,hasSameDomain=earlier.pythons===lock.pythons&&earlier.environments===lock.environments;if(areComparable&&hasSameDomain&&olds.some(({condition})=>condition===
entry.condition))return!0;let comparable=condition=>areComparable?condition:underAnySelection(condition),before=comparable(anywhere(olds)),now=and(comparable(entry.
condition),lock.pythons,lock.environments);return isPossible(now)?overlaps(before,earlier.pythons,earlier.environments)&&covers(before,now):olds.length>0}isUnchanged(){
let{entry}=this,hasSameFiles=old=>haveIdenticalFiles(old,entry)||fingerprintsOf(old).join()===fingerprintsOf(entry).join();return this.sameRelease.some(old=>old.
condition===entry.condition&&installMode(old.source)===installMode(entry.source)&&hasSameFiles(old))}changedFiles(){let{entry,sameRelease}=this;if(sameRelease.length===
0)return entry.files;if(sameRelease.some(old=>haveIdenticalFiles(old,entry)))return[];let known2=new Set(sameRelease.flatMap(fingerprintsOf));return entry.files.
filter(file=>!known2.has(fileFingerprint(entry,file)))}historyOf(file){let sameName=old=>old.files.filter(({name})=>name===file.name),isSameDownload=old=>old.role===
file.role&&old.url===file.url&&old.size===file.size&&hashesText(old.hashes)===hashesText(file.hashes),sameDownloads=this.sameRelease.filter(old=>indexOf(old)===
indexOf(this.entry)).flatMap(sameName).filter(isSameDownload);return{isNew:this.sameRelease.flatMap(sameName).every(old=>conflictingHashes(old.hashes,file.hashes).
length>0),isSameDownload:sameDownloads.length>0,isSameUploadTime:sameDownloads.some(({uploadTime})=>uploadTime===file.uploadTime)}}};function pairEntries(lock,earlier){
let olds=entriesByName(earlier);return lock.entries.map(entry=>new EntryPair(entry,olds.get(entry.name)??[],lock,earlier))}var releasesOfListing=new WeakMap;function releasesIn(listing,name){return cached(releasesOfListing,listing,()=>{let releases=new Map;for(let file of listing.files){
let parsed=parseFilename(file.name,name);parsed?.name===name&&cached(releases,parsed.version.key,()=>({version:parsed.version,files:[]})).files.push(file)}return releases})}
var filesOfRelease=(listing,name,version2)=>filesOfVersion(listing,version2).filter(file=>parseFilename(file.name,name)?.name===name);function isLockedIn(entries,listed2){
return entries.some(({files})=>files.some(file=>file.name===listed2.name||sharesHash(file,listed2)))}function byPreference(files,entries){let rank=file=>8*Number(
file.name.endsWith(".whl"))+4*Number(isLockedIn(entries,file))+2*+(file.metadata!==void 0)+Number(file.name.endsWith("-any.whl"));return files.map(file=>({file,
rank:rank(file)})).sort((a,b)=>b.rank-a.rank).map(({file})=>file)}async function fromReleaseApi({registry},{index},entry){let release=await registry.release(index,entry.name,pinnedVersion(entry).text);try{return isGap(release)||
!release?.requires?[]:[{requires:release.requires.map(text=>parseRequirement(text,!0))}]}catch(error){return asGap(error),[]}}var systemOf2=({name})=>parsePlatform(
name.split("-").at(-1)??"")?.system,hashOf=file=>sha256Of({hashes:file.metadata??[]});function combined3(bySystem){let[first,...others]=bySystem.values(),textOf3=({
requires})=>requires.map(formatRequirement).sort().join();if(!first||others.every(other=>textOf3(other)===textOf3(first)))return;let differing=[...bySystem].filter(
([,release])=>textOf3(release)!==textOf3(first)),on=system=>whereEqual("sys_platform",system),limited=({requires},where)=>requires.map(each=>limitedTo(each,markerOf(
where))),elsewhere=not(or(...differing.map(([system])=>on(system))));return{...first,ofAnyWheel:[...bySystem.values()].flatMap(({requires})=>requires),requires:[
...limited(first,elsewhere),...differing.flatMap(([system,release])=>limited(release,on(system)))]}}async function otherReleases(catalog,entry,isSuspect){let[listing]=comesFromIndex(
entry)?await catalog.listings(entry.name,[entry]):[];if(!listing)return[];let files=filesOfRelease(listing,entry.name,pinnedVersion(entry)),wheels=byPreference(
files,[entry]).filter(({name})=>name.endsWith(".whl")),distinct=uniqueBy(wheels,file=>hashOf(file)??file).slice(1),unhashed=uniqueBy(distinct.filter(file=>!hashOf(
file)),systemOf2),wanted=[...distinct.filter(hashOf),...unhashed.slice(0,isSuspect?LIMITS.wheelsWithoutMetadataHash:0)],releaseOf=metadata=>releaseFromMetadata(
metadata,wheels[0]?.requiresPython),readFile2=async file=>{let metadata=await catalog.registry.metadata(listing.index,entry.name,file),unlockedFile=isLockedIn([
entry],file)?void 0:file.name;return!metadata||isGap(metadata)?[]:[{...releaseOf(metadata),unlockedFile}]},readForEachSystem=async()=>{let read=uniqueBy(wheels.
filter(file=>systemOf2(file)&&isLockedIn([entry],file)),systemOf2).map(async file=>(await readFile2(file)).map(release=>[systemOf2(file)??"",release]));return combined3(
new Map((await Promise.all(read)).flat()))},[ofFiles,ofApi,ofSystems]=await Promise.all([Promise.all(wanted.map(readFile2)),catalog.habits.readsReleaseApi&&isSuspect&&
files.length>1?fromReleaseApi(catalog,listing,entry):[],catalog.habits.readsWheelOfEachTarget&&wanted.length>0?readForEachSystem():void 0]);return[...ofApi.map(
releaseOf),...ofFiles.flat(),...ofSystems?[ofSystems]:[]]}var requiresClause=(parent,dependency)=>`${parent===void 0?"the project":quote(parent)} requires ${quote(formatRequirement(dependency))}`,forbids=(dependency,entry)=>dependency.
name===entry.name&&!allowsVersion(dependency,pinnedVersion(entry)),requirementOnIt=(entry,install,{walks,installs})=>{let found=walks.of(install).requirementsOn(
entry.name).find(({dependency,condition})=>forbids(dependency,entry)&&overlaps(within(installs.plan.scope,condition),install.installs(entry)));return found&&requiresClause(
found.parent,found.dependency)},constraint=(entry,install,{installs:{plan}})=>{let found=plan.catalog.recipe.settings.constraints.find(each=>!entry.source&&forbids(
each,entry)&&overlaps(within(plan.scope,conditionOf(each.marker)),install.installs(entry)));return found&&`a constraint requires ${quote(formatRequirement(found))}`},
requiresPython=(entry,install,{graph,installs:{plan}})=>{let range=graph.releaseOf(entry)?.requiresPython,floor=lowestPython(pythonCondition(parseSpecifier(range??
""))),tooOld=floor!==void 0&&pythonCondition(parseSpecifier(`<${floor}`)),where=and(within(plan.scope,tooOld),install.installs(entry));if(!isPossible(where))return;
let python=plan.scope.kind==="machine"?plan.scope.python:lowestPython(where)??"";return`its \`Requires-Python\` is ${quote(range??"")}, but the lock installs it\
 on Python ${minorOf(python)}`},itsOwnRequirement=(entry,install,{graph,walks,installs:{plan}})=>{for(let{name}of graph.requirementsOf(entry.name,entry)){let own=walks.
of(install).requirementsOn(name).filter(({parent})=>parent===entry.name);for(let{dependency,condition}of own){let where=and(within(plan.scope,condition),install.
installs(entry)),other=plan.catalog.entries.get(name)?.find(each=>forbids(dependency,each)&&overlaps(where,install.installs(each)));if(other)return`it requires ${quote(
formatRequirement(dependency))}, but the lock has ${quote(`${name} ${other.version?.text}`)}`}}};function firstCause(causes,entry,pins){for(let cause of causes)
for(let install of pins.installs.resolutions){let clause=cause(entry,install,pins);if(clause)return clause}}var otherClashOf=(entry,pins)=>firstCause([constraint,
requiresPython,itsOwnRequirement],entry,pins),clashOf=(entry,pins)=>firstCause([requirementOnIt],entry,pins)??otherClashOf(entry,pins);function isBystander(drift2,pins){
let{kind,name,entry,alone}=drift2,{installs,walks}=pins,where=within(installs.plan.scope,drift2.where);if(alone||!isPossible(where)||entry&&kind!=="lack"&&clashOf(
entry,pins))return!1;if(kind==="version")return!0;let needed=installs.across(each=>within(installs.plan.scope,walks.of(each).whereNeeded(name)));return isSurplus(
drift2)?covers(needed,where):(kind==="missing"||kind==="lack")&&drift2.expected.length>0&&covers(not(needed),where)}function withoutBystanders(drifts,pins){return drifts.
some(({kind,entry})=>kind==="version"&&entry&&clashOf(entry,pins))?drifts.filter(drift2=>!isBystander(drift2,pins)):drifts}var machinesOf=({marker})=>underAnySelection(conditionOf(marker)),isExport3=({catalog})=>catalog.lock.offer.kind==="fixed";function kindOfVariable(variable){return variable===
"extra"?[]:[variable.startsWith("python_")?"python":variable.includes("implementation")?"implementation":"platform"]}function hasMixedAlternatives(marker){if(!marker||
!("join"in marker))return!1;let kinds=unique(comparisonsOf(marker).flatMap(({variable})=>kindOfVariable(variable)));return marker.join==="or"&&marker.parts.length>
1&&kinds.length>1||marker.parts.some(hasMixedAlternatives)}var isInCycle=({dependency,parent},{graph})=>parent!==void 0&&parent.name!==dependency.name&&graph.reach(
void 0,[dependency]).names.has(parent.name),isExcludedByOnePath=({dependency,parent},{walks,plan})=>{if(!parent||!dependency.marker)return!1;let ancestors=new Set(
[parent.name]);for(let name of ancestors)for(let above of walks.ofProject().requirementsOn(name)){let onPath=and(environmentsOf(plan.scope),machinesOf(above.dependency));
if(isPossible(onPath)){if(!overlaps(onPath,machinesOf(dependency)))return!0;above.parent!==void 0&&ancestors.add(above.parent)}}return!1};function testsLeadingTo(name,{
walks}){let names=new Set([name]),tests=[];for(let each of names)for(let{dependency,parent}of walks.ofProject().requirementsOn(each))dependency.marker&&tests.push(
...comparisonsOf(dependency.marker)),parent!==void 0&&names.add(parent);return tests}function variablesTestedBothWays(name,comparison){let tests=testsLeadingTo(
name,comparison),testedWith=(...operators)=>tests.filter(({operator})=>operators.includes(operator)).map(({variable})=>variable),forEquality=testedWith("==","!=");
return unique(testedWith("in","not in")).filter(variable=>forEquality.includes(variable))}var hasSubstringTest=({dependency:{name,marker}},comparison)=>marker!==
void 0&&comparisonsOf(marker).some(({variable})=>variablesTestedBothWays(name,comparison).includes(variable)),isMarkedInInputs=({dependency,parent},{installs,plan})=>{
let pins=plan.catalog.entries.get(dependency.name)??[],written=anywhere(pins),isCopied=input=>input.name===dependency.name&&input.marker!==void 0&&machinesOf(input)===
written&&!pins.some(pin=>forbids(input,pin));return!parent&&isCopied(dependency)||!installs.resolutions.some(({stated:stated2})=>stated2.some(isCopied))?!1:[plan.
scope,...machinesLikeBase(plan.catalog)].some(scope=>within(scope,written)!==!1)},isRepeatedInExtra=({dependency,parent},{graph,walks,plan})=>{let isSame=({name})=>name===
dependency.name;if(!dependency.marker||gatingExtras(dependency).length>0)return!1;if(!parent)return plan.catalog.recipe.roots.some(({extras})=>[...extras.values()].
flat().some(isSame));let inUse=walks.ofProject().requirementsOn(parent.name).flatMap(each=>each.dependency.extras);return graph.requirementsOf(parent.name,parent).
filter(isSame).flatMap(gatingExtras).some(extra2=>inUse.includes(extra2)||isExport3(plan))},asksForUnknownExtra=({dependency:{name,extras}},{graph,walks,plan})=>{
let lacksThem=entry=>extras.every(extra2=>graph.requirementsUnder(name,entry,extra2).length===0),hasOthers=walks.ofProject().requirementsOn(name).some(each=>each.
dependency.extras.join()!==extras.join());return extras.length>0&&(hasOthers||isExport3(plan))&&(graph.catalog.entries.get(name)??[]).some(lacksThem)},isExtraBesideMarker=({
dependency:{name,extras}},{walks})=>extras.length>0&&walks.ofProject().requirementsOn(name).some(({dependency})=>dependency.extras.length===0&&dependency.marker!==
void 0),hasRepeatedConstraint=({dependency,parent},{graph})=>{let isSame=({name})=>name===dependency.name;return parent?graph.requirementsOf(parent.name,parent).
filter(isSame).length>1&&parent.edges.some(isSame):!1},isAlsoTransitive=({dependency,parent},{graph})=>!parent&&graph.catalog.entries.has(dependency.name)&&graph.
everyRequirementOn(dependency.name).length>0,OVERSIGHTS={"mixed-alternatives":{test:({dependency})=>hasMixedAlternatives(dependency.marker),phrase:"whose marker\
 has an `or` between tests of Python and of the platform",affects:"resolution"},"in-cycle":{test:isInCycle,phrase:"that is part of a dependency cycle"},"exclude\
d-by-one-path":{test:isExcludedByOnePath,phrase:"whose marker is ruled out on one of the paths that lead to it",affects:"resolution"},"substring-test":{test:hasSubstringTest,
phrase:"when one variable is tested both with `in` and for equality",affects:"resolution"},"marked-in-inputs":{test:isMarkedInInputs,phrase:"when the inputs als\
o require that package under a marker"},"repeated-in-extra":{test:isRepeatedInExtra,phrase:"that an extra repeats"},"unknown-extra":{test:asksForUnknownExtra,phrase:"\
that asks for an extra that does not exist"},"extra-beside-marker":{test:isExtraBesideMarker,phrase:"that asks for an extra, beside one that has a marker and no\
 extra"},"repeated-constraint":{test:hasRepeatedConstraint,phrase:"that the same package repeats under another marker",affects:"edges"},"also-transitive":{test:isAlsoTransitive,
phrase:"of the project that a locked package has too"}};function oversightsFor(kind,plan){let{oversights}=plan.catalog.habits.markerBugs,affecting=(...effects)=>oversights.
filter(each=>effects.includes(OVERSIGHTS[each].affects??"markers"));return kind==="lack"||kind==="missing"&&isExport3(plan)?affecting("markers","resolution"):kind===
"lost-edge"?affecting("resolution","edges"):kind==="missing"||kind==="version"?affecting("resolution"):[]}var WIDENINGS={"across-groups":{limit:({name},_,{walks})=>walks.ofProject().whereNeeded(name),sentence:"The locker itself writes this marker, because another gr\
oup or extra requires the package there."},"below-missing-pin":{limit:({name},_,{walks})=>walks.acrossMissingPins().whereNeeded(name),sentence:"The locker itsel\
f writes this marker, because it leaves out a package that would require this one there."},"substring-test":{limit:({name},_,comparison)=>{let lost=variablesTestedBothWays(
name,comparison);return lost.length>0&&forSomeValue(comparison.walks.ofProject().whereNeeded(name),new RegExp(lost.join("|")))},sentence:"The locker itself writ\
es this marker when one variable is tested both with `in` and for equality."},"without-parents":{limit:({name},{stated:stated2},{graph})=>stated2.some(each=>each.
name===name)||or(...graph.everyRequirementOn(name).map(({marker})=>underAnySelection(conditionOf(marker)))),sentence:"The locker itself writes this marker, beca\
use it leaves out the markers in the inputs, and those of the package's parents."}},MISREAD="The locker itself writes this marker, and then misreads its tests o\
f Python when it installs.";function sentenceFor(overlooked){if(!overlooked)return;let{dependency,kind}=overlooked;return`The locker itself writes this, because\
 it overlooks a requirement on ${quote(dependency.name)} ${OVERSIGHTS[kind].phrase}.`}function withAncestors(name,{pins}){let names=new Set([name]);for(let each of names)
for(let parent of pins.filter(pin=>pin.name===each).flatMap(({parents})=>parents))names.add(parent);return[...names]}var LockerBugs=class{comparison;cautiousWalks=new Map;constructor(comparison){
this.comparison=comparison}explaining(drift2){if(isSurplus(drift2))return this.widening(drift2);if(drift2.isMisread)return this.isFromPythonTests(drift2)?MISREAD:
void 0;let kinds=oversightsFor(drift2.kind,this.comparison.plan);if(kinds.length!==0)return drift2.kind==="lost-edge"?sentenceFor(this.causeOfLostEdge(drift2,kinds)):
sentenceFor(drift2.kind==="version"?this.causeOfVersion(drift2,kinds):this.causeOfLack(drift2,kinds))}isFromPythonTests({name}){return testsLeadingTo(name,this.
comparison).some(({variable})=>variable.startsWith("python_"))}widening(drift2){let{comparison}=this,{installs,walks,plan}=comparison;if(drift2.alone||!isPossible(
drift2.where))return;let limitOf=kind2=>installs.across(each=>walks.reachOf(each).has(drift2.name)&&WIDENINGS[kind2].limit(drift2,each,comparison)),kind=plan.catalog.
habits.markerBugs.widenings.find(each=>covers(limitOf(each),drift2.where));return kind&&WIDENINGS[kind].sentence}oversightOf(link,kinds){return kinds.find(kind=>OVERSIGHTS[kind].
test(link,this.comparison))}cautiousWalk(start,kinds){let{graph,plan}=this.comparison,{habits,recipe}=plan.catalog,ofStart=cached(this.cautiousWalks,start,()=>new Map);
return cached(ofStart,kinds.join(),()=>{let isInstall="stated"in start,roots=isInstall?start.stated:habits.partsFor(start,recipe.optional).flatMap(part=>part.requirements),
installs=({condition})=>isInstall?underSelection(condition,start.selectors):underAnySelection(condition),found=new Map,isCertain=(_,dependency,parent)=>cached(found,
dependency,()=>this.oversightOf({dependency,parent},kinds))===void 0;return{walk:new Walk(graph,roots,installs,isCertain),overlooked:[...found].flatMap(([dependency,
kind])=>kind?{dependency,kind}:[])}})}installsWith(drift2){let{kind,name,entry,alone,where}=drift2;if(alone)return[{start:alone,where}];let{installs,plan}=this.
comparison,entries=plan.catalog.entries.get(name)??[];return installs.resolutions.flatMap(start=>{let affected=kind==="version"&&entry?start.installs(entry):not(
or(...entries.map(start.installs))),own=and(underSelection(where,start.selectors),affected);return isPossible(own)?{start,where:own}:[]})}overlookedFor(drift2,kinds,stillUnmet){
let{scope}=this.comparison.plan,found=this.installsWith(drift2).map(({start,where})=>({...this.cautiousWalk(start,kinds),where}));return found.some(({walk,where})=>overlaps(
within(scope,stillUnmet(walk)),where))?[]:found.flatMap(({overlooked})=>overlooked)}causeOfLack(drift2,kinds){let overlooked=this.overlookedFor(drift2,kinds,walk=>walk.
whereNeeded(drift2.name));return withAncestors(drift2.name,this.comparison).flatMap(name=>overlooked.filter(({dependency})=>dependency.name===name))[0]}causeOfVersion(drift2,kinds){
let{entry}=drift2;if(!(!entry||otherClashOf(entry,this.comparison)))return this.overlookedFor(drift2,kinds,walk=>walk.whereForbidden(entry)).find(({dependency})=>forbids(
dependency,entry))}causeOfLostEdge({name,cause="",where},kinds){let{graph,plan}=this.comparison,lost=(plan.catalog.entries.get(cause)??[]).flatMap(parent=>graph.
requirementsUnder(cause,parent,"").filter(({dependency,condition})=>dependency.name===name&&overlaps(condition,where)).map(({dependency})=>({dependency,kind:this.
oversightOf({dependency,parent},kinds)}))),[first]=lost;return first?.kind&&lost.every(({kind})=>kind)?{dependency:first.dependency,kind:first.kind}:void 0}};async function alternativesFor({plan:{catalog},drifts}){let names=new Set(drifts.map(({name})=>name)),about=({requires})=>unique(requires.filter(({name})=>names.
has(name)).map(formatRequirement)).sort().join(),found=catalog.lock.entries.map(async entry=>{let current=await catalog.releaseOf(entry),isNew=catalog.baseFacts.
isNewRelease(entry),isSuspect=about(current)!==""||(catalog.lock.installerFollowsEdges?entry.edges.some(({name})=>names.has(name)):isNew),others=current.whyUnknown?
[]:await otherReleases(catalog,entry,isSuspect);return uniqueBy(others,about).filter(release=>about(release)!==about(current)).map(release=>({entry,release}))}),
isUnlocked=({release})=>+(release.unlockedFile!==void 0);return(await Promise.all(found)).flat().sort((a,b)=>isUnlocked(a)-isUnlocked(b))}function fitsBetter(a,b){
let unexplained=comparison=>{let bugs=new LockerBugs(comparison);return comparison.drifts.filter(drift2=>bugs.explaining(drift2)===void 0).length},gain=unexplained(
b)-unexplained(a);return gain===0?a.drifts.length<b.drifts.length:gain>0}async function bestFit(plan,compare){let best=await compare(plan);if(best.drifts.length===
0)return best;for(let{entry,release}of(await alternativesFor(best)).slice(0,LIMITS.otherMetadataTries)){let tried=await compare({...best.plan,catalog:best.plan.
catalog.withRelease(entry,release)}).catch(asGap);if(!isGap(tried)&&fitsBetter(tried,best)&&(best=tried),best.drifts.length===0)break}return best}var inScope=(scope,dependencies)=>scope?narrowed(scope,dependencies):dependencies,PinnedGraph=class _PinnedGraph{catalog;releases;edges=new Map;byExtra=new Map;constructor(catalog,releases){
this.catalog=catalog,this.releases=releases}static async of(catalog){return new _PinnedGraph(catalog,await catalog.pinnedReleases())}releaseOf(entry){return this.
releases.get(entry.name)?.[(this.catalog.entries.get(entry.name)??[]).indexOf(entry)]}requirementsOf(name,entry){let requires=(entry?this.releaseOf(entry):this.
releases.get(name)?.[0])?.requires??[];return effective(this.catalog,requires,{name,version:entry?pinnedVersion(entry):DIRECT})}everyRequirementOn(name){return this.
catalog.lock.entries.flatMap(entry=>this.requirementsOf(entry.name,entry)).filter(each=>each.name===name)}requirementsUnder(name,entry,extra2){return cached(this.
byExtra,entry??name,()=>{let tagged=this.requirementsOf(name,entry).flatMap(dependency=>{let onlyForExtras=gatingExtras(dependency);return(onlyForExtras.length>
0?onlyForExtras:[""]).map(forExtra2=>({forExtra:forExtra2,dependency,condition:underSelection(conditionOf(dependency.marker),[{kind:"extras",name:forExtra2}])}))});
return groupBy(tagged,({forExtra:forExtra2})=>forExtra2)}).get(extra2)??[]}edgesOf(scope,name){return cached(cached(this.edges,scope,()=>new Map),name,()=>{let requires=(this.
catalog.entries.get(name)??[void 0]).flatMap(entry=>this.requirementsOf(name,entry));return inScope(scope,requires).map(dependency=>({dependency,onlyForExtras:gatingExtras(
dependency)}))})}reach(scope,requirements){let names=new Set,unsatisfied=new Set,visited=new Set,pending=inScope(scope,effective(this.catalog,requirements));for(let{
name,extras,specifier}of pending){names.add(name),this.catalog.entries.get(name)?.every(entry=>!allows(specifier,pinnedVersion(entry)))&&unsatisfied.add(name);for(let extra2 of[
"",...extras].filter(each=>!visited.has(`${name} ${each}`))){visited.add(`${name} ${extra2}`);let switchedOn=this.edgesOf(scope,name).filter(({onlyForExtras})=>extra2===
""?onlyForExtras.length===0:onlyForExtras.includes(extra2));pending.push(...switchedOn.map(({dependency})=>dependency))}}return{names,unsatisfied}}};var AskedExtras=class{lock;known=new Map;constructor(lock){this.lock=lock}where(entry,{kind,name}){if(kind!=="extras"||entry.source)return!0;let known2=cached(this.
known,entry,()=>new Map);if(!known2.has(name)){known2.set(name,!0);let asking=this.lock.entries.flatMap(parent=>parent.edges.filter(edge=>edge.name===entry.name&&
edge.extras.includes(name)).map(edge=>this.whereFollowed(parent,edge)));asking.length>0&&known2.set(name,or(...asking))}return known2.get(name)??!0}whereFollowed(parent,{
condition}){let selectable=!isPossible(underSelection(condition,[]))?or(...selectorsIn(condition).map(each=>this.where(parent,each))):!0;return and(underAnySelection(
parent.condition),underAnySelection(condition),selectable)}};var import_node_path49=__toESM(require_node_path(),1);function difference({catalog,entry},actual){let declared=unique(catalog.sourcesOf(entry.name).map(describeSource));return`the lock takes the package from ${actual}\
, but the inputs take it from ${declared.length>0?quoteSome(declared):"an index"}`}function directSourceDrift(subject,source2){let{catalog,entry}=subject,fitting=catalog.
sourcesOf(entry.name).filter(each=>sourceSatisfies(source2,each));if(fitting.length===0)return difference(subject,quote(describeSource(source2)));let digests=entry.
files.flatMap(file=>sha256Of(file)??[]),hasOtherHash=each=>each.kind==="archive"&&each.sha256!==void 0&&digests.some(digest=>digest!==each.sha256);return fitting.
every(hasOtherHash)?"the archive's SHA-256 in the lock differs from the one in the inputs":void 0}function localFileDrift(subject){let{catalog,entry}=subject,places=[
...catalog.recipe.settings.indexes.map(({url})=>url).filter(url=>!isRemote(url)).map(path=>/\.html?$/.test(path)?import_node_path49.posix.dirname(path):path),...catalog.
sourcesOf(entry.name).map(sourceLocation)],isNamed2=({path=""})=>places.some(place=>isUnder(place,path)||isAbsolutePath(path)&&path.includes(`/${place}`));return localFiles(
entry).every(isNamed2)?void 0:difference(subject,"a local file")}var appliesEverywhere=({isConditionalSource,marker})=>!isConditionalSource&&!marker;function shouldBeDirect(subject){
let{catalog:{recipe},entry,requirements}=subject,isLocalProject=recipe.rootsAreLocal&&[...recipe.roots,...recipe.locals].some(({name})=>name===entry.name);return requirements.
some(each=>each.sources?.length&&!each.isConditionalSource&&(!each.marker||covers(conditionOf(each.marker),underAnySelection(entry.condition))))||isLocalProject&&
!requirements.some(({isConditionalSource})=>isConditionalSource)?difference(subject,"an index"):void 0}function indexNameDrift({catalog,entry:{index,indexName}}){
if(index===void 0||indexName===void 0)return;let{indexes}=catalog.suppliers,named2=catalog.recipe.settings.indexes.filter(({name})=>name?.toLowerCase()===indexName.
toLowerCase());if(!(named2.length===0||named2.some(({url})=>indexes.familyOf(url)===indexes.familyOf(index))))return`the lock says that the index named ${quote(
indexName)} is ${quote(indexKey(index))}, but the inputs give that name another URL`}function isReservedForOthers({recipe,suppliers},name,family){let isIt=url=>suppliers.
indexes.familyOf(url)===family,declarations=recipe.settings.indexes.filter(({url})=>isIt(url)),isBound=allDependencies(recipe).some(each=>each.name===name&&each.
indexes?.some(isIt));return declarations.length>0&&declarations.every(({explicit})=>explicit)&&!isBound}async function indexDrift({catalog,entry,requirements}){
let{indexes}=catalog.suppliers,bound2=requirements.filter(appliesEverywhere).flatMap(each=>each.indexes??[]).filter(isRemote),supply=(bound2.length>0||catalog.recipe.
settings.indexes.some(({explicit})=>explicit))&&entry.index===void 0?await catalog.suppliers.ofEntry(entry):void 0,supplier=entry.index===void 0?listingsOf(supply)[0]?.
index:indexes.familyMembers(entry.index)[0];if(supplier&&!supplier.isSearched&&isReservedForOthers(catalog,entry.name,supplier.family))return`the lock takes the\
 package from ${quote(supplier.key)}, but the inputs mark that index as explicit and do not assign the package to it`;let actual=entry.index??(supply?.kind==="a\
nswered"&&supply.isMatch?supplier?.url:void 0);if(!(actual===void 0||bound2.length===0||bound2.some(url=>indexes.familyOf(url)===indexes.familyOf(actual))))return`\
the lock takes the package from ${quote(actual)}, but the inputs take it from ${quoteSome(unique(bound2))}`}var isVirtual=({source:source2})=>source2?.kind==="d\
irectory"&&source2.mode==="virtual";function buildingDrift({recipe,baseFacts},entry){let projects=[...recipe.roots,...recipe.locals],isBuilt3=projects.find(({name})=>name===
entry.name)?.isBuilt;if(entry.source?.kind!=="directory"||isBuilt3===void 0)return;let requirements=projects.flatMap(({dependencies,extras,groups})=>[dependencies,
...extras.values(),...groups.values()].flat()).filter(({name})=>name===entry.name);return isVirtual(entry)?isBuilt3&&!requirements.some(each=>each.isVirtual)?"t\
he lock marks this project as virtual (not installed), but the inputs say to install it":void 0:baseFacts.baseEntriesOf(entry.name).some(isVirtual)&&!isBuilt3&&
requirements.length===0?"the lock builds and installs this project, but the inputs make it virtual (not installed)":void 0}async function sourceDrift(catalog,active,entry){
let requirements=active.map(({dependency})=>dependency).filter(({name})=>name===entry.name),subject={catalog,entry,requirements};return entry.source?directSourceDrift(
subject,entry.source):comesFromIndex(entry)?localFileDrift(subject)??shouldBeDirect(subject)??indexNameDrift(subject)??indexDrift(subject):localFileDrift(subject)}function drift({name,expected},kind,entry,where,cause){return isPossible(where)?[{kind,name,entry,where,expected,cause}]:[]}var isPinOf=(entry,{version:version2})=>version2.
key===pinnedVersion(entry).key;function mayBeLeftOut({catalog,requirements,name}){let{recipe,habits}=catalog,local=catalog.localProject(name),isRoot=catalog.entries.
has(name)||local!==void 0&&recipe.roots.includes(local),isVirtual2=local?.isPackage===!1||requirements.some(({dependency})=>dependency.name===name&&dependency.isVirtual);
return isRoot||recipe.isOmitted(name)||isVirtual2&&!habits.listsVirtualProjects}function ownEntryDrift(subject){let{catalog,scope,name}=subject,{recipe,baseFacts}=catalog,
own=(catalog.entries.get(name)??[]).filter(entry=>catalog.isOwnProject(entry));if(own.length>0)return drift(subject,"lack",own[0],without(within(scope,!0),within(
scope,underAnySelection(anywhere(own)))));let isExpected=recipe.listsRoots==="always"&&!recipe.isGroupsOnly&&!recipe.isOmitted(name),wasListed=recipe.roots.some(
root=>root.name===name)&&baseFacts.baseEntriesOf(name).length>0;return isExpected&&wasListed&&!catalog.entries.has(name)?drift(subject,"missing",void 0,!0):[]}function wronglyBuilt(subject){
return(subject.catalog.entries.get(subject.name)??[]).flatMap(entry=>{let cause=buildingDrift(subject.catalog,entry);return cause?drift(subject,"source",entry,entry.
condition,cause):[]})}function missingEntry(subject){return mayBeLeftOut(subject)?[]:drift(subject,"missing",void 0,anywhere(subject.expected))}var isDormant=({
scope,catalog},entry)=>!isPossible(within(scope,and(entry.condition,catalog.lock.compatible)));function hasDormantRequirement({catalog,scope,walks},entry){let isLive=condition=>catalog.
lock.compatible===!0&&isPossible(within(scope,condition)),isAsked=({dependency,condition})=>allowsVersion(dependency,pinnedVersion(entry))&&!isLive(condition),asked=walks.
ofAll().requirementsOn(entry.name).filter(isAsked),{compatible,pythons,environments}=catalog.lock,installable=underAnySelection(and(entry.condition,compatible,pythons,
environments));return asked.length>0&&covers(anywhere(asked),installable)}function unexplainedHiddenUse({catalog,installs,walks},entry){let hidden=installs.hiddenUseOf(
entry);return catalog.lock.compatible!==!0&&isPossible(hidden)?without(hidden,walks.whereFitting(entry)):hidden}function isOnlyForCombinations(subject,entry){return!subject.
installs.resolutions.some(each=>isPossible(each.installs(entry)))&&isPossible(subject.installs.hiddenUseOf(entry))&&!isPossible(unexplainedHiddenUse(subject,entry))}
var unneededEntries=subject=>{let{entries,expected,name}=subject,isUnneeded=entry=>isDormant(subject,entry)?!(expected.some(pin=>isPinOf(entry,pin))||expected.length>
0&&entries.length===1)&&!hasDormantRequirement(subject,entry)&&!overlaps(entry.condition,subject.beyond):expected.length===0&&!isOnlyForCombinations(subject,entry);
return entries.filter(isUnneeded).map(entry=>({kind:"extraneous",name,entry,where:entry.condition,expected}))},wrongSources=async subject=>{let found=subject.entries.
map(async entry=>{let cause=await sourceDrift(subject.catalog,subject.requirements,entry);return cause?drift(subject,"source",entry,or(entry.condition,isDormant(
subject,entry)),cause):[]});return(await Promise.all(found)).flat()};function wrongVersion(subject,entry,where){if(!isPossible(where))return[];let forbidding=subject.
requirements.find(({dependency})=>!allows(dependency.specifier,pinnedVersion(entry))),cause=clashOf(entry,subject)??(forbidding&&requiresClause(forbidding.parent,
forbidding.dependency));return drift(subject,"version",entry,where,cause)}async function allowedByNothing({catalog,entries,requirements}){if(entries.length<2)return[];
let declared=await Promise.all(catalog.lock.entries.map(entry=>catalog.releaseOf(entry))),asked=[...requirements.map(({dependency})=>dependency),...declared.flatMap(
({requires})=>requires)];return entries.filter(entry=>!asked.some(({name,specifier})=>name===entry.name&&allows(specifier,pinnedVersion(entry))))}var wrongVersionsAnywhere=async subject=>{
let{entries,expected}=subject,forbidden=await allowedByNothing(subject),lacksAPin=expected.some(pin=>!entries.some(entry=>isPinOf(entry,pin)));return(forbidden.
length===0&&lacksAPin?entries.slice(0,1):forbidden).flatMap(entry=>wrongVersion(subject,entry,!0))},wrongVersions=subject=>subject.entries.flatMap(entry=>{if(subject.
expected.every(pin=>isPinOf(entry,pin)))return[];let otherPins=({pins})=>(pins.get(entry.name)??[]).filter(pin=>!isPinOf(entry,pin)),where=subject.installs.across(
each=>and(each.installs(entry),anywhere(otherPins(each))));return wrongVersion(subject,entry,where)}),neededIn=({pins},name)=>anywhere(pins.get(name)??[]);function allowedIn(resolution,subject){
let{catalog:{lock,habits},installs,name,expected}=subject,needed=neededIn(resolution,name);return lock.markers!=="coarse"||needed===!1&&!subject.walks.reachOf(resolution).
has(name)?needed:habits.marksForAllGroups(lock)&&installs.leavesOutParts||underAnySelection(anywhere(expected))}var onAnyRelease=condition=>forSomeValue(condition,
/platform_release/),wrongMarkers=subject=>{let{installs,entries,expected,name}=subject,isAsNeeded=each=>neededIn(each,name)===or(...entries.map(each.installs));
if(installs.resolutions.every(isAsNeeded)&&!entries.some(entry=>isPossible(installs.hiddenUseOf(entry))))return[];let testsRelease=expected.some(({condition})=>onAnyRelease(
condition)!==condition),beyond=(own,other)=>{let rest=without(own,testsRelease?onAnyRelease(other):other);return overlaps(rest,parseCondition("python_version < \
'4'"))&&rest},excess=entries.flatMap(entry=>{let unneeded=installs.across(each=>beyond(each.installs(entry),allowedIn(each,subject))),hidden=unexplainedHiddenUse(
subject,entry),reachesOnlyGroups=installs.requiresAGroup(unneeded)&&!isPossible(hidden);return drift(subject,"excess",entry,or(unneeded,hidden)).map(found=>({...found,
reachesOnlyGroups}))}),lacking=installs.across(each=>beyond(neededIn(each,name),or(...entries.map(each.installs))));return[...excess,...drift(subject,"lack",entries[0],
lacking)]},misreadMarkers=subject=>subject.entries.flatMap(entry=>{let{misreadWhere=!1}=entry;if(misreadWhere===!1)return[];let where=subject.installs.across(each=>and(
neededIn(each,entry.name),each.installs(entry),misreadWhere));return drift(subject,"lack",entry,where).map(found=>({...found,isMisread:!0}))}),wrongBeyondScope=subject=>{
let{entries,installs,walks,beyond,catalog,scope,name}=subject;return isPossible(beyond)?entries.flatMap(entry=>{let there=each=>without(and(beyond,underSelection(
entry.condition,each.selectors)),unbounded(each.installs(entry),environmentsOf(scope))),needed=each=>(catalog.lock.markers==="coarse"?walks.ofAll():walks.of(each)).
whereNeeded(name),forbidden=installs.across(each=>and(there(each),walks.of(each).whereForbidden(entry))),unneeded=installs.across(each=>without(there(each),onAnyRelease(
needed(each))));return[...wrongVersion(subject,entry,forbidden),...drift(subject,"excess",entry,unneeded)]}):[]};function stepsFor({catalog,entries,expected}){return entries.
length===0?[missingEntry]:catalog.lock.markers==="absent"?expected.length===0?[unneededEntries]:[wrongSources,wrongVersionsAnywhere]:expected.length===0?[unneededEntries,
wrongSources,wrongBeyondScope]:[unneededEntries,wrongSources,wrongVersions,wrongMarkers,misreadMarkers,wrongBeyondScope]}async function comparePackage(resolved,name){
let{catalog,installs}=resolved,entries=(catalog.entries.get(name)??[]).filter(entry=>!catalog.isOwnProject(entry)),subject={...resolved,name,entries,expected:installs.
pinsOf(name),requirements:resolved.requirementsOn.get(name)??[]};return(await Promise.all([ownEntryDrift,wronglyBuilt,...stepsFor(subject)].map(step=>step(subject)))).
flat()}var asDeclared=(dependency,isEffective,asked=!0)=>({dependency,isEffective,condition:and(asked,conditionOf(dependency.marker))});async function declaredBy(graph,parent){
let{catalog}=graph,release=await catalog.releaseOf(parent);if(release.whyUnknown||catalog.recipe.withoutTransitive)return;if(release.ofAnyWheel)return effective(
catalog,release.ofAnyWheel).map(each=>asDeclared(each,!1));let inGroups=[...parent.source?catalog.localProject(parent.name)?.groups??[]:[]].flatMap(([name,list])=>effective(
catalog,list,{name:parent.name,version:DIRECT}).map(each=>asDeclared(each,!0,selected({kind:"dependency_groups",name}))));return[...graph.requirementsOf(parent.
name,parent).map(each=>asDeclared(each,!0)),...release.requires.map(each=>asDeclared(catalog.named(each),!1)),...inGroups]}function withImpliedExtras(parent,declared,selectors){
let all=[...selectors],onItself=declared.filter(({dependency})=>dependency.name===parent.name);for(let known2=-1;known2<all.length;){known2=all.length;let extras=onItself.
filter(({condition})=>underSelection(condition,all)!==!1).flatMap(({dependency})=>dependency.extras),added=unique(extras).filter(name=>!all.some(each=>each.kind===
"extras"&&each.name===name));all.push(...added.map(name=>({kind:"extras",name})))}return all}function impliedExtrasOf(parent,declared){let known2=new Map;return selection=>cached(
known2,JSON.stringify(selection),()=>withImpliedExtras(parent,declared,selection))}function asksNoMore(edge,declared,targets){let dependencies=declared.map(({dependency})=>dependency),
{source:source2,versions}=edge,isChosen=target=>!target.source&&versions?.some(range=>allows(range,pinnedVersion(target)))===!0;return edge.extras.every(extra2=>dependencies.
some(({extras})=>extras.includes(extra2)))&&(!source2||dependencies.some(({sources})=>sources?.some(each=>sourceLocation(each)===sourceLocation(source2))))&&(targets.
length<2||targets.filter(isChosen).every(target=>dependencies.some(each=>allowsVersion(each,pinnedVersion(target)))))}function whereInvented(edge,withImplied,declared,targets,whereUsed){
let same=declared.filter(({dependency})=>dependency.name===edge.name);if(same.length===0||!asksNoMore(edge,same,targets))return edge.condition;let selectors=selectorsIn(
edge.condition),unasked=[[],...selectors.map(selector=>[selector]),selectors].map(selection=>{let needed=onAnyRelease(underSelection(anywhere(same),withImplied(
selection))),surplus=without(underSelection(edge.condition,selection),needed);return isPossible(surplus)&&and(surplus,whereUsed(selection),...selection.map(selected))});
return isPossible(or(...unasked))?or(...unasked):void 0}function whereLost(name,parent,declared,installed,inUse){let needed=anywhere(declared.filter(({dependency,
isEffective})=>isEffective&&dependency.name===name)),linked=anywhere(parent.edges.filter(edge=>edge.name===name));return and(installed,without(underSelection(needed,
[]),onAnyRelease(underSelection(linked,inUse))))}function mergedExtras(parent,{habits},walks){if(!habits.markerBugs.oversights.includes("repeated-in-extra"))return[];
let asked=walks.ofAll().requirementsOn(parent.name).flatMap(({dependency})=>dependency.extras);return unique(asked).map(name=>({kind:"extras",name}))}async function edgeDrift(graph,installs,walks,asked,parent){
let{catalog,scope}=installs.plan,declared=await declaredBy(graph,parent);if(!declared)return[];let installed=whereInstalled(catalog,scope,parent),about=name=>({
name,entry:catalog.entries.get(name)?.[0],expected:[],cause:parent.name}),withImplied=impliedExtrasOf(parent,declared),whereUsed=selection=>and(installed,...selection.
map(selector=>asked.where(parent,selector))),invented=parent.edges.flatMap(edge=>{let targets=catalog.entries.get(edge.name)??[];if(targets.length===0&&!edge.source||
edge.name===parent.name&&edge.extras.length===0)return[];let where=whereInvented(edge,withImplied,declared,targets,whereUsed);if(where===void 0)return[];let isOfGroup=selectorsIn(
where).some(({kind})=>kind==="dependency_groups")&&underSelection(where,[])===!1,reachesOnlyGroups=targets.length>0&&isPossible(where)&&(isOfGroup||installs.requiresAGroup(
parent.condition));return[{...about(edge.name),kind:"invented-edge",where,reachesOnlyGroups}]}),names=unique(declared.map(({dependency})=>dependency.name)).filter(
name=>name!==parent.name&&catalog.entries.has(name)),inUse=mergedExtras(parent,catalog,walks),lost=names.map(name=>({...about(name),kind:"lost-edge",where:whereLost(
name,parent,declared,installed,inUse)}));return[...invented,...lost.filter(({where})=>isPossible(where))]}function whereInstalled({lock},scope,entry){return within(
scope,underAnySelection(and(entry.condition,lock.compatible)))}async function compareEdges(graph,installs,walks){let{lock}=graph.catalog,asked=new AskedExtras(lock);
return(await Promise.all((lock.installerFollowsEdges?lock.entries:[]).map(parent=>edgeDrift(graph,installs,walks,asked,parent)))).flat()}function findUnknownDependencies({catalog,scope},resolved,requirements){let{lock,recipe}=catalog;function describe3(name,whyUnknown,claims){let asked=requirements.
flatMap(({dependency})=>dependency.name===name?dependency.extras:[]),entries=catalog.entries.get(name)??[];return{name,whyUnknown,claims,fingerprint:[name,...entries.
map(identityOfRelease).sort(),...unique(asked).sort()].join(" "),folder:entries.map(({source:source2})=>source2).find(source2=>source2?.kind==="directory")?.location,
where:within(scope,anywhere(entries))}}let isUnlistedProject=entry=>catalog.isOwnProject(entry)&&!catalog.localProject(entry.name),isUnplaced=entry=>{let pins=lock.
markers==="absent"?resolved.filter(({name})=>name===entry.name):[];return pins.length>0&&pins.every(({version:version2})=>version2.key!==pinnedVersion(entry).key)},
holdsNoExtra=lock.offer.kind==="fixed"&&!recipe.mayOmitRequired&&!recipe.flags.some(flag=>flag.includes("extra")),isDynamic=({dynamic})=>dynamic.includes("depen\
dencies")||dynamic.length>0&&!holdsNoExtra;return[...recipe.roots.filter(isDynamic).map(({name,folder,claims})=>({...describe3(name||folder,DYNAMIC_DEPENDENCIES,
claims),fingerprint:folder,folder,where:!0})),...resolved.flatMap(({name,release})=>release.whyUnknown&&(catalog.entries.has(name)||catalog.localProject(name))?
describe3(name,release.whyUnknown,release.claims):[]),...lock.entries.filter(isUnlistedProject).map(({name})=>describe3(name,PROJECT_NOT_IN_INPUTS)),...lock.entries.
filter(isUnplaced).map(({name})=>describe3(name,VERSIONS_WITHOUT_MARKERS))]}function namesOwnProject({roots},{name}){return roots.some(root=>root.groups.get(name)?.some(dependency=>dependency.name===root.name))}function driftAlone(graph,installs,alone){
let{catalog,scope}=installs.plan,parts=catalog.habits.partsFor(alone,catalog.recipe.optional),installed=({withoutMain=!1})=>within(scope,underSelection(withoutMain,
[alone])),taken=entry=>underSelection(entry.condition,[...installs.resolutions[0]?.selectors??[],alone]),walk=new Walk(graph,parts.flatMap(({requirements})=>requirements),
taken);return[...catalog.entries].flatMap(([name,entries])=>{let needed=within(scope,walk.whereNeeded(name)),present=or(...entries.map(installed)),about={name,entry:entries[0],
alone,expected:[]},lacking=without(needed,onAnyRelease(present));return isPossible(lacking)?[{...about,kind:"lack",where:lacking}]:walk.requirementsOn(name).length===
0&&isPossible(present)?[{...about,kind:"excess",where:present,reachesOnlyGroups:!0}]:[]})}function compareGroupsAlone(graph,installs){let{catalog,assumed}=installs.
plan,{lock,recipe}=catalog;if(assumed?.length||lock.entries.some(({withoutMain})=>withoutMain===void 0))return[];let members=installs.resolutions.flatMap(({added})=>added&&
isWholeMember(added)?added:[]);return[...installs.groups,...members].filter(group=>!namesOwnProject(recipe,group)).flatMap(group=>driftAlone(graph,installs,group))}var switchOf=({added})=>!added||selected(added),Installs=class{plan;resolutions;hiddenUses=new Map;constructor(plan,resolutions){this.plan=plan,this.resolutions=
resolutions}pinsOf(name){let[standard,...others]=this.resolutions,own=(resolution,key)=>anywhere(resolution?.pins.get(name)?.filter(({version:version2})=>version2.
key===key)??[]),everyPin=this.resolutions.flatMap(({pins})=>pins.get(name)??[]);return uniqueBy(everyPin,({version:version2})=>version2.key).map(pin=>{let always=own(
standard,pin.version.key),more=others.filter(each=>own(each,pin.version.key)!==always).map(each=>and(switchOf(each),own(each,pin.version.key)));return{...pin,condition:or(
always,...more)}})}across(pick){let regions=this.resolutions.map(resolution=>[resolution,pick(resolution)]),real=regions.filter(([resolution,region])=>isPossible(
region)&&(!resolution.added||region!==regions[0]?.[1]));return or(...real.map(([resolution,region])=>and(switchOf(resolution),region)))}hiddenUseOf(entry){return cached(
this.hiddenUses,entry.condition,()=>this.findHiddenUse(entry))}findHiddenUse(entry){let{catalog:{lock},scope}=this.plan,[standard]=this.resolutions;if(!standard||
underSelection(entry.condition,[])===entry.condition)return!1;let shown=this.resolutions.filter(each=>!each.added||each.installs(entry)!==standard.installs(entry)),
actual=within(scope,and(entry.condition,lock.compatible,...standard.selectors.map(selected)));return without(actual,or(...shown.map(each=>and(switchOf(each),each.
installs(entry)))))}get groups(){let{habits,recipe}=this.plan.catalog,isGroup=selector=>{let parts=habits.partsFor(selector,recipe.optional);return parts.length>
0&&parts.every(part=>part.selector.kind==="dependency_groups"&&!isWholeMember(part.selector))},defaults=this.resolutions[0]?.selectors.map(({name})=>name)??[];return this.
resolutions.flatMap(({added})=>added&&isGroup(added)&&!defaults.includes(added.name)?added:[])}requiresAGroup(condition){return!overlaps(condition,...this.groups.
map(group=>not(selected(group))))}get leavesOutParts(){let isOffered=part=>this.plan.chosen.includes(part)||this.resolutions.some(({added})=>added?.name===part.
selector.name);return!this.plan.catalog.recipe.optional.every(isOffered)}};function unpinnedFinder(graph,machine,{stated:stated2,selectors},hasInputs){let{catalog}=graph,similar=and(environmentsOf(machine),catalog.lock.pythons,underAnySelection(
catalog.lock.environments)),holds=condition=>within(machine,condition)!==!1,walk=new Walk(graph,stated2,({condition})=>underSelection(condition,selectors),holds),
inInputs=hasInputs?[...effective(catalog,stated2),...catalog.recipe.settings.constraints]:[];return name=>{let pinned=underSelection(anywhere(catalog.entries.get(
name)??[]),selectors),isCopied=inInputs.filter(dependency=>dependency.name===name&&dependency.marker).map(({marker})=>underAnySelection(conditionOf(marker))).some(
condition=>holds(condition)&&covers(pinned,and(condition,similar))),unpinned3=without(walk.whereNeeded(name),pinned);return holds(pinned)&&!isCopied&&overlaps(unpinned3,
similar)?unpinned3:!1}}function compareMachineMarkers(graph,installs){let{catalog,scope,certainty}=installs.plan,marked=[...catalog.entries].filter(([,entries])=>anywhere(
entries)!==!0);if(scope.kind!=="machine"||marked.length===0)return[];let finders=new Map(installs.resolutions.map(each=>[each,unpinnedFinder(graph,scope,each,certainty!==
"unknown")]));return marked.flatMap(([name,[entry]])=>{let where=installs.across(each=>finders.get(each)?.(name)??!1);return where===!1?[]:[{kind:"lack",name,entry,
where,expected:installs.pinsOf(name)}]})}function unpinnedBy({entry,extra:extra2,where},{graph,walks}){let pin=(...extras)=>[{name:entry.name,extras,specifier:[]}],withExtra=new Walk(graph,pin(extra2),
({condition})=>condition),withoutExtra=new Walk(graph,pin(),({condition})=>condition),accountedFor=name=>or(anywhere(graph.catalog.entries.get(name)??[]),withoutExtra.
whereNeeded(name),walks.ofAll().whereNeeded(name));return[...graph.reach(void 0,pin(extra2)).names].filter(name=>isPossible(and(where,without(withExtra.whereNeeded(
name),accountedFor(name)))))}async function harmOf(asked,resolved){let{entry,extra:extra2}=asked,{catalog}=resolved,unpinned3=unpinnedBy(asked,resolved);if(unpinned3.
length>0)return`it installs ${quoteSome(unpinned3.sort())} without a pin`;let{whyUnknown}=await catalog.releaseOf(entry),isUnknown=catalog.recipe.withoutTransitive||
whyUnknown!==void 0&&isPermanent(whyUnknown),isRequired=resolved.requirementsOn.get(entry.name)?.some(({dependency})=>dependency.extras.includes(extra2));return isUnknown&&
!isRequired?"what it installs is unknown":void 0}async function compareExtras(resolved){let covered=environmentsOf(resolved.scope),found=resolved.catalog.lock.entries.
flatMap(entry=>(entry.extras??[]).map(async({name:extra2,condition})=>{let where=overlaps(condition,covered)?and(condition,covered):condition,harm=await harmOf(
{entry,extra:extra2,where},resolved),cause=`nothing requires its extra ${quote(extra2)}, and ${harm}`;return harm?[{kind:"extra",name:entry.name,entry,where:condition,
expected:[],cause}]:[]}));return(await Promise.all(found)).flat()}var Walks=class{graph;installs;reaches=new Map;walks=new Map;walksInCombination=new Map;ofAll=once(()=>{let stated2=unique(this.installs.resolutions.flatMap(each=>each.
stated));return new Walk(this.graph,stated2,({condition})=>underAnySelection(condition))});ofProject=once(()=>new Walk(this.graph,this.projectRequirements(),({condition})=>underAnySelection(
condition)));acrossMissingPins=once(()=>{let whereNoPin=name=>not(underAnySelection(anywhere(this.graph.catalog.entries.get(name)??[])));return new Walk(this.graph,
this.projectRequirements(),({name,condition})=>or(underAnySelection(condition),whereNoPin(name)))});constructor(graph,installs){this.graph=graph,this.installs=installs}projectRequirements(){
let ofParts=this.graph.catalog.recipe.roots.flatMap(partsOf).flatMap(({requirements})=>requirements);return unique([...this.installs.resolutions.flatMap(each=>each.
stated),...ofParts])}of(resolution){let{stated:stated2,selectors}=resolution;return cached(this.walks,resolution,()=>new Walk(this.graph,stated2,({condition})=>underSelection(
condition,selectors)))}whereFitting(entry){let{installs,graph}=this,walkOf=each=>cached(this.walksInCombination,each,()=>new Walk(graph,each.stated,({condition})=>condition)),
needed=installs.across(each=>walkOf(each).whereNeeded(entry.name)),forbidden=installs.across(each=>walkOf(each).whereForbidden(entry)),constrained=graph.catalog.
recipe.settings.constraints.filter(each=>each.name===entry.name&&!allowsVersion(each,pinnedVersion(entry))).map(({marker})=>conditionOf(marker));return without(
needed,or(forbidden,...constrained))}reachOf(resolution){return cached(this.reaches,resolution,()=>this.graph.reach(this.installs.plan.scope,resolution.requirements).
names)}};async function releasesOf(catalog,pins){let distinct=uniqueBy(pins,({name,version:version2})=>`${name} ${version2.key}`);return Promise.all(distinct.map(async pin=>({
...pin,release:await catalog.release(pin.name,pin.version)})))}function activeRequirements(catalog,resolutions,releases){return[...resolutions.flatMap(({requirements})=>requirements.
map(dependency=>({dependency,parent:void 0}))),...releases.flatMap(({name,version:version2,release})=>effective(catalog,release.requires,{name,version:version2}).
map(dependency=>({dependency,parent:name})))].sort((a,b)=>+(a.dependency.marker!==void 0)-+(b.dependency.marker!==void 0))}var breaksInstall=({kind})=>["missing",
"version","lack","extra"].includes(kind);function canBeJudged(drift2,{certainty}){return breaksInstall(drift2)||certainty!=="unknown"&&!drift2.entry?.includedAs}
async function compareWithLock(plan,resolutions){let{catalog,scope}=plan,pins=resolutions.flatMap(resolution=>[...resolution.pins.values()].flat()),[releases,graph]=await Promise.
all([releasesOf(catalog,pins),PinnedGraph.of(catalog)]),requirements=activeRequirements(catalog,resolutions,releases),installs=new Installs(plan,resolutions),walks=new Walks(
graph,installs),shared={catalog,scope,graph,installs,requirementsOn:groupBy(requirements,({dependency})=>dependency.name),beyond:beyondScope(catalog,scope),walks},
names=unique([...catalog.entries.keys(),...[...pins,...catalog.recipe.roots].map(({name})=>name)]).sort(),[ofPackages,ofEdges,ofExtras]=await Promise.all([Promise.
all(names.map(name=>comparePackage(shared,name))),compareEdges(graph,installs,walks),compareExtras(shared)]),drifts=[...ofPackages.flat(),...compareMachineMarkers(
graph,installs),...compareGroupsAlone(graph,installs),...ofEdges,...ofExtras];return{plan,graph,installs,walks,drifts:drifts.filter(drift2=>canBeJudged(drift2,plan)),
unknownDependencies:findUnknownDependencies(plan,releases,requirements),pins}}var isLacking=({kind})=>kind==="missing"||kind==="lack";function requirersOf(name,{graph}){return graph.catalog.lock.entries.flatMap(entry=>graph.requirementsOf(
entry.name,entry).filter(each=>each.name===name).map(each=>({entry,extras:gatingExtras(each)})))}var parentsOf=(name,{pins})=>unique(pins.filter(pin=>pin.name===
name).flatMap(({parents})=>parents));function brokenLink({name},comparison){let{lock}=comparison.plan.catalog;if(!lock.installerFollowsEdges)return;let lost=comparison.
drifts.find(drift2=>drift2.kind==="lost-edge"&&drift2.name===name);if(lost?.cause)return`The lock's entry for ${quote(lost.cause)} omits a dependency that its m\
etadata declares.`;let parents=parentsOf(name,comparison),asked=lock.entries.flatMap(({edges})=>edges).flatMap(edge=>edge.extras.map(extra3=>`${edge.name}[${extra3}\
]`)),needed=requirersOf(name,comparison).filter(({entry})=>parents.includes(entry.name)&&!entry.source).flatMap(({entry,extras})=>extras.map(extra3=>`${entry.name}\
[${extra3}]`)),[extra2]=needed.some(each=>asked.includes(each))?[]:needed;return extra2&&`No dependency listed in the lock asks for ${quote(extra2)}.`}function traceFamily(family,requirers){
let byName=groupBy(family,({name})=>name),above=new Map(family.map(drift2=>{let others=requirers(drift2.name).filter(name=>name!==drift2.name).flatMap(name=>byName.
get(name)??[]);return[drift2,covers(or(...others.map(({where})=>where)),drift2.where)?others:[]]})),roots=new Map;for(let start of family.toSorted((a,b)=>(above.
get(a)?.length??0)-(above.get(b)?.length??0))){let pending=roots.has(start)?[]:[start];for(let drift2 of pending)roots.set(drift2,start.name),pending.push(...family.
filter(each=>!roots.has(each)&&!pending.includes(each)&&above.get(each)?.includes(drift2)))}return roots}function withConsequences(drifts,comparison){let fresh=drifts.
filter(({isInherited})=>!isInherited),{catalog}=comparison.plan,above=name=>parentsOf(name,comparison).filter(parent=>catalog.entries.has(name)||!catalog.localProject(
parent)),roots=new Map([...traceFamily(fresh.filter(isLacking),above),...traceFamily(fresh.filter(isSurplus),name=>requirersOf(name,comparison).map(({entry})=>entry.
name))]);return drifts.map(drift2=>({...drift2,root:roots.get(drift2),brokenLink:drift2.kind==="lack"&&roots.get(drift2)===drift2.name?brokenLink(drift2,comparison):
void 0}))}var import_node_path50=__toESM(require_node_path(),1);function isDoubtful(drift2,{certainty,catalog,scope},base){return certainty!=="unknown"||drift2.kind!=="missing"||catalog.baseFacts.baseEntriesOf(drift2.name).length>
0?!1:/constraint/i.test(import_node_path50.posix.basename(catalog.lock.path))||(base?.drifts.some(({kind})=>kind==="missing")??!1)||!covers(drift2.where,within(
scope,!0))}var namesOf=drifts=>unique(drifts.map(({name})=>name)),withUnlistedDependencies=({unknownDependencies})=>unknownDependencies.filter(({claims,whyUnknown})=>!claims&&
isPermanent(whyUnknown));function assumedDependencies(head,base){return(withUnlistedDependencies(head).some(({name})=>base.unknownDependencies.some(old=>old.name===
name))?base.drifts.filter(drift2=>isSurplus(drift2)&&!drift2.alone):[]).flatMap(({name,where})=>{let entries=head.plan.catalog.entries.get(name);return entries?
{name,condition:and(where,anywhere(entries))}:[]})}function maybeRequired(names,{name,whyUnknown}){let message=`could not check whether ${quoteSome(names,5)} ${names.
length>1?"are":"is"} required, because ${quote(name)} ${whyUnknown.message}`;return causedBy(whyUnknown,{code:"maybe-required",values:[name,...names],message})}
function unconfirmedDependency2(claimed,{name,whyUnknown}){let message=`the lock says that ${quote(name)} requires ${quoteSome(claimed,5)}, but the base branch'\
s lock does not, and this could not be checked because ${quote(name)} ${whyUnknown.message}`;return causedBy(whyUnknown,{code:"unconfirmed-dependency",values:[name,
...claimed],message})}function isReportedClaim(parent,name,gaps){return gaps.some(({code,values:[first,...claimed]=[]})=>code==="unconfirmed-dependency"&&first===
parent&&claimed.includes(name))}function outagesIn(comparison){return(comparison?.unknownDependencies??[]).filter(({whyUnknown})=>!isPermanent(whyUnknown)).map(
({name,whyUnknown})=>({...whyUnknown,package:name}))}function allowForOutages(head,result){let gaps=outagesIn(head);return gaps.length===0?result:{...result,drifts:result.
drifts.filter(drift2=>!isSurplus(drift2)),gaps}}function allowForClaims({graph,unknownDependencies},result){let{drifts,gaps}=result;for(let unknown2 of unknownDependencies){
let{name,claims=[]}=unknown2,reached=graph.reach(void 0,claims).names,explained=drifts.filter(drift2=>(isSurplus(drift2)||drift2.kind==="source")&&reached.has(drift2.
name)),matters=claim=>graph.catalog.entries.has(claim.name)?explained.some(drift2=>graph.reach(void 0,[claim]).names.has(drift2.name)):!!claim.sources?.length,claimed=namesOf(
claims.filter(matters));claimed.length!==0&&(drifts=drifts.filter(drift2=>!explained.includes(drift2)),gaps=[...gaps,{...unconfirmedDependency2(claimed,unknown2),
package:name}])}return{...result,drifts,gaps}}function wasInstalledOnBase({name,where},base){let entries=base?.plan.catalog.entries.get(name);if(!base||!entries)
return!1;let{scope,catalog}=base.plan,defaults=catalog.lock.offer.kind==="listed"?catalog.lock.offer.defaults:[];return covers(within(scope,anywhere(entries)),within(
scope,and(where,...defaults.map(selected))))}function isInNewExtra(name,{graph}){let{lock,baseFacts}=graph.catalog;return lock.entries.some(entry=>baseFacts.isNewRelease(
entry)&&graph.requirementsOf(entry.name,entry).some(each=>each.name===name&&gatingExtras(each).length>0))}var isUnchanged=(unknown2,base)=>base?.unknownDependencies.
some(old=>old.fingerprint===unknown2.fingerprint&&covers(old.where,unknown2.where))??!1;function allowForUnlisted(head,base,result){let unlisted=withUnlistedDependencies(
head),changed=unlisted.find(each=>!isUnchanged(each,base)),suspect=changed??unlisted.find(({folder})=>folder!==void 0)??unlisted[0];if(!suspect)return result;let surplus=result.
drifts.filter(isSurplus),mayBeClaimed=changed!==void 0||suspect.folder!==void 0||surplus.some(drift2=>wasInstalledOnBase(drift2,base)||isInNewExtra(drift2.name,
head)),names=namesOf(surplus);if(!mayBeClaimed||names.length===0)return result;let gap={...maybeRequired(names,suspect),package:names.length===1&&!changed?names[0]:
suspect.name};return{...result,drifts:result.drifts.filter(drift2=>!isSurplus(drift2)&&!(drift2.kind==="source"&&names.includes(drift2.name))),gaps:[...result.gaps,
gap]}}async function findDropped(head,base){let{catalog,scope}=head.plan,before=withUnlistedDependencies(base),stays=async({fingerprint,folder})=>head.unknownDependencies.
some(each=>each.fingerprint===fingerprint)&&!(folder!==void 0&&await catalog.baseFacts.isFolderEdited(folder)),unexplained=base.drifts.filter(drift2=>isSurplus(
drift2)&&!drift2.alone),below=new Set(unexplained.flatMap(({name,entry})=>namesOf(base.graph.requirementsUnder(name,entry,"").map(({dependency})=>dependency)))),
isGone=({name,where})=>!covers(anywhere(catalog.entries.get(name)??[]),within(scope,where)),dropped=namesOf(unexplained.filter(drift2=>!below.has(drift2.name)&&
isGone(drift2))),[first]=before;return!first||dropped.length===0||(await filterAsync(before,stays)).length<before.length?[]:[{...maybeRequired(dropped,first),package:dropped.
length===1?dropped[0]:first.name}]}function notesOn(comparison){let{plan,unknownDependencies}=comparison,fromLock=namesOf(unknownDependencies.filter(({claims})=>claims)),
assumed=namesOf(plan.assumed??[]),[unlisted]=withUnlistedDependencies(comparison),whose=plan.catalog.baseFacts.isOwnBase?"the lock itself":"the base branch's lo\
ck";return[...fromLock.length>0?[`The dependencies of ${quoteSome(fromLock)} cannot be read, so they are taken from ${whose}.`]:[],...unlisted&&assumed.length>0?
[`${count(assumed.length,"package")} in the base branch's lock may be required by ${quote(unlisted.name)}, which ${unlisted.whyUnknown.message}: ${quoteSome(assumed)}\
.`]:[]]}async function allowForUnknownDependencies(head,base){let afterOutages=allowForOutages(head,{drifts:head.drifts,gaps:[],notes:notesOn(head)}),afterClaims=allowForClaims(
head,afterOutages),result=allowForUnlisted(head,base,afterClaims),gaps=[...result.gaps,...base?await findDropped(head,base):[]],[outage]=[head,base].flatMap(outagesIn);
return outage?{...result,gaps:gaps.map(gap=>isPermanent(gap)?{...gap,retry:outage.retry}:gap)}:{...result,gaps}}async function unpinnedIn({catalog,scope}){let{lock,entries,recipe}=catalog,leftOut3=(formatOf(lock).mustPin??[]).filter(name=>recipe.isOmitted(name)&&!entries.
has(name));if(leftOut3.length===0)return[];let graph=await PinnedGraph.of(catalog),requires=(entry,name)=>["",...extrasOnPin(entry)].flatMap(extra2=>graph.requirementsUnder(
entry.name,entry,extra2)).some(({dependency,condition})=>dependency.name===name&&isPossible(within(scope,and(condition,entry.condition))));return leftOut3.flatMap(
name=>{let requirers=unique(lock.entries.filter(entry=>requires(entry,name)).map(entry=>entry.name));return requirers.length>0?{name,requirers}:[]})}async function findUnpinned(head,base){
let found=await unpinnedIn(head),olds=base&&found.length>0?await unpinnedIn(base):[];return onlyIn(found,olds,({name})=>name)}var import_node_path51=__toESM(require_node_path(),1);var chosenSelectors=plan=>holdsOneSelection(plan.catalog.lock)?plan.chosen.map(({selector})=>selector):[];function requirementsIn({catalog,includesRequired,chosen}){
return[...includesRequired?catalog.recipe.required:[],...chosen.flatMap(part=>part.requirements)]}var holdsOneSelection=lock=>lock.offer.kind==="fixed"||lock.markers===
"absent";function planDifferences({head,base,newlyChosen=[]}){if(!base)return[];let differences=recipeDifferences(base.catalog.recipe,base.catalog.lock,head.catalog.recipe,
head.catalog.lock);return newlyChosen.length>0&&differences.push({kind:"newly-chosen",selectors:newlyChosen}),sameFormat(base.catalog.lock,head.catalog.lock)&&!sameTarget(
base.scope,head.scope)?[...differences,{kind:"target",before:base.scope,after:head.scope}]:differences}function newFixedSelectors(own,{lock,candidates}){let oldSelectors=candidates.
flatMap(({recipe})=>isGap(recipe)?[]:recipe).flatMap(({recorded,optional:optional2})=>[...recorded,...optional2.map(({selector})=>selector)]),wasFixed=selector=>lock.
offer.kind==="fixed"&&oldSelectors.some(old=>sameSelector(old,selector));return[...own.catalog.recipe.recorded,...chosenSelectors(own)].filter(selector=>!wasFixed(
selector))}function differencesFromOther(own,other){let{recipe,lock}=own.catalog,otherPath=other.lock.path,newInputs=recipe.inputs.filter(path=>!other.candidates.
some(({inputs})=>inputs.includes(path))),unexpectedInputs=newInputs.filter(path=>!looksLikeInput(path)),isExportOfOther=lockerOf(lock).exportedFrom?.(lock)===import_node_path51.posix.
basename(otherPath),takesOver=labelOfLock(lock)===void 0&&!isExportOfOther&&!isSecondary(other.lock),beyond=(setting,added)=>added.length>0?[{kind:"beyond-other\
-lock",setting,added,otherPath}]:[];return{differences:takesOver?[...beyond("inputs",newInputs),...beyond("selectors",newFixedSelectors(own,other).map(describeSelector))]:
beyond("inputs",unexpectedInputs),unexpectedInputs}}var offerText=({offer})=>canonicalText(offer);function lockMetadataDiffers({head,base}){if(!base||!sameFormat(base.catalog.lock,head.catalog.lock))return!1;let[
before,after]=[base,head].map(({catalog:{lock,recipe}})=>JSON.stringify([lock.createdBy,lock.header,lock.viaFiles,offerText(lock),recipe.recorded.map(describeSelector),
recipe.isGroupsOnly])),hasNewConflict=!covers(head.catalog.lock.compatible,base.catalog.lock.compatible),isConflictDeclared=canonicalText(base.catalog.recipe.settings.
conflicts)!==canonicalText(head.catalog.recipe.settings.conflicts);return before!==after||!sameTarget(base.scope,head.scope)||hasNewConflict&&!isConflictDeclared}
var namesOtherLocker=(lock,base)=>base!==void 0&&sameFormat(base,lock)&&lockerOf(base)!==lockerOf(lock);function onlyRemovesPackages(drifts,plans){let isAlwaysReported=each=>each.
kind!=="setting"||each.setting!=="constraints"&&each.setting!=="sources";return drifts.every(({kind})=>kind==="missing")&&planDifferences(plans).some(isAlwaysReported)}
function withOfferOf(base,head){let old=base.offer,{offer,entries}=head;if(offer.kind!=="listed"||old.kind==="everything")return{offer:offer.kind==="fixed"?old:
offer,entries};if(old.kind==="listed"){let wasOffered=selector=>old.selectors.some(({name})=>name===selector.name);return{offer:{...offer,selectors:offer.selectors.
filter(wasOffered)},entries}}let byDefault=entries.map(entry=>({...entry,condition:underSelection(entry.condition,offer.defaults),withoutMain:void 0}));return{offer:old,
entries:byDefault.filter(({condition})=>condition!==!1)}}function withMetadataOf(base,head){let{createdBy,header,viaFiles,tool,markers,inventsFiles}=base;return{
...head,...lockerOf(base)!==lockerOf(head)&&{markers,inventsFiles},...withOfferOf(base,head),createdBy,header,viaFiles,tool,compatible:or(base.compatible,head.compatible)}}
function scopeUnderBaseMetadata(own,base,asBefore){let{lock}=own.catalog;return base.scope.kind==="machine"?canInstallOn(lock,base.scope)?base.scope:own.scope:asBefore.
scope.kind==="machine"?asBefore.scope:{kind:"universal",domain:and(asBefore.scope.domain,lock.pythons,underAnySelection(lock.environments))}}function declaredByChange(own,asBefore,base,areNewFilesReviewed){
let{recipe}=own.plan.catalog,oldParts=base.roots.flatMap(partsOf).map(({selector})=>describeSelector(selector)),newParts=recipe.roots.flatMap(partsOf).filter(({
selector})=>!oldParts.includes(describeSelector(selector))),known2=new Set(allDependencies(asBefore).map(formatRequirement)),inNewFiles=areNewFilesReviewed?allRequirements(
recipe).filter(each=>!known2.has(formatRequirement(each))):[];return own.graph.reach(void 0,[...newParts.flatMap(({requirements})=>requirements),...inNewFiles]).
names}function unexplainedDrift(own,asBefore,drifts,base,areNewFilesReviewed){let{scope,catalog}=asBefore.plan,declared=declaredByChange(own,catalog.recipe,base.
catalog.recipe,areNewFilesReviewed),showsAnyway=drift2=>wasThere(drift2,own);return drifts.filter(drift2=>isPossible(within(scope,drift2.where))&&!declared.has(
drift2.name)&&!showsAnyway(drift2))}var import_node_path52=__toESM(require_node_path(),1);async function metadataByBaseAddress(entry,registry,suppliers){let wheels=entry.files.filter(({role})=>role==="wheel"),file=wheels.find(({name})=>name.endsWith(
"-any.whl"))??wheels[0],wheel=file&&parseFilename(file.name),isTheSame=old=>releaseKey(old)===releaseKey(entry)&&old.index===entry.index&&old.files.some(({url})=>url===
file?.url);if(!file?.url||wheel?.name!==entry.name||wheel.version.key!==entry.version?.key||!suppliers.indexes.baseEntriesOf(entry.name).some(isTheSame))return;
let index=await suppliers.indexKeeping(file.url,entry);return index&&registry.metadataBeside(index,file.url,wheel)}var Catalog=class _Catalog{lock;recipe;habits;baseFacts;entries;suppliers;outages=new Map;snapshot;registry;canPick;replacements;declared;releases=new Map;constructor({
lock,recipe,baseFacts,snapshot,canPick},{registry,suppliers},replacements=new Map){this.lock=lock,this.recipe=recipe,this.baseFacts=baseFacts,this.snapshot=snapshot,
this.canPick=canPick,this.habits=lockerOf(lock).habits,this.registry=registry,this.suppliers=suppliers,this.replacements=replacements,this.entries=entriesByName(
lock);let ofProjects=[...recipe.roots,...recipe.locals].map(({name,folder})=>({name,sources:[{kind:"directory",location:folder}]})),named2=[...allDependencies(recipe).
map(dependency=>this.named(dependency)),...ofProjects].filter(({sources})=>sources?.length);this.declared=new Map([...groupBy(named2,({name})=>name)].map(([name,
group])=>[name,group.flatMap(({sources})=>sources??[])]))}withRelease(entry,release){return new _Catalog(this,this,new Map(this.replacements).set(entry,release))}withEntries(entries,canPick=this.
canPick){return new _Catalog({...this,lock:{...this.lock,entries},canPick},this,new Map(this.replacements))}isOnOffer(name,files){let current=files.filter(({yanked:yanked2})=>yanked2===
void 0);return current.length>0&&(this.canPick?.(name,current)??!0)}sourcesOf(name){return this.declared.get(name)??[]}named(dependency){let[source2]=dependency.
sources??[];if(dependency.name!==""||!source2)return dependency;let place=sourceLocation(source2),owner=this.recipe.locals.find(({folder})=>folder===place)??this.
lock.entries.find(entry=>entry.source&&sourceLocation(entry.source)===place),guess2=normalizeName(import_node_path52.posix.basename(place).replace(/\W/g,"-")).replace(
/^-|-$/g,"");return{...dependency,name:owner?.name??(guess2||"project")}}isDirect(name){let entries=this.entries.get(name)??[];return entries.length>0?entries.some(
entry=>pinnedVersion(entry)===DIRECT):this.declared.has(name)}localProject(name){let places=(this.entries.get(name)??[]).flatMap(({source:source2})=>source2?sourceLocation(
source2):[]);return[...this.recipe.locals,...this.recipe.roots].find(project2=>project2.name===name&&places.every(place=>place===project2.folder))}isOwnProject({
source:source2,name}){let{recipe,baseFacts,lock}=this;if(source2?.kind!=="directory"||recipe.listsRoots==="never"||recipe.isOmitted(name))return!1;let there=recipe.
roots.filter(root=>root.folder===source2.location&&root.name!==""),isRoot=there.some(root=>root.name===name);if(recipe.listsRoots==="always")return isRoot;let isPlausible=there.
length>0?isRoot:source2.location===import_node_path52.posix.dirname(lock.path),isNewLock=!baseFacts.base||!sameFormat(baseFacts.base,lock);return isPlausible&&(isNewLock||
baseFacts.baseEntriesOf(name).some(old=>old.source?.kind==="directory"))}async supplies(name,entries){return entries.length===0&&!this.isDirect(name)?[await this.
suppliers.ofName(name)]:Promise.all(entries.filter(comesFromIndex).map(entry=>this.suppliers.ofEntry(entry)))}async listings(name,entries=this.entries.get(name)??
[]){return(await this.supplies(name,entries)).flatMap(supply=>(supply.kind==="unavailable"&&!isPermanent(supply.gap)&&this.outages.set(name,supply.gap),listingsOf(
supply)))}async versions(name){let pins=[...(this.entries.get(name)??[]).map(pinnedVersion),...this.isDirect(name)?[DIRECT]:[]],offers=(await this.listings(name)).
flatMap(listing=>[...releasesIn(listing,name).values()]).filter(({version:version2,files})=>this.isOnOffer(name,files)||pins.some(({key})=>key===version2.key)).
map(({version:version2,files})=>({version:version2,requiresPython:cleanPythonRange((pins.some(({key})=>key===version2.key)?byPreference(files,this.entries.get(name)??
[]):files)[0]?.requiresPython)}));return uniqueBy([...offers,...pins.map(version2=>({version:version2}))],({version:version2})=>version2.key)}async pinnedVersions(name){
let entries=uniqueBy(this.entries.get(name)??[],entry=>pinnedVersion(entry).key);return entries.length===0?this.versions(name):Promise.all(entries.map(async entry=>({
version:pinnedVersion(entry),requiresPython:(await this.releaseOf(entry)).requiresPython})))}pinnedAt(name,version2){return(this.entries.get(name)??[]).filter(entry=>pinnedVersion(
entry).key===version2.key)}releaseOf(entry){return this.release(entry.name,pinnedVersion(entry),entry)}release(name,version2,entry=this.pinnedAt(name,version2)[0]){
return cached(this.releases,entry??`${name} ${version2.key}`,async()=>{let release=await this.readRelease(name,version2,entry),fromBaseLock=release.whyUnknown!==
void 0&&isPermanent(release.whyUnknown)&&!this.localProject(name)&&entry?await this.baseFacts.dependenciesOf(entry):void 0,complete2=fromBaseLock?{...release,claims:fromBaseLock.
claims,requires:[...release.requires,...fromBaseLock.requires]}:release;for(let{name:child,sources=[]}of complete2.requires)this.declare(child,sources);return complete2})}declare(name,sources){
sources.length>0&&this.declared.set(name,unique([...this.sourcesOf(name),...sources]))}statedRelease(name,versions){let isFor=text=>versions.some(each=>each&&each.
key===parseVersion(text??"")?.key),stated2=this.recipe.settings.metadata.filter(each=>each.name===name),given=stated2.find(each=>isFor(each.version))??stated2.find(
each=>each.version===void 0);return given&&{requires:given.requires,requiresPython:cleanPythonRange(given.requiresPython)}}async readRelease(name,version2,entry){
let stated2=this.statedRelease(name,[version2,entry?.version]);if(stated2)return stated2;if(this.recipe.withoutTransitive)return{requires:[]};if(version2.key!==
DIRECT.key&&(!entry||comesFromIndex(entry)))return(entry&&this.replacements.get(entry))??this.indexRelease(name,version2,entry?[entry]:[]);let project2=version2.
key===DIRECT.key?this.localProject(name):void 0;return project2?releaseOfProject(project2):(entry&&await releaseOfCommittedWheel(this.snapshot,entry))??unknownRelease(
DIRECT_SOURCE)}async indexRelease(name,version2,pinned){let known2=pinned[0]&&!this.lock.inventsFiles&&await metadataByBaseAddress(pinned[0],this.registry,this.
suppliers);return known2?releaseFromMetadata(known2):this.releaseFromFiles(name,version2,pinned,()=>!0)}lockedRelease(entry){return this.releaseFromFiles(entry.
name,pinnedVersion(entry),[entry],file=>isLockedIn([entry],file))}async releaseFromFiles(name,version2,pinned,isUsable){for(let listing of await this.listings(name,
pinned.length>0?pinned:void 0)){let[file]=byPreference(filesOfRelease(listing,name,version2).filter(isUsable),pinned);if(!file)continue;let metadata=await this.
registry.metadata(listing.index,name,file);if(isGap(metadata)&&isPermanent(metadata))return unknownRelease(beyondLimits(metadata));if(isGap(metadata)){this.outages.
set(name,metadata);break}if(!metadata)return unknownRelease(needsBuild(file.name));let unlockedFile=pinned.length===0||isLockedIn(pinned,file)?void 0:file.name;
return{...releaseFromMetadata(metadata,file.requiresPython),unlockedFile}}return unknownRelease(this.outages.get(name)??NOT_ON_INDEX)}async pinnedReleases(){let names=[
...new Set([...this.entries.keys(),...this.recipe.locals.map(({name})=>name)])],load=name=>Promise.all(this.entries.get(name)?.map(entry=>this.releaseOf(entry))??
[this.release(name,DIRECT)]);return new Map(await Promise.all(names.map(async name=>[name,await load(name)])))}};var standInFor=entry=>({name:entry.name,extras:extrasOnPin(entry),condition:entry.condition}),asRequirement=({name,extras=[],condition})=>({name,extras,specifier:[],
marker:markerOf(underAnySelection(condition))});function keptStandIns(olds,{entries}){return olds.flatMap(({name,extras=[],condition})=>{let kept=entries.get(name);
if(!kept)return[];let keptExtras=unique(kept.flatMap(extrasOnPin)).filter(extra2=>extras.includes(extra2));return{name,extras:keptExtras,condition:and(condition,
anywhere(kept))}})}var holdsEveryPart=lock=>!holdsOneSelection(lock)||lock.offer.kind==="everything",mustBeListed=(name,catalog)=>!catalog.recipe.isOmitted(name)&&catalog.localProject(
name)===void 0;function unmetIn({names,unsatisfied},catalog){return[...[...names].filter(name=>!catalog.entries.has(name)&&mustBeListed(name,catalog)),...unsatisfied]}
var Guesser=class{graph;known;ofRequired;ofStandIns;ofParts;constructor(graph,scope,certainty,standIns=[]){let{recipe}=graph.catalog;this.graph=graph,this.known=
{scope,certainty,standIns},this.ofRequired=graph.reach(scope,recipe.required),this.ofStandIns=graph.reach(scope,standIns.map(asRequirement)),this.ofParts=new Map(
recipe.optional.map(part=>[part,graph.reach(scope,part.requirements)]))}weigh({chosen,includesRequired}){let{graph}=this,{catalog}=graph,ofInputs=[...includesRequired?
[this.ofRequired]:[],...chosen.flatMap(part=>this.ofParts.get(part)??[])],required=new Set(ofInputs.flatMap(({names})=>[...names])),isProject2=name=>catalog.recipe.
roots.some(root=>root.name===name),unexplained=[...catalog.entries.keys()].filter(name=>!required.has(name)&&!this.ofStandIns.names.has(name)&&!isProject2(name)),
unmet=[...ofInputs,this.ofStandIns].flatMap(reach=>unmetIn(reach,catalog)),errors=new Set([...unmet,...unexplained]).size;return{...this.known,catalog,graph,chosen,
includesRequired,errors,required,unexplained}}grow(start,free,mayWiden=()=>!0){let{lock,recipe}=this.graph.catalog;if(holdsEveryPart(lock))return this.weigh({chosen:recipe.
optional,includesRequired:!0});let isInLockName=part=>Number(lock.path.includes(`.${part.selector.name}.`)),sizeOf=part=>this.ofParts.get(part)?.names.size??0,ordered=free.
toSorted((a,b)=>isInLockName(b)-isInLockName(a)||sizeOf(a)-sizeOf(b));for(let best=this.weigh(start);;){let larger=ordered.map(part=>this.weigh({...best,chosen:[
...best.chosen,part]})),[next=best]=fewestErrors([best,...larger]);if(next===best)return this.widened(best,ordered.filter(mayWiden));best=next}}tooWide(guess2){
let{graph,scope,catalog,standIns}=guess2,walk=new Walk(graph,[...requirementsIn(guess2),...standIns.map(asRequirement)],({condition})=>condition);return[...catalog.
entries].filter(([name,entries])=>!covers(walk.whereNeeded(name),within(scope,anywhere(entries)))).length}widened(guess2,free){if(guess2.scope.kind==="machine"||
guess2.catalog.lock.markers!=="exact")return guess2;let best=guess2;for(let part of free.filter(each=>!guess2.chosen.includes(each))){let larger=this.weigh({...best,
chosen:[...best.chosen,part]});larger.errors===best.errors&&this.tooWide(larger)<this.tooWide(best)&&(best=larger)}return best}fromScratch(){let{optional:optional2,
mayOmitRequired}=this.graph.catalog.recipe,usual=this.grow({chosen:[],includesRequired:!0},optional2),groupsAlone=mayOmitRequired?this.grow({chosen:[],includesRequired:!1},
optional2):usual;return groupsAlone.chosen.length>0&&groupsAlone.errors<usual.errors?groupsAlone:usual}twinsOf(guess2){let{lock,recipe}=this.graph.catalog,others=holdsEveryPart(
lock)?[]:recipe.optional.filter(part=>!guess2.chosen.includes(part));return guess2.chosen.flatMap(old=>others.map(other=>guess2.chosen.map(part=>part===old?other:
part))).map(chosen=>this.weigh({...guess2,chosen})).filter(({errors,required})=>errors===guess2.errors&&required.size===guess2.required.size)}},fewestErrors=guesses=>lowestBy(
guesses,({errors})=>errors);function misfitOf(plan,graph){return new Guesser(graph,plan.scope,plan.certainty,plan.standIns).weigh(plan).errors+misfits(graph,plan.
scope)}function rivalsOf(best,guesses){let score=({errors,graph,scope})=>errors+misfits(graph,scope),limit=score(best);return guesses.filter(guess2=>guess2!==best&&
score(guess2)<=limit)}function certaintyOf({candidates:[first]}){return first?.isStated?"stated":first?.inputs.length?"inferred":"unknown"}function withIncludedPins(lock,recipe){
if(lock.includedEntries.length===0)return lock;let listed2=new Set(allRequirements(recipe).map(({name})=>name)),included=lock.includedEntries.filter(({name,includedAs})=>includedAs===
"requirement"||!listed2.has(name));return{...lock,entries:[...lock.entries,...included]}}function catalogsOf(locked,access){return locked.candidates.flatMap(({recipe})=>isGap(
recipe)?[]:new Catalog({...locked,lock:withIncludedPins(locked.lock,recipe),recipe},access))}async function allGuesses(locked,access){return(await Promise.all(catalogsOf(
locked,access).map(PinnedGraph.of))).flatMap(graph=>plausibleScopes(graph).map(scope=>new Guesser(graph,scope,certaintyOf(locked)).fromScratch()))}function bestOf(guesses){
let best=lowestBy(fewestErrors(guesses),({scope,catalog})=>conflictsWithName(scope,catalog.lock)),hasMarkers=best[0]?.catalog.lock.entries.some(({condition})=>typeof condition!=
"boolean"),isUniversal=({scope})=>scope.kind==="universal",isAlwaysForOneMachine=({catalog})=>catalog.recipe.target.universal===!1,likeliest=hasMarkers&&best.some(
isUniversal)?best.filter(guess2=>isUniversal(guess2)||isAlwaysForOneMachine(guess2)):best,twins=likeliest.flatMap(guess2=>guess2.chosen.length>0?new Guesser(guess2.
graph,guess2.scope,guess2.certainty).twinsOf(guess2):[]);return[...likeliest,...twins]}function commandOf(plan){let{scope,includesRequired,catalog}=plan,target=scope.kind==="universal"?{universal:!0}:{platform:scope.platform,python:minorOf(scope.python)};
return catalog.recipe.command({selectors:chosenSelectors(plan),includesRequired,target})}function inferredIn(plan){let{recipe,lock}=plan.catalog,{universal,python,
platform}=recipe.target,selection=[...plan.includesRequired?[]:["without the project's own dependencies"],...chosenSelectors(plan).map(describeSelector)];return[
...plan.certainty==="inferred"?[`inputs ${recipe.inputs.join(", ")}`]:[],...holdsOneSelection(lock)&&recipe.optional.length>0?[selection.join(", ")||"no extras \
or groups"]:[],...universal||python&&platform?[]:[describeScope(plan.scope)]]}function summarizePlan(plan){if(plan.certainty!=="unknown")return{inputs:plan.catalog.
recipe.inputs,command:commandOf(plan),inferred:inferredIn(plan)}}function notesOnPlan({certainty,standIns,scope,catalog}){if(certainty==="unknown")return[`The l\
ock's inputs are unknown, so it was only checked against itself, for ${describeScope(scope)}.`];if(standIns.length===0)return[];let names=quoteSome(unique(standIns.
map(({name})=>name)));return[`Nothing in ${quoteSome(catalog.recipe.inputs)} requires ${names}. That was already so on the base branch, so the audit assumes tha\
t the lock has a further input.`]}function describePlan(plan){return[...plan.catalog.recipe.inputs,...chosenSelectors(plan).map(describeSelector),describeScope(
plan.scope)].join(", ")}var MAX_NAMES_EXPLAINED=20;function describeGuesses(whose,{candidates},guesses){let lines=candidates.map(({inputs,recipe})=>{let[best]=fewestErrors(
guesses.filter(({catalog})=>catalog.recipe===recipe)),subject=`  ${quoteSome(inputs,MAX_NAMES_EXPLAINED)}`;if(isGap(recipe)||!best)return`${subject}: cannot be \
used${isGap(recipe)?`, because ${recipe.message}`:""}`;let rest=best.unexplained.length>0?`; does not explain ${quoteSome(best.unexplained,MAX_NAMES_EXPLAINED)}`:
"";return`${subject}: gets ${count(best.errors,"package")} wrong${rest}`});return[`Inputs considered for ${whose}:${lines.length>0?"":" none"}`,...lines].join(`\

`)}function describeChoice(plan,reason){if(plan.certainty==="unknown")return`Checking the lock against itself, for ${describeScope(plan.scope)}, because ${reason}\
.`;let why=plan.certainty==="stated"?"the policy, the project's settings or the lock names these inputs":reason;return`Taking ${quote(describePlan(plan),2e3)}, \
because ${why}.`}function isBrokenByEdit(guess2,old){let{graph,scope,catalog}=guess2,added=onlyIn(requirementsIn(guess2),requirementsIn(old),formatRequirement),removed=onlyIn(requirementsIn(
old),requirementsIn(guess2),formatRequirement),formerlyRequired=graph.reach(scope,removed).names,constraints=onlyIn(catalog.recipe.settings.constraints,old.catalog.
recipe.settings.constraints,formatRequirement);return unmetIn(graph.reach(scope,added),catalog).length>0||graph.reach(scope,constraints).unsatisfied.size>0||guess2.
unexplained.some(name=>formerlyRequired.has(name))}function unexplainedRoots({graph,scope,required,unexplained}){return unexplained.length===0?[]:rootsOf(graph,scope).filter(({name})=>!required.has(name))}function explainsARoot({
graph,scope,required,unexplained}){return unexplained.length===0||rootsOf(graph,scope).some(({name})=>required.has(name))}function holdsOnlyPart(guess2){let{catalog,
scope}=guess2;return narrowed(scope,effective(catalog,requirementsIn(guess2))).some(({name})=>!catalog.entries.has(name)&&mustBeListed(name,catalog))}function hasUnlistedDependencies({
catalog,releases}){let isDynamic=catalog.recipe.roots.some(({dynamic})=>dynamic.includes("dependencies")),isUnreadable=[...releases.values()].flat().some(({whyUnknown,
claims})=>whyUnknown!==void 0&&isPermanent(whyUnknown)&&!claims);return isDynamic||isUnreadable}function furtherInputs(old,head){return old.certainty!=="inferre\
d"||[old.graph,head].every(hasUnlistedDependencies)?[]:unexplainedRoots(old).map(standInFor)}var DEV_GROUP={kind:"dependency_groups",name:"dev"},sameInputs=(a,b)=>a.inputs.toSorted().join("\0")===b.inputs.toSorted().join("\0"),partIn=(parts,{selector})=>parts.
find(each=>sameSelector(each.selector,selector)),isLeftToFlags=({selector},{recipe,habits})=>habits.exportsEveryPartByDefault&&recipe.optional.every(each=>each.
selector.kind!==selector.kind);function mayBeLocked(parts,{catalog,graph,scope,chosen}){let{recipe,habits,lock}=catalog,satisfied=recipe.optional.filter(part=>unmetIn(
graph.reach(scope,part.requirements),catalog).length===0);return parts.filter(part=>{if(partIn(recipe.optional,part))return partIn(satisfied,part)!==void 0;if(isLeftToFlags(
part,catalog))return!0;let sameKind=recipe.optional.filter(each=>each.selector.kind===part.selector.kind);return sameKind.length===0&&sameSelector(part.selector,
DEV_GROUP)?habits.locksDevByDefault(lock):sameKind.some(each=>chosen.includes(each))&&sameKind.every(each=>satisfied.includes(each))})}function isCompleteFor(scope,graph){
let{catalog}=graph;if(scope.kind!=="machine"||!canInstallOn(catalog.lock,scope))return!1;let reach=graph.reach(scope,catalog.recipe.required);return catalog.lock.
entries.some(({condition})=>within(scope,condition)===!1)&&unmetIn(reach,catalog).length===0}function carriedScopes(old,graph){let isOldTarget=scope=>sameTarget(
scope,old.scope),scopes=old.scope.kind==="universal"?[universalScope(graph,old.scope.domain)]:machineScopes(graph.catalog).filter(isOldTarget),fitting=scopes.filter(
scope=>misfits(graph,scope)<=misfits(old.graph,old.scope));return fitting.length>0?fitting:plausibleScopes(graph).some(isOldTarget)||scopes.some(scope=>losesPackageOn(
graph,old.catalog,scope)||isCompleteFor(scope,graph))?scopes:[]}function smallerThan(guess2,guesses){let{inputs}=guess2.catalog.recipe;return guesses.find(({catalog:{
recipe},scope})=>recipe.inputs.length<inputs.length&&recipe.inputs.every(path=>inputs.includes(path))&&sameTarget(scope,guess2.scope))}function carryOver(old,smaller,graph,certainty){
let{optional:optional2}=graph.catalog.recipe,kept=optional2.filter(part=>partIn(old.chosen,part)),free=mayBeLocked(optional2,old),further=furtherInputs(old,graph),
standIns=certainty==="inferred"?keptStandIns(further,graph.catalog):[],wasIdle=part=>!kept.includes(part)&&partIn(old.catalog.recipe.optional,part)!==void 0,isAssumed=part=>wasIdle(
part)||isLeftToFlags(part,old.catalog),textOf3=part=>part?.requirements.map(formatRequirement).join(),isEdited=part=>textOf3(part)!==textOf3(partIn(old.catalog.
recipe.optional,part));return carriedScopes(old,graph).map(scope=>{let guess2=new Guesser(graph,scope,certainty,standIns).grow({...old,chosen:kept},free,isEdited);
return{guess:guess2,old:{...smaller??old,standIns:further},newlyChosen:guess2.chosen.filter(isAssumed).map(({selector})=>selector),hasIdleInput:smaller!==void 0,
losesPackage:losesPackageOn(graph,old.catalog,scope)}})}function isSameCommand(a,b){let commandOf2=({lock,recipe})=>[lock.createdBy,...recipe.flags].join(" ");return sameInputs(
a.recipe,b.recipe)&&commandOf2(a)===commandOf2(b)}var assumesMore=({hasIdleInput,newlyChosen})=>hasIdleInput||newlyChosen.length>0;function fittest(all){let best=lowestBy(
all,({guess:guess2})=>guess2.errors);return lowestBy(best,each=>(each.losesPackage?0:2)+Number(assumesMore(each)))[0]}function fittestByInputs(all){return[...groupBy(
all,({old})=>JSON.stringify([old.catalog.recipe.inputs,old.catalog.recipe.flags,chosenSelectors(old).map(describeSelector)])).values()].flatMap(same=>fittest(same)??
[])}async function guessFromBase(head,baseGuesses,access){let graphs=await Promise.all(catalogsOf(head,access).map(PinnedGraph.of)),all=baseGuesses.filter(({required,
catalog})=>[...required].some(name=>catalog.entries.has(name))).flatMap(old=>{let graph=graphs.find(({catalog})=>isSameCommand(catalog,old.catalog));return graph?
carryOver(old,smallerThan(old,baseGuesses),graph,certaintyOf(head)):[]}),broken=fittestByInputs(all.filter(({hasIdleInput})=>!hasIdleInput)).find(({guess:guess2,
old})=>isBrokenByEdit(guess2,old)),chosen=broken??fittest(all);if(!chosen)return;let rivals=new Set(rivalsOf(chosen.guess,all.map(({guess:guess2})=>guess2))),reason=broken?
"these inputs explain the base's lock, and the change edits them in a way that the lock does not follow":"no inputs explain the base's lock better, and none of \
the equally good ones fits the changed lock better";return{...chosen,rivals:all.filter(({guess:guess2})=>rivals.has(guess2)),reason}}var dependsOnSelection=({condition})=>selectorsIn(condition).length>0;function withPinsAsInputs(locked){let{lock,withoutInputs}=locked;if(!withoutInputs)return{
...locked,candidates:[]};let pins=lock.entries.filter(entry=>!dependsOnSelection(entry)).map(standInFor),recipe={...withoutInputs,required:[...withoutInputs.required,
...pins.map(asRequirement)]};return{...locked,candidates:[{inputs:[],isStated:!1,recipe}]}}function withStandIns(guess2){return{...guess2,standIns:guess2.catalog.
lock.entries.filter(dependsOnSelection).map(standInFor)}}async function guessesWithoutInputs(locked,access){return bestOf(await allGuesses(withPinsAsInputs(locked),
access)).map(withStandIns)}function newRootsIn({guess:guess2,old}){let compared=guess2.scope.kind==="universal"?guess2.scope:{kind:"universal",domain:!0},oldRoots=old?
rootsOf(old.graph,old.scope):[];return rootsOf(guess2.graph,guess2.scope).filter(root=>{let same=oldRoots.filter(({name})=>name===root.name),hadExtras=extrasOnPin(
root).every(extra2=>same.flatMap(extrasOnPin).includes(extra2));return same.length===0||!hadExtras||!coversEntry(anywhere(same),root,compared)})}async function likeliestPairs(head,baseGuesses,access){
let carried=await guessFromBase(withPinsAsInputs(head),baseGuesses,access);return carried?carried.losesPackage?[carried]:[carried,...carried.rivals]:(await guessesWithoutInputs(
head,access)).map(guess2=>({guess:guess2,old:baseGuesses[0]}))}async function selfCheckPlans(head,baseGuesses,access){let pairs=await likeliestPairs(head,baseGuesses,
access),needsSearch=pairs.slice(0,1).some(first=>newRootsIn(first).length>0),[best]=needsSearch?lowestBy(pairs,pair=>newRootsIn(pair).length):pairs;return best&&
{head:withStandIns(best.guess),base:best.old?.certainty==="unknown"?withStandIns(best.old):best.old,newRoots:newRootsIn(best)}}function statedPlan(locked,access){let[catalog]=catalogsOf(locked,access);if(!catalog||!hasStatedInputs(locked)||!catalog.recipe.target.universal||holdsOneSelection(
locked.lock)&&catalog.recipe.optional.length>0)return;let domain=statedDomain(catalog);if(domain!==void 0)return{certainty:"stated",catalog,scope:{kind:"univers\
al",domain},includesRequired:!0,chosen:[],standIns:[]}}var hasStatedInputs=locked=>certaintyOf(locked)==="stated";function statedPlans(head,base,access){let plans={
head:statedPlan(head,access),base:base&&statedPlan(base,access)};if(!(!plans.head||base&&!plans.base))return{head:plans.head,base:plans.base}}function hasUnknownInputs(locked,[
best]){return hasStatedInputs(locked)?!1:best?!explainsARoot(best):locked.candidates.length===0}function removedInputs(head,base,baseGuess,kept){let inputs=baseGuess?.
catalog.recipe.inputs??base.candidates[0]?.inputs,hasOnlyNewGuesses=baseGuess!==void 0&&base.lock.path===head.lock.path&&!hasStatedInputs(head)&&kept.length===0;
if(!inputs||head.candidates.length>0&&!hasOnlyNewGuesses)return;let message=`the base branch's lock was generated from ${quoteSome(inputs)}, which the change re\
moves or no longer uses`;return{code:"inputs-removed",values:inputs,retry:"never",message}}var firstUnreadable=candidates=>candidates.map(({recipe})=>recipe).find(
isGap);function counterpartOf2(best,baseGuesses){let withSameInputs=baseGuesses.filter(old=>sameInputs(old.catalog.recipe,best.catalog.recipe)),candidates=withSameInputs.
length>0?withSameInputs:baseGuesses;return candidates.find(old=>sameTarget(old.scope,best.scope))??candidates[0]}function isConvincing(guess2,isFullAudit){if(guess2.
certainty==="stated")return!0;let mayBeOutdated=isFullAudit&&unexplainedRoots(guess2).length===0;return explainsARoot(guess2)&&(mayBeOutdated||!holdsOnlyPart(guess2))}
function withRootsOf(old,guess2){if(!old||old.certainty==="stated"||guess2.certainty==="stated")return guess2;let further=(old.certainty==="unknown"?rootsOf(old.
graph,old.scope):unexplainedRoots(old)).filter(({name})=>!guess2.required.has(name)).map(standInFor);return{...guess2,standIns:keptStandIns(further,guess2.catalog)}}
var Planner=class{head;access;explain;constructor(head,access,explain2){this.head=head,this.access=access,this.explain=explain2}async bestGuesses(locked,whose){
let guesses=await allGuesses(locked,this.access);return this.explain(()=>describeGuesses(whose,locked,guesses)),bestOf(guesses)}chosen(plans,reason){return this.
explain(()=>plans?describeChoice(plans.head,reason):"It has no inputs, and is not re-locked."),plans}async selfCheck(baseGuesses,reason){return this.chosen(await selfCheckPlans(
this.head,baseGuesses,this.access),reason)}async fromLock(candidates,baseGuesses){let guesses=await this.bestGuesses({...this.head,candidates},"the lock"),unreadable=firstUnreadable(
candidates);if(unreadable&&guesses[0]?.errors!==0)return unreadable;let isFullAudit=baseGuesses.length===0&&this.head.baseFacts.isOwnBase,best=guesses.find(guess2=>isConvincing(
guess2,isFullAudit));return best?this.chosen(this.plansFor(best,guesses,baseGuesses),"no other inputs fit the lock better"):this.selfCheck(baseGuesses,"the file\
s beside it require none of its roots, or list packages that it lacks")}plansFor(best,guesses,baseGuesses){let old=counterpartOf2(best,baseGuesses),isComparable=old&&
(old.certainty!=="unknown"||sameFormat(old.catalog.lock,best.catalog.lock)),head=withRootsOf(old,best),rivals=rivalsOf(best,guesses).map(rival=>({...rival,standIns:head.
standIns}));return{head,base:isComparable?old:void 0,rivals}}async fromBase(candidates,baseGuesses){let unreadable=firstUnreadable(candidates);if(unreadable)return unreadable;
let head={...this.head,candidates},carried=await guessFromBase(head,baseGuesses,this.access);if(carried){let{guess:guess2,old,newlyChosen,rivals,reason}=carried;
return this.chosen({head:guess2,base:old,newlyChosen,rivals:rivals.map(each=>each.guess)},reason)}let guesses=await this.bestGuesses(head,"the lock"),[best]=guesses;
return this.chosen(best&&this.plansFor(best,guesses,baseGuesses),"these inputs explain the base's lock best")}async afterUnknown(base){let{head}=this,baseGuesses=await guessesWithoutInputs(
base,this.access),isNew=candidate=>base.candidates.every(old=>!sameInputs(old,candidate)),candidates=hasStatedInputs(head)?head.candidates:head.candidates.filter(
isNew);return candidates.length>0?this.fromLock(candidates,baseGuesses):this.selfCheck(baseGuesses,"no file explains a root of the base's lock")}async plan(base){
let{head}=this,stated2=statedPlans(head,base,this.access);if(stated2)return this.chosen(stated2,"");if(!base)return this.fromLock(head.candidates,[]);let baseGuesses=await this.
bestGuesses(base,"the base's lock");if(hasUnknownInputs(base,baseGuesses))return this.afterUnknown(base);if(head.candidates.length>0&&certaintyOf(head)==="unkno\
wn")return this.selfCheck(baseGuesses,"the project's settings no longer tell all that is locked");let kept=head.candidates.filter(each=>baseGuesses.some(old=>sameInputs(
old.catalog.recipe,each))),removed=removedInputs(head,base,baseGuesses[0],kept);return removed||(kept.length>0?this.fromBase(kept,baseGuesses):this.fromLock(head.
candidates,baseGuesses))}};function makePlans(head,base,access,explain2){return new Planner(head,access,explain2).plan(base)}var import_promises=__toESM(require_promises(),1);var pinText=({name,version:version2})=>`${name}==${version2.text}`;function describeRun(task,offer,result){let versions=offer==="pins"?"only the locked versions":
"every version on the index",list=(title,items)=>items.length>0?[`  ${title}: ${items.join(" | ")}`]:[];return[`Ran uv for Python ${task.lowestPython} and later\
, offering ${versions}.`,...list("requirements",task.requirements.map(formatRequirement)),...list("constraints",task.constraints.map(formatRequirement)),...list(
"preferences",task.preferences.map(pinText)),...isGap(result)?[`  failed: ${result.message}`]:list(count(result.length,"result"),result.map(pinText))].join(`
`)}function forksOf({lock,entries},installs){return lock.markers==="absent"?[]:[...entries].flatMap(([name,sameName])=>{let groups=[...groupBy(sameName,entry=>pinnedVersion(
entry).key).values()],taken=!1;return(groups.length>1?groups:[]).flatMap(group=>{let region=without(or(...group.map(installs)),taken);return taken=or(taken,region),
isPossible(region)?{name,version:pinnedVersion(group[0]),region}:[]})})}function forkConstraint({entries},{name,version:version2,region}){let variants=(entries.
get(name)??[]).map(pinnedVersion).filter(({local,key})=>local&&key!==version2.key);return{name,extras:[],specifier:[{operator:"==",version:version2,wildcard:!1},
...variants.map(variant=>({operator:"!=",version:variant,wildcard:!1}))],marker:markerOf(region)}}function regionsOf({recipe},domain,forks){return[...recipe.settings.
environments.map(text=>underAnySelection(parseCondition(text))),...forks.map(({region})=>region)].reduce((regions,cut)=>{let finer=regions.flatMap(region=>[and(
region,cut),without(region,cut)]).filter(isPossible);return finer.length>LIMITS.forkRegions?regions:finer},[domain])}var originOf2=entry=>`${entry.index} ${sourceText(entry)}`;function variantsIn(catalog,installs){let isShared=entry=>catalog.pinnedAt(entry.name,pinnedVersion(entry)).
some(other=>originOf2(other)!==originOf2(entry));return catalog.lock.entries.filter(entry=>isShared(entry)&&isPossible(installs(entry))).map(entry=>({entry,marker:markerOf(
installs(entry))}))}function whereInstalled2({catalog,scope},name,version2){let pinned=catalog.pinnedAt(name,version2);return scope.kind==="machine"||!catalog.habits.
prunesByParent||pinned.length===0?scope:{kind:"universal",domain:within(scope,underAnySelection(anywhere(pinned)))}}function offeredPackages(plan,variants,offer){
let{catalog}=plan,known2=new Map;async function readMetadata2(name,version2){let own=variants.filter(({entry})=>entry.name===name&&pinnedVersion(entry).key===version2.
key),releases=await Promise.all((own.length>0?own:[{entry:void 0,marker:void 0}]).map(async({entry,marker})=>{let{requires,requiresPython:requiresPython2}=await catalog.
release(name,version2,entry),applied=effective(catalog,requires,{name,version:version2}).map(each=>limitedTo(each,marker));return{requires:narrowed(whereInstalled2(
plan,name,version2),applied),requiresPython:requiresPython2}}));return{requires:releases.flatMap(({requires})=>requires),requiresPython:releases[0]?.requiresPython}}
return{prefetched:offer==="pins"?[...catalog.entries.keys()]:[],versions:name=>offer==="pins"?catalog.pinnedVersions(name):catalog.versions(name),metadata:(name,version2)=>cached(
known2,`${name} ${version2.key}`,()=>readMetadata2(name,version2))}}function selectionsOf(plan,baseLock){let{lock,recipe,habits}=plan.catalog;if(holdsOneSelection(lock))return[{added:void 0,selectors:[],requirements:requirementsIn(
plan)}];let{selectors,defaults}=lock.offer.kind==="listed"?lock.offer:{selectors:recipe.optional.map(({selector})=>selector),defaults:[]},requirementsOf=selector=>habits.
partsFor(selector,recipe.optional).flatMap(part=>part.requirements),wasDefault=({name})=>!baseLock||baseLock.offer.kind==="listed"&&baseLock.offer.defaults.some(
each=>each.name===name),common=[...habits.holdsRequired(lock)?recipe.required:[],...habits.defaultsAreGroups?defaults.filter(wasDefault).flatMap(requirementsOf):
[]];return[{added:void 0,selectors:defaults,requirements:common},...uniqueBy(selectors,describeSelector).map(added=>({added,selectors:[...defaults,added],requirements:[
...common,...requirementsOf(added)]}))]}function underExtras(dependencies,selectors){return dependencies.flatMap(dependency=>{let{marker}=dependency;if(!marker||
comparisonsOf(marker).every(({variable})=>variable!=="extra"))return dependency;let rest=underSelection(conditionOf(marker),selectors);return rest===!1?[]:{...dependency,
marker:markerOf(rest),isConditionalSource:!0}})}function assumedIn({standIns,assumed=[],catalog},selectors){return[...standIns,...assumed].flatMap(({name,extras=[],
condition})=>{let where=underSelection(condition,selectors),sources=catalog.baseFacts.confirmedSources(name);return catalog.declare(name,sources),where===!1?[]:
{name,extras,specifier:[],marker:markerOf(where),sources,isConditionalSource:!0}})}function installsOf(plan,baseLock){let{catalog,scope}=plan,{lock,recipe}=catalog,
[root]=recipe.rootsAreLocal&&recipe.roots.length===1?recipe.roots:[],owner=root&&{name:root.name,version:DIRECT},fixed=[...recipe.recorded,...chosenSelectors(plan)];
return selectionsOf(plan,baseLock).map(({added,selectors,requirements})=>{let known2=new Map,stated2=[...underExtras(requirements,[...fixed,...selectors]),...assumedIn(
plan,selectors)];return{added,selectors,stated:stated2,requirements:uniqueBy(narrowed(scope,effective(catalog,stated2,owner)),formatRequirement),installs:({condition})=>cached(
known2,condition,()=>within(scope,lock.markers==="absent"||underSelection(condition,selectors)))}})}var whereAnyInstalls=(batch,entry)=>or(...batch.map(({installs})=>installs(
entry)));function inBatches(installs,{entries}){let repeated=[...entries.values()].filter(sameName=>sameName.length>1),agree=batch=>repeated.every(sameName=>{let regions=sameName.
map(entry=>whereAnyInstalls(batch,entry));return regions.every((region,at)=>!overlaps(region,or(...regions.slice(0,at))))}),batches=[];for(let install of installs){
let fitting=batches.find(batch=>agree([...batch,install]));fitting?fitting.push(install):batches.push([install])}return batches}var Graph=class{pins;metadata;vertices=new Map;constructor(metadata){this.metadata=metadata,this.pins=groupBy(metadata.keys(),({name})=>name)}vertex(pin,extra2){
return cached(cached(this.vertices,pin,()=>new Map),extra2,()=>{let steps=(this.metadata.get(pin)?.requires??[]).map(requirement=>({requirement,condition:underSelection(
conditionOf(requirement.marker),extra2?[{kind:"extras",name:extra2}]:[])}));return{pin,steps:steps.filter(({condition})=>condition!==!1)}})}pinsFor(requirements,everywhere){
let parents=new Map,follow=({requirement:{name,extras},condition},from,parent)=>(this.pins.get(name)??[]).flatMap(pin=>{let where=and(from,condition,pin.condition);
return isPossible(where)?(cached(parents,pin,()=>new Set).add(parent),["",...extras].map(extra2=>[this.vertex(pin,extra2),where])):[]}),seeds=requirements.flatMap(
requirement=>follow({requirement,condition:conditionOf(requirement.marker)},everywhere,"")),reached=propagate(seeds,({pin,steps},where)=>steps.flatMap(step=>follow(
step,where,pin.name)));return[...parents].map(([pin,names])=>({...pin,condition:reached.get(this.vertex(pin,""))??!1,parents:[...names].filter(Boolean).sort(),isDirect:names.
has("")}))}};async function sharesOf(batch,pins,packages,everywhere){if(batch.length===1)return[[...pins]];let graph=new Graph(new Map(await Promise.all(pins.map(
async pin=>[pin,await packages.metadata(pin.name,pin.version)])))),shares=batch.map(({requirements})=>graph.pinsFor(requirements,everywhere)),byRelease=groupBy(
shares.flat(),({name,version:version2})=>`${name} ${version2.key}`),isCovered=({name,version:version2,condition})=>covers(anywhere(byRelease.get(`${name} ${version2.
key}`)??[]),condition);return pins.every(isCovered)?shares:void 0}var PlanResolver=class{plan;resolver;explain;constraints;runs=new Map;constructor(plan,resolver,explain2){let{catalog,scope}=plan,named2=catalog.recipe.settings.
constraints.filter(({name})=>name!=="");this.plan=plan,this.resolver=resolver,this.explain=explain2,this.constraints=narrowed(scope,named2.map(each=>resolvable(
catalog,{...each,extras:[]})))}async run(batch,{offer,keepsForks}){let{catalog,scope}=this.plan,installs=entry=>whereAnyInstalls(batch,entry),forks=forksOf(catalog,
installs),variants=variantsIn(catalog,installs),packages=offeredPackages(this.plan,variants,offer),task={requirements:uniqueBy(batch.flatMap(({requirements})=>requirements),
formatRequirement),constraints:[...this.constraints,...keepsForks?forks.map(fork=>forkConstraint(catalog,fork)):[]],preferences:catalog.lock.entries.map(entry=>({
name:entry.name,version:pinnedVersion(entry)})),strategy:catalog.canPick===void 0?void 0:catalog.recipe.settings.strategy,lowestPython:scope.kind==="machine"?scope.
python:lowestPython(scope.domain)??OLDEST_PYTHON,regions:scope.kind==="machine"?[!0]:regionsOf(catalog,scope.domain,forks)},key=JSON.stringify([offer,[task.requirements,
task.constraints].map(list=>list.map(formatRequirement)),variants.map(({entry,marker})=>[entry.at,marker]),forks.map(({region})=>describeCondition(region))]),pins=await cached(
this.runs,key,async()=>{let result=await this.resolver.resolve(task,packages);return this.explain(()=>describeRun(task,offer,result)),result});return isGap(pins)?
{pins,packages}:{pins:pins.map(pin=>({...pin,condition:within(scope,pin.condition)})).filter(({condition})=>isPossible(condition)),packages}}async resolveAlone(install){
let{catalog}=this.plan,pages=Promise.all([...catalog.entries.keys()].map(name=>catalog.listings(name))),[first]=await Promise.all([this.run([install],{offer:"pa\
ges",keepsForks:!0}),pages]),{pins}=isGap(first.pins)?await this.run([install],{offer:"pages",keepsForks:!1}):first,[outage]=catalog.outages.values();if(isGap(pins))
throw new InputError(outage??pins);return pins}async resolve(batch){let offer=this.plan.catalog.canPick===void 0?"pins":"pages",{pins,packages}=await this.run(batch,
{offer,keepsForks:!0}),shares=(isGap(pins)?void 0:await sharesOf(batch,pins,packages,within(this.plan.scope,!0)))??await Promise.all(batch.map(install=>this.resolveAlone(
install)));return batch.map((install,at)=>({...install,pins:groupBy(shares[at]??[],({name})=>name)}))}};async function resolvePlan(plan,baseLock,resolver,explain2){
let planResolver=new PlanResolver(plan,resolver,explain2),resolveAll=async()=>{await(0,import_promises.setImmediate)();let installs=installsOf(plan,baseLock),resolved=(await Promise.
all(inBatches(installs,plan.catalog).map(batch=>planResolver.resolve(batch)))).flat();return installs.flatMap(({added})=>resolved.find(each=>each.added===added)??
[])};return(await Promise.all([plan.catalog.pinnedReleases(),resolveAll()]))[1]}function isKnown(claim,{requires},installed){let same=requires.filter(({name,extras})=>name===claim.name&&claim.extras.every(extra2=>extras.includes(extra2))),known2=or(
...same.map(({marker})=>conditionOf(marker)));return same.length>0&&covers(known2,and(conditionOf(claim.marker),installed))}async function findIdleClaims({catalog,
scope},gaps){let found=(catalog.lock.installerFollowsEdges?catalog.lock.entries:[]).map(async parent=>{let release=await catalog.releaseOf(parent),{whyUnknown,claims=catalog.
baseFacts.listedFor(parent)}=release;if(!whyUnknown||!isPermanent(whyUnknown))return[];let installed=and(underAnySelection(parent.condition),scope.kind==="machi\
ne"||scope.domain),dependencies=claims.filter(claim=>!isKnown(claim,release,installed)&&!isReportedClaim(parent.name,claim.name,gaps));return dependencies.length>
0?[{kind:"listed",parent,dependencies,whyUnknown}]:[]});return(await Promise.all(found)).flat()}function findTakenFromLocks({graph,plan},paths){if(paths.length===0)return[];let{catalog}=graph,requirements=allRequirements(catalog.recipe),isInLock=({statedIn=""})=>paths.
includes(statedIn),taken=graph.reach(void 0,requirements.filter(isInLock)).names,trusted=[...requirements.filter(each=>!isInLock(each)),...catalog.baseFacts.keptPackages()],
walk=new Walk(graph,trusted,({condition})=>underAnySelection(condition)),isExplained=({name,condition})=>covers(within(plan.scope,walk.whereNeeded(name)),within(
plan.scope,underAnySelection(condition)));return catalog.lock.entries.filter(entry=>taken.has(entry.name)&&!isExplained(entry)).map(entry=>({kind:"other-lock",entry,
paths}))}function isAsOnBase(name,{baseFacts,entries,lock}){let before=anywhere(baseFacts.baseEntriesOf(name));return baseFacts.base!==void 0&&sameWithin(lock.pythons,before,
anywhere(entries.get(name)??[]))}async function replacementsIn(catalog,all){let names=[...catalog.lock.entries,...catalog.baseFacts.base?.entries??[]].map(({name})=>name),
readsSdists=once(()=>all||!names.every(name=>isAsOnBase(name,catalog))),found=catalog.lock.entries.map(async entry=>{let used=await catalog.releaseOf(entry);if(used.
unlockedFile===void 0)return[];if(!entry.files.some(({role})=>role==="wheel")&&!readsSdists())return[];let locked=await catalog.lockedRelease(entry);if(locked.whyUnknown&&
!isPermanent(locked.whyUnknown))throw new InputError(locked.whyUnknown);return locked.whyUnknown?.code==="not-on-index"?[]:[{entry,used,locked}]});return(await Promise.
all(found)).flat()}async function findUnlockedWheels(comparison,all,compare){let{plan}=comparison,replacements=await replacementsIn(plan.catalog,all);if(replacements.
length===0)return[];let{catalog}=plan;for(let{entry,locked}of replacements)catalog=catalog.withRelease(entry,locked);let{drifts}=await compare({...plan,catalog}),
wheelsFor=name=>{let mentions=({used,locked})=>[...used.requires,...locked.requires].some(each=>each.name===name);return(replacements.some(mentions)?replacements.
filter(mentions):replacements).flatMap(({used})=>used.unlockedFile??[])},isAboutPresence=drift2=>isSurplus(drift2)||drift2.kind==="missing"||drift2.kind==="lack",
hasNewRelease=replacements.some(({entry})=>catalog.baseFacts.isNewRelease(entry)),wasOnBase=drift2=>isAsOnBase(drift2.name,catalog)&&(isSurplus(drift2)||!hasNewRelease),
hidden=drifts.filter(drift2=>isAboutPresence(drift2)&&!wasThere(drift2,comparison));return uniqueBy(hidden,({name})=>name).map(drift2=>({kind:"unlocked-wheel",drift:drift2,
wheels:wheelsFor(drift2.name),isInherited:!all&&wasOnBase(drift2)}))}var SAME_METADATA={drifts:[],unexpectedInputs:[]},NOTHING={newRoots:[],differences:[],drifts:[],metadataChange:SAME_METADATA,unconfirmed:[],unpinned:[],domain:!0,
gaps:[],notes:[],parents:new Map};function asConflict(error){if(error instanceof InputError&&error.gap.code==="no-solution")return error.gap;throw error}function outageAmongRoots({
head,base}){if(!(head.certainty!=="unknown"&&head.standIns.length===0))return[head,base].flatMap(plan=>[...plan?.catalog.outages.values()??[]])[0]}function parentsIn({
pins,plan}){let ownNames=plan.catalog.recipe.roots.map(({name})=>name),parents=[...groupBy(pins,({name})=>name)].map(([name,own])=>{let via=unique(own.flatMap(pin=>pin.
parents)).filter(parent=>parent!==name&&!ownNames.includes(parent)),isAssumed=plan.certainty==="unknown"||[...plan.standIns,...plan.assumed??[]].some(each=>each.
name===name);return[name,{via:via.sort(),isDirect:!isAssumed&&own.some(({isDirect})=>isDirect)}]});return new Map(parents)}var Relocking=class{job;plans;access;resolver;gaps=[];baseResult=once(
async()=>{if(this.plans.base)return this.job.explain(()=>"Re-locking the base's lock too, to see what is new."),this.compare(this.plans.base).catch(asGap)});constructor(job,plans,access,resolver){
this.job=job,this.plans=plans,this.access=access,this.resolver=resolver}async compareAsIs(plan){return compareWithLock(plan,await resolvePlan(plan,this.job.base?.
lock,this.resolver,this.job.explain))}compare(plan){return bestFit(plan,each=>this.compareAsIs(each))}async baseComparison(){let result=await this.baseResult();
return isGap(result)?void 0:result}async baseForUnlisted(){let result=await this.baseResult(),{entries}=this.plans.head.catalog;return isGap(result)&&this.job.base?.
lock.entries.some(({name})=>!entries.has(name))&&this.gaps.push(causedBy(result,{code:"base-not-resolved",message:`the removed packages may still be required, a\
nd re-locking the base branch to check that failed: ${result.message}`})),this.baseComparison()}installsLessThanBase(){let{entries}=this.plans.head.catalog;return this.
job.base?.lock.entries.some(({name,condition})=>!covers(anywhere(entries.get(name)??[]),condition))??!1}async examine(plan){let first=await this.compare(plan),base=withUnlistedDependencies(
first).length>0&&(first.drifts.length>0||this.installsLessThanBase())?await this.baseForUnlisted():void 0,assumed=base?assumedDependencies(first,base):[],comparison=assumed.
length>0?await this.compare({...first.plan,assumed}):first;return{...await allowForUnknownDependencies(comparison,base),comparison}}async judged(drifts,comparison,isFullAudit){
let bugs=namesOtherLocker(comparison.plan.catalog.lock,this.job.base?.lock)?void 0:new LockerBugs(comparison),base=drifts.length>0&&!isFullAudit?await this.baseComparison():
void 0;return withoutFollowingDrift(drifts.map(drift2=>({...drift2,isInherited:wasThere(drift2,base),isDoubtful:isDoubtful(drift2,this.plans.head,base),lockerBug:bugs?.
explaining(drift2)})))}async underBaseMetadata(own){let{job,plans}=this;if(!job.base||!plans.base||!lockMetadataDiffers(plans))return SAME_METADATA;let asBefore=await job.
withInputs(withMetadataOf(job.base.lock,job.head.lock)),known2=new Set([...asBefore.watched,...job.base.watched]),newFiles=await job.reviewedAmong(job.head.watched.
filter(path=>!known2.has(path))),unexpectedInputs=[...newFiles.keys()].filter(path=>!looksLikeInput(path));job.explain(()=>"The lock's metadata changed, so it i\
s also checked with that of the base.");let again=await makePlans(asBefore,job.base,this.access,job.explain);if(!again||isGap(again))return{drifts:[],unexpectedInputs};
let scope=scopeUnderBaseMetadata(own.plan,plans.base,again.head),result=await this.examine({...again.head,scope}).catch(asConflict);if(isGap(result))return planDifferences(
plans).length===0&&this.gaps.push(result),{drifts:[],unexpectedInputs};let{comparison,drifts,gaps}=result;this.gaps.push(...gaps);let fresh=(await this.judged(drifts,
comparison,!1)).filter(({isInherited})=>!isInherited),areReviewed=unexpectedInputs.length===0&&[...newFiles.values()].every(Boolean),unexplained=unexplainedDrift(
own,comparison,fresh,plans.base,areReviewed);return{drifts:onlyRemovesPackages(unexplained,plans)?[]:unexplained,unexpectedInputs:[]}}async unconfirmedIn({comparison,
gaps}){let all=this.job.all||!this.job.base,ofWheels=await findUnlockedWheels(comparison,all,plan=>this.compareAsIs(plan)).catch(asGap);return isGap(ofWheels)&&
this.gaps.push(ofWheels),[...await findIdleClaims(comparison.plan,gaps),...isGap(ofWheels)?[]:ofWheels,...findTakenFromLocks(comparison,await this.job.uncheckedLockInputs())]}async run(){
let{head}=this.plans,result=await this.examine(head).catch(asConflict);if(isGap(result))return{gaps:[result],newConflict:await this.baseComparison()&&result};let{
comparison,drifts,gaps,notes}=result,outage=outageAmongRoots(this.plans);return outage&&this.gaps.push(outage),{drifts:withConsequences(await this.judged(withoutBystanders(
drifts,comparison),comparison,this.job.all),comparison),metadataChange:await this.underBaseMetadata(comparison),unconfirmed:await this.unconfirmedIn(result),unpinned:await findUnpinned(
comparison.plan,this.job.all?void 0:this.plans.base),domain:head.scope.kind==="universal"?head.scope.domain:!0,gaps:uniqueBy([...gaps,...this.gaps],({message})=>message),
notes:[...notesOnPlan(head),...notes],parents:parentsIn(comparison)}}};async function attempt(job,access,resolver){let{head,base,neighbor}=job,plans=await makePlans(
head,base,access,job.explain);if(!plans)return NOTHING;if(isGap(plans))return{...NOTHING,gaps:[{...plans,retry:"never"}]};let other=base&&!sameFormat(base.lock,
head.lock)?base:neighbor,{differences=[],unexpectedInputs=[]}=other?differencesFromOther(plans.head,other):{},relocking=new Relocking(job,plans,access,resolver),
known2={...NOTHING,certainty:plans.head.certainty,newRoots:outageAmongRoots(plans)?[]:plans.newRoots??[],redo:{plan:plans.head,rivals:plans.rivals??[],basePlan:plans.
base,withCatalog:catalog=>relocking.examine({...plans.head,catalog})},recipe:summarizePlan(plans.head),differences:[...planDifferences(plans),...differences]},result=await relocking.
run().catch(asGap);return isGap(result)?{...known2,gaps:[result]}:{...known2,...result,...other&&{metadataChange:{drifts:[],unexpectedInputs}}}}function relock(job,access,resolver){
return(job.head.candidates.length>0||job.head.withoutInputs)&&resolver.warmUp("install"),attempt(job,access,resolver).catch(error=>({...NOTHING,gaps:[asGap(error)]}))}function gatherBaseReleases(lock,predecessor,entries,query){let examined=new Set(entries.map(({entry})=>releaseKey(entry))),kept=new Map(lock.entries.map(entry=>[
releaseKey(entry),entry])),replacements=new Map(entries.map(about=>[about.replaced,about])),gather=async old=>{let replacement=replacements.get(old),keptEntry=kept.
get(releaseKey(old));return{entry:keptEntry??old,isKept:keptEntry!==void 0,advisories:replacement?.oldAdvisories??(await query?.malwareOf(old))?.advisories??[],
yankReasons:replacement?.oldYankReasons??[]}};return Promise.all((predecessor?.entries??[]).filter(old=>!examined.has(releaseKey(old))).map(gather))}function revisionAsked(locked,recipe){let declared=(recipe?allDependencies(recipe):[]).flatMap(({sources=[]})=>sources).filter(source2=>sourceSatisfies(locked,source2)),
revisions=unique(declared.map(source2=>source2.kind==="vcs"?source2.revision:void 0));return revisions.length===1?revisions[0]:locked.revision}async function gatherCommits(lock,base,recipe,host){
let known2=new Set(base?.entries.map(sourceText)),found=lock.entries.map(async entry=>{let{source:source2}=entry;if(source2?.kind!=="vcs"||!source2.commit||known2.
has(sourceText(entry)))return[];let answer=await host?.({repository:source2.location,commit:source2.commit,revision:revisionAsked(source2,recipe)});return answer?
[{...answer,entry}]:[]});return(await Promise.all(found)).flat()}var wantsAdvisories=policy=>[malware,knownVulnerability].some(rule=>levelOf(policy,rule)!=="off"),advisoriesIn=answer=>isGap(answer)?void 0:answer?.advisories,isNotFound=answer=>isGap(
answer)&&answer.response?.status===404,isListed=(listing,entry)=>listing!==void 0&&releaseFiles(listing,entry).length>0;async function askUpstream(entry,mirrored,{
registry,suppliers}){let index=suppliers.indexes.upstreamOf(mirrored.index),version2=listedVersion(entry);if(!index||!version2||version2.local)return;let upstream=await registry.
releaseAnswer(index,entry.name,version2.text),page=isNotFound(upstream)&&isListed(mirrored,entry)?await registry.listing(index,entry.name):void 0;return{upstream,
upstreamWithoutRelease:isGap(page)||isListed(page,entry)?void 0:page}}async function askIndexes(entry,listing,sources){let version2=listedVersion(entry),own=listing&&
version2&&await sources.registry.releaseAnswer(listing.index,entry.name,version2.text),mirrored=listing&&!advisoriesIn(own)?await askUpstream(entry,listing,sources):
void 0;return{own,upstream:void 0,upstreamWithoutRelease:void 0,...mirrored}}async function askAboutAdvisories(entry,supply,sources){let[listing]=listingsOf(supply),
[ofIndexes,query]=await Promise.all([askIndexes(entry,listing,sources),sources.osvQuery()]);return{...ofIndexes,entry,listing,osv:await query?.advisoriesOf(entry),
isOsvOff:query===void 0}}var advisoriesOfIndexes=({own,upstream})=>advisoriesIn(own)??advisoriesIn(upstream);function advisoriesOf(answers){let ofIndexes=advisoriesOfIndexes(
answers),ofOsv=answers.osv?.advisories;return ofOsv?withOsvAdvisories(ofIndexes??[],ofOsv):ofIndexes}var ReleaseApis=class{projects=new Map;constructor(answers){for(let{listing,own}of answers)listing&&advisoriesIn(own)&&cached(this.projects,listing.index.key,()=>new Set).
add(listing.project)}hasServed({index,project:project2},refusal){let projects=this.projects.get(index.key);return projects!==void 0&&(!isNotFound(refusal)||projects.
has(project2))}};function failureOfIndex(answers,apis){let{entry,listing,own}=answers;if(!isGap(own))return;if(isTransient(own))return own;if(!(!isListed(listing,
entry)||!(apis.hasServed(listing,own)||listing.isFromPypi&&!advisoriesOf(answers))))return isNotFound(own)?{...own,retry:"never"}:own}function failureOfUpstream({
upstream,osv}){return isGap(upstream)&&isTransient(upstream)&&upstream.response&&!osv?.advisories?upstream:void 0}var NOT_LOOKED_UP="malware records and known v\
ulnerabilities could not be looked up",NO_SEVERITY="`fail-on-severity` requires the severity of a vulnerability";function gapOfOsv(answers,needsSeverity2){let{entry,
listing,osv,isOsvOff}=answers;if(needsSeverity2&&isOsvOff)return{code:"osv-not-asked",retry:"after-repair",message:`${NO_SEVERITY}, but OSV is not asked`};if(!osv?.
gap)return;let isOnlySource=isListed(listing,entry)&&!advisoriesOfIndexes(answers);if(!isOnlySource&&!needsSeverity2)return;let message=`${isOnlySource?NOT_LOOKED_UP:
`${NO_SEVERITY} from OSV`}: ${osv.gap.message}`;return causedBy(osv.gap,{code:"osv-unavailable",message})}function advisoriesGap(answers,apis,needsSeverity2){let cause=failureOfIndex(
answers,apis)??failureOfUpstream(answers);return cause?causedBy(cause,{code:"advisories-unavailable",message:`${NOT_LOOKED_UP}: ${cause.message}`}):gapOfOsv(answers,
needsSeverity2)}var SMALL_EDIT_RANKS=1e3,COMMON_TYPO_RANKS=5e3,MIN_SMALL_EDIT_LENGTH=6,MIN_COMMON_TYPO_LENGTH=5,joined=name=>name.replaceAll("-","");function difference2(a,b){let start=0,
end=0;for(;start<a.length&&a[start]===b[start];)start++;for(;end<Math.min(a.length,b.length)-start&&a.at(-1-end)===b.at(-1-end);)end++;return{own:a.slice(start,
a.length-end),other:b.slice(start,b.length-end),before:a[start-1]??""}}var LOOKS_THE_SAME=["l 1","l i","i 1","o 0","m rn","w vv"];function isCommonTypo(name,known2){
let{own,other,before}=difference2(name,known2);return joined(name)===joined(known2)||own.length===2&&other===`${own[1]}${own[0]}`||own+other===before&&/[a-z]/.test(
before)||LOOKS_THE_SAME.some(pair=>pair===`${own} ${other}`||pair===`${other} ${own}`)}function isSmallEdit(name,known2){let{own,other}=difference2(name,known2),
changedWord=name.split("-").find(word=>!known2.split("-").includes(word))??"",isOneLetter=own.length<=1&&other.length<=1&&!/^\d*$/.test(own+other)&&(changedWord.
length>3||!name.includes("-")),wordsOf=each=>each.split("-").sort().join();return isOneLetter||wordsOf(name)===wordsOf(known2)}function resembles2(name,known2,rank){
return name===known2||Math.abs(name.length-known2.length)>3?!1:known2.length>=MIN_COMMON_TYPO_LENGTH&&isCommonTypo(name,known2)?!0:rank<SMALL_EDIT_RANKS&&known2.
length>=MIN_SMALL_EDIT_LENGTH&&isSmallEdit(name,known2)}function findLookAlike(name,popular,locked){if(popular.includes(name))return;let popularMatch=popular.slice(
0,COMMON_TYPO_RANKS).find((known2,rank)=>resembles2(name,known2,rank)),match=popularMatch??[...locked].find(known2=>resembles2(name,known2,0));return match===void 0?
void 0:{name:match,isPopular:popularMatch!==void 0}}var loadPopularNames=once(async()=>{let{default:list}=await import("./releases-popular-names.js");return list.
names.join(" ").split(" ")});var UNREAD_CODE="unread",isWheel=({listed:listed2})=>listed2.name.endsWith(".whl"),tagsText=({listed:listed2})=>listed2.name.split("-").slice(-3).join();async function oldStartupDigests(registry,name,olds,found){
if(olds===void 0||isGap(olds))return olds;let wheels=olds.filter(isWheel),counterparts=wheels.filter(old=>found.some(({match})=>tagsText(match)===tagsText(old))).
slice(0,1),results=[],digests=()=>results.flatMap(each=>isGap(each)?[]:each.startupFiles.map(({digest})=>digest??UNREAD_CODE));for(let some of[counterparts,wheels])
if(results=await Promise.all(some.map(({listing,listed:listed2})=>registry.wheel(listing.index,name,listed2))),found.every(({digest})=>digest!==void 0&&digests().
includes(digest)))return digests();let failures=results.filter(isGap),isUnknown=wheels.length===0||failures.length>0&&digests().length===0;return failures.find(
isTransient)??(isUnknown?"unreadable":digests())}function unreadWheelsGap(unread){let{name,gap}=unread.find(each=>isTransient(each.gap))??unread[0]??{};if(name===
void 0||!gap)return;let others=unread.length>1?` and ${count(unread.length-1,"more wheel")}`:"";return causedBy(gap.code==="malformed-data"?{...gap,retry:"never"}:
gap,{code:"startup-code-unchecked",values:unread.map(each=>each.name).sort(),message:`${quote(name)}${others} could not be checked for start-up code: ${gap.message}`})}
var oldWheelsGap=cause=>causedBy(cause,{code:"old-startup-code-unknown",message:`the start-up code could not be compared with that of the replaced release: ${cause.
message}`});async function gatherStartup(registry,{entry,files,oldFiles}){let wheels=files.flatMap(({file,match,isNew,wrongHash})=>isNew&&match?.isAtUrl&&!wrongHash&&
isWheel(match)?{file,match}:[]),found=[],ambiguous=[],unread=[],inspected=wheels.map(async wheel=>({...wheel,contents:await registry.wheel(wheel.match.listing.index,
entry.name,wheel.match.listed)}));for(let{file,match,contents}of await Promise.all(inspected)){if(isGap(contents)){unread.push({name:file.name,gap:contents});continue}
found.push(...contents.startupFiles.map(each=>({file,match,...each}))),contents.ambiguity&&ambiguous.push({file,reason:contents.ambiguity})}let before=found.length>
0?await oldStartupDigests(registry,entry.name,oldFiles,found):void 0;return{wheels:wheels.length,read:wheels.length-unread.length,found,ambiguous,before:isGap(before)?
"unreadable":before,gaps:[unreadWheelsGap(unread),isGap(before)?oldWheelsGap(before):void 0].filter(isGap)}}async function licenseIn(registry,name,matches){let[
preferred]=byPreference(matches.filter(isWheel).map(({listed:listed2})=>listed2),[]),match=matches.find(({listed:listed2})=>listed2===preferred),metadata=match&&
await registry.metadata(match.listing.index,name,match.listed);return metadata&&!isGap(metadata)&&metadata.license?licenseOf(metadata.license):void 0}async function gatherLicenses(registry,{
entry,files,oldFiles}){let now=await licenseIn(registry,entry.name,files.flatMap(({match})=>match??[]));return{now,before:now&&oldFiles&&!isGap(oldFiles)?await licenseIn(
registry,entry.name,oldFiles):void 0}}async function gatherLookAlike(entry,supply,base){let isInHouse=listingsOf(supply)[0]?.index.isPrivate;return findLookAlike(
entry.name,await loadPopularNames(),isInHouse?[]:entriesByName(base).keys())}function pageOf(release,supply){let url=isGap(release)?void 0:release?.pageUrl;return url&&parseUrl(url)?.origin===parseUrl(listingsOf(supply)[0]?.index.url??"")?.
origin?urlLocation(url):void 0}function yankReasonsOf(entry,supply){let[listing]=listingsOf(supply);return entry&&listing?releaseFiles(listing,entry).flatMap(({
yanked:yanked2})=>yanked2??[]):[]}async function gatherFile(pair,file,supply,context){let{entry}=pair,check36=await checkFile(context.registry,entry,file,matchFile(
context.lock,entry,file,listingsOf(supply)),context.deep),provenance=check36.match&&!check36.wrongHash?await context.attestations.of(entry.name,check36.match,check36.
sha256??sha256Of(file)):void 0,{isNew,isSameDownload,isSameUploadTime}=pair.historyOf(file);return{...check36,provenance,isNew,isInherited:isSameDownload&&pair.
isNoWider(),isTimeInherited:isSameUploadTime}}function originsIn2({entry,before},{supply,replaced,oldSupply},suppliers){let now=familyOf2(entry,supply,suppliers),
[listing]=listingsOf(supply);if(!replaced)return{now,before:void 0};let fitsHere=listing&&replaced.index===void 0&&originsOf(replaced.files).size===0&&listsSome(
listing,replaced),isFromHere=old=>old.index!==void 0&&suppliers.indexes.familyOf(old.index)===now&&overlaps(old.condition,entry.condition);return fitsHere||before.
length>1&&before.some(isFromHere)?{now,before:now}:{now,before:familyOf2(replaced,oldSupply,suppliers)??unlistedOrigin(replaced,oldSupply,supply)}}function unlessMirrorDropsProvenance(baseline,origin,{
supply,oldSupply}){let[listing]=listingsOf(supply);if(!(origin.now===origin.before&&listing?.index.key!==listingsOf(oldSupply)[0]?.index.key&&listing?.statesProvenance===
!1)||baseline?.kind!=="verified")return baseline;let{key}=listing.index,message=`the mirror ${quote(key)} does not serve provenance`;return{kind:"unverified",gap:{
code:"mirror-drops-provenance",values:[key],retry:"never",message}}}function oldFilesOf(base,{replaced,oldSupply}){if(!(!base||!replaced))return oldSupply?.kind===
"unavailable"?oldSupply.gap:replaced.files.flatMap(file=>matchFile(base,replaced,file,listingsOf(oldSupply))??[])}async function gatherSigns({entry,before,sameRelease},replacement,files,context){
let{registry,isChange,predecessor}=context,wants=rule=>isChange&&context.isOn(rule),isAdded=isChange&&before.length===0,release={entry,files,oldFiles:oldFilesOf(
predecessor,replacement)},[startup,licenses,similar]=await Promise.all([wants(startupCode)?gatherStartup(registry,release):void 0,wants(licenseChanged)&&sameRelease.
length===0?gatherLicenses(registry,release):void 0,wants(lookAlike)&&isAdded?gatherLookAlike(entry,replacement.supply,predecessor):void 0]);return{isAdded,startup,
licenses,lookAlike:similar}}async function examine(pair,checked,context){let{entry,before}=pair,{lock,predecessor,suppliers,attestations}=context,replaced=replacedBy(
entry,before,lock),[supply,oldSupply]=await Promise.all([suppliers.ofEntry(entry),replaced&&supplyOfReplaced(replaced,suppliers.ofEntry(entry),suppliers)]),replacement={
supply,replaced,oldSupply},listings=listingsOf(supply),checking=Promise.all(checked.map(file=>gatherFile(pair,file,supply,context))),publishers=checking.then(checks=>checks.
flatMap(({provenance})=>publishersOf(provenance)),()=>[]),hasNewFiles=checked.some(file=>!pair.historyOf(file).isSameDownload),isOnlyMoved=oldSupply?.kind==="un\
available"&&hasNoNewBytes(checked,replaced?.files??[]),asksAdvisories=wantsAdvisories(context.policy),[files,signs,baseline,answers,oldAnswers]=await Promise.all(
[checking,checking.then(checks=>gatherSigns(pair,replacement,checks,context)),predecessor&&replaced&&oldSupply&&hasNewFiles&&!isOnlyMoved?baselineOf(predecessor,
replaced,oldSupply,attestations,publishers):void 0,asksAdvisories?askAboutAdvisories(entry,supply,context):void 0,asksAdvisories&&replaced?askAboutAdvisories(replaced,
oldSupply,context):void 0]),origin=originsIn2(pair,replacement,suppliers);return{evidence:{...signs,entry,replaced,wasVersionLocked:pair.sameRelease.length>0,supply,
origin,otherIndex:origin.now===void 0||suppliers.indexes.isPublic({family:origin.now})?void 0:origin.now,files,releasedAt:listings[0]&&firstUpload(releaseFiles(
listings[0],entry)),attestedNames:new Set(entry.files.filter(file=>matchFile(lock,entry,file,listings)?.listed.provenance).map(({name})=>name)),baseline:unlessMirrorDropsProvenance(
baseline,origin,replacement),baseIdentities:before.flatMap(({identities})=>identities),pageUrl:pageOf(answers?.own,supply),advisories:answers&&advisoriesOf(answers),
oldAdvisories:oldAnswers&&advisoriesOf(oldAnswers),oldYankReasons:yankReasonsOf(replaced,oldSupply),upstreamWithoutRelease:answers?.upstreamWithoutRelease},answers,
oldAnswers}}function needsSeverity({advisories=[],oldAdvisories=[]},context){if(context.policy["fail-on-severity"]===void 0||!context.isOn(knownVulnerability))return!1;
let isExcused=advisory=>!context.all&&oldAdvisories.some(old=>sameAdvisory(old,advisory));return advisories.some(advisory=>!advisory.severity&&!isMalware(advisory)&&
!isExcused(advisory))}async function gatherEntries(pairs,context){let work=pairs.flatMap(pair=>{let checked=(context.all||!pair.isNoWider()?pair.entry.files:pair.
changedFiles()).filter(file=>isIndexFile(pair.entry,file));return checked.length>0?examine(pair,checked,context):[]}),examined=await Promise.all(work),apis=new ReleaseApis(
examined.flatMap(({answers,oldAnswers})=>[answers??[],oldAnswers??[]].flat()));return examined.map(({evidence,answers})=>({...evidence,advisoriesGap:answers&&advisoriesGap(
answers,apis,needsSeverity(evidence,context))}))}async function isLockIn(path,snapshot){let real=await new TrackedFiles(snapshot).resolve(path);return real===void 0||!(formatByName(real)||mayBeLock(real))?!1:await recognizeLock(
snapshot,real,!0)!==void 0}async function isLock(path,{base,head}){return await isLockIn(path,head)||base!==void 0&&await isLockIn(path,base)}async function reviewedAmong(paths,revisions){
let{base,head}=revisions,present=paths.filter(path=>head.entries.has(path)),edited=await editedAmong(present,base??head,head),locks=await filterAsync(edited,path=>isLock(
path,revisions));return new Map(present.map(path=>[path,edited.includes(path)&&!locks.includes(path)]))}function requirementsFilesOf(subject){let recipes=(subject?.
head?.candidates??[]).flatMap(({recipe})=>isGap(recipe)?[]:recipe);return unique(recipes.flatMap(allRequirements).flatMap(({statedIn})=>statedIn??[]))}function leadsTo(target,path,subjects){
let reached=new Set([path]);for(let each of reached)for(let input of requirementsFilesOf(subjects.find(subject=>subject.path===each)))reached.add(input);return reached.
has(target)}async function uncheckedLockInputs(subject,subjects,revisions,wanted){let{base,head}=revisions,isChecked=path=>subjects.some(each=>each.path===path)&&
isRelocked(path,wanted)&&!leadsTo(subject.path,path,subjects),unchecked=requirementsFilesOf(subject).filter(path=>!isChecked(path));return filterAsync(await editedAmong(
unchecked,base??head,head),path=>isLock(path,revisions))}var RUN_AGAIN="then run the audit again.",CHECK_PUBLISHER="Check with the package's maintainers that they published this release.",CHECK_COMMIT="Check yourself \
that the commit is on one of that repository's branches. To trust all its commits, waive `impostor-commit` for it.",CHECK_DEPENDENCIES="Read that package's own \
requirements, and check that the lock matches them.",BY_CODE={"login-missing":`Give the audit credentials for that index, in \`UV_INDEX_<NAME>_USERNAME\` and \`UV_\
INDEX_<NAME>_PASSWORD\` or in netrc, ${RUN_AGAIN}`,"login-refused":`Renew the credentials for that index, ${RUN_AGAIN}`,"no-default-index":`Name the index with \
\`--index-url\` or the action's \`index-url\` input, ${RUN_AGAIN}`,"out-of-time":"Run the audit again. If it runs out of time again, give it fewer locks at a ti\
me.","advisories-unavailable":`Let the audit through any firewall or proxy to the index's \`/pypi/\` path, ${RUN_AGAIN} Or look the release up in OSV yourself.`,
"osv-unavailable":`Wait if OSV is down. If this network blocks it, allow it or set \`osv-url\` to \`off\`, ${RUN_AGAIN}`,"osv-not-asked":"Set `osv-url` to an OS\
V service, or remove `fail-on-severity` from the policy.","unknown-hash-algorithm":"Regenerate the lock with SHA-256 hashes only.","startup-code-unchecked":"Dow\
nload the wheel, and check yourself that it has no `.pth` file and no `sitecustomize` module.","sha256-unknown":"Regenerate the lock with SHA-256 hashes.","trus\
t-root-outdated":`Let the audit reach Sigstore's TUF service, or give it a current \`--trusted-root\`, ${RUN_AGAIN}`,"newer-provenance-version":"Update pylock-a\
udit.","no-certificate":CHECK_PUBLISHER,"unknown-publisher-kind":CHECK_PUBLISHER,"index-serves-no-provenance":"Audit against an index that serves provenance, or\
 check with the package's maintainers that they published this release.","mirror-drops-provenance":"Audit against the mirror's upstream index, or check with the\
 package's maintainers that they published this release.","repository-not-visible":CHECK_COMMIT,"github-refusal":CHECK_COMMIT,"too-many-refs":"Name the branch o\
r tag in the inputs, or check yourself that the commit is on one of the repository's branches.","python-missing":`Put Python on PATH, ${RUN_AGAIN} In a containe\
r, install it in an earlier step.`,"uv-missing":`Put uv on PATH in an earlier step, such as \`astral-sh/setup-uv\`, or set \`PIP_INDEX_URL\` to an index that has uv\
 ${PINNED_UV.version}.`,"uv-failed":"Run the audit again. If uv fails again, correct the problem that it reports.","no-solution":"Resolve the conflict that uv d\
escribes, and regenerate the lock.","base-not-resolved":"Check yourself that nothing requires the removed packages.","inputs-removed":"Restore those files, or n\
ame the new `inputs` under `[[lock]]` in the policy on the base branch.","maybe-required":CHECK_DEPENDENCIES,"unconfirmed-dependency":CHECK_DEPENDENCIES},BY_RETRY={
later:"Run the audit again once the server answers normally.","after-repair":`Correct the problem with that server, proxy or file, ${RUN_AGAIN}`,never:"Running \
the audit again will not help. Correct the problem, or check this part of the lock yourself."};function stepByCode(problem){return problem&&(BY_CODE[problem.code]??
stepByCode(problem.cause))}function nextStepFor(gap){return isTransient(gap)&&gap.cause&&gap.code!=="osv-unavailable"?BY_RETRY.later:stepByCode(gap)??BY_RETRY[gap.
retry]}function whyUncheckable2({files}){return files.flatMap(({provenance})=>provenance?.kind==="uncheckable"?provenance.gap:[])[0]}function dependencyConfusionGap(supply){
if(supply.kind!=="answered"||!supply.doubt)return;let message=`could not check whether another index has a package of the same name (dependency confusion): ${supply.
doubt.message}`;return causedBy(supply.doubt,{code:"dependency-confusion-unchecked",message})}function indexGaps({supply,files,advisoriesGap:advisoriesGap2,startup}){
return[supply.kind==="unavailable"?supply.gap:void 0,dependencyConfusionGap(supply),...files.map(({unconfirmed})=>unconfirmed),advisoriesGap2,...startup?.gaps??
[]].filter(isGap)}function baselineGap(baseline){if(baseline?.kind!=="unverified"&&baseline?.kind!=="invalid")return;let cause=baseline.kind==="invalid"?{...baseline.
problem,retry:"never"}:baseline.gap,message=`could not verify who published the replaced version, so publishers cannot be compared: ${cause.message}`;return causedBy(
cause,{code:"old-publisher-unknown",message})}var INDEX_SERVES_NO_PROVENANCE={code:"index-serves-no-provenance",retry:"never",message:"the lock lists `attestati\
on-identities`, but the index serves no provenance to check them against"};function attestationGaps(about){let{entry,files,baseline,baseIdentities}=about,wantsIdentity=baseIdentities.
length+entry.identities.length>0,isChecked=files.some(({provenance})=>provenance),isNotServed=files.some(({provenance,match})=>provenance?.kind==="absent"&&!match?.
listing.statesProvenance);return[...files.map(({provenance})=>provenance?.kind==="unverified"&&provenance.gap),(wantsIdentity||baseline?.kind==="verified")&&whyUncheckable2(
about),isChecked&&baselineGap(baseline),wantsIdentity&&isNotServed&&INDEX_SERVES_NO_PROVENANCE].filter(isGap)}var isAcceptable=gap=>isPermanent(gap)||gap.code===
"login-missing"||gap.code==="startup-code-unchecked";function unverifiedItem(check36,gap,name,id){let{message:reason,code,retry,origin}=gap;return{check:check36,
package:name,reason,code,retry,origin,fix:nextStepFor(gap),id}}function itemForEntry(check36,entry,gaps){let[first]=gaps;if(!first)return[];let outage=gaps.find(
gap=>!isAcceptable(gap));if(outage)return[unverifiedItem(check36,outage,entry.name)];let id=idFrom([check36,releaseKey(entry),fingerprintsOf(entry),gaps.map(problemIdText).
sort()]),message=uniqueBy(gaps,({code})=>code).map(gap=>gap.message).join("; ");return[unverifiedItem(check36,{...first,message},entry.name,id)]}function itemForRelock(gap,change){
let id=isPermanent(gap)?relockGapId(gap,change):void 0;return unverifiedItem("relock",gap,gap.package,id)}function unverifiedIn({entries,commits,relock:relock2,
changeFingerprint}){let ofEntries=entries.toSorted((a,b)=>compareText(a.entry.name,b.entry.name)).flatMap(about=>[...itemForEntry("index",about.entry,indexGaps(
about)),...itemForEntry("attestation",about.entry,attestationGaps(about))]),ofCommits=commits.flatMap(({entry,isContained})=>isGap(isContained)?itemForEntry("co\
mmit",entry,[isContained]):[]),isReported=gap=>ofEntries.some(each=>each.reason===gap.message&&(gap.package===void 0||each.package===gap.package)),ofRelock=(relock2?.
gaps??[]).filter(gap=>!isReported(gap)).map(gap=>itemForRelock(gap,changeFingerprint));return uniqueBy([...ofEntries,...ofCommits,...ofRelock],each=>`${each.check}\
 ${each.package} ${each.reason} ${each.id}`)}var unreadableInput=error=>({unavailable:problemIdText(asGap(error))});async function fingerprintOfChange({path,head,
base},revisions){let[before=[],after=[]]=[base,head].map(state=>state?.lock.text.split(/^(?=\[\[packages?\]\])/m)??[]),inputs=await editedAmong((head?.watched??
[]).filter(each=>each!==path),revisions.base??revisions.head,revisions.head),files=new TrackedFiles(revisions.head),contents=await Promise.all(inputs.sort().map(
async each=>[each,await files.blobAt(each).catch(unreadableInput)]));return idFrom([path,onlyIn(before,after),onlyIn(after,before),contents])}function relockJob({revisions,options,services,subjects},subject,head,base){let after=revisions.head,before=revisions.base??revisions.head;return{head,base,neighbor:subject.
neighbor,all:options.all,explain:services.explainer(subject.path),withInputs:lock=>readState(after,lock,options.policy,baseFactsFor(lock,base?.lock,before,after)),
reviewedAmong:paths=>reviewedAmong(paths,revisions),uncheckedLockInputs:()=>uncheckedLockInputs(subject,subjects,revisions,options)}}async function soundCopyOf(subject,revisions){
let{path,head,base,isEdited}=subject;if(!isEdited||!head||base?.lock.path!==path)return;let snapshot=head.lock.readable?base.snapshot:revisions.trusted,copy=head.
lock.readable?base.lock:await loadLock(snapshot,path,formatOf(head.lock));return copy?.readable&&snapshot.commit!==void 0?{commit:snapshot.commit,header:copy.header}:
void 0}async function gatherEvidence(run2,subject,head,access){let{revisions,options,services}=run2,{policy}=options,{lock}=head,base=subject.base?.lock.readable?
subject.base:void 0,predecessor=predecessorOf(subject),pairs=pairEntries(lock,predecessor),isChange=revisions.base!==void 0,isOn=rule=>levelOf(policy,rule)!=="o\
ff",wantsRelock=options.relock&&lock.readable&&lockSettings(policy,subject.path).relock,[entries,relocked,commits,osvQuery]=await Promise.all([gatherEntries(pairs,
{...access,lock,predecessor,attestations:services.attestations,osvQuery:run2.osvQuery,policy,all:options.all||!base,deep:options.deep,isChange,isOn}),wantsRelock?
relock(relockJob(run2,subject,head,base),access,services.resolver):void 0,gatherCommits(lock,predecessor,firstRecipe(head),isOn(impostorCommit)?options.commitHost:
void 0),run2.osvQuery()]),isJudgedAsAWhole=!!(relocked?.gaps.length||firstRecipe(head)?.outdated.length),inputs=[...head.watched,...base?.watched??[]].filter(path=>path!==
lock.path);return{lock,base:subject.base?.lock,alsoReplaced:subject.alsoReplaced.map(({path})=>path),predecessor,pairs,recipes:{head:firstRecipe(head),base:base&&
firstRecipe(base)},hasBase:isChange,isEdited:subject.isEdited,areInputsEdited:await differsIn(revisions.base??revisions.head,revisions.head,inputs),soundCopy:await soundCopyOf(
subject,revisions),origin:options.origin,untrustedOptions:lock.options.filter(({index})=>index&&access.suppliers.indexes.familyMembers(index.url).length===0),entries,
baseReleases:await gatherBaseReleases(lock,predecessor,entries,osvQuery),commits,osvFailure:await osvQuery?.failure,relock:relocked,changeFingerprint:isChange&&
isJudgedAsAWhole?await fingerprintOfChange(subject,revisions):"",nativePath:head.nativePath,exports:{head:head.exportPair,base:base?.exportPair},now:run2.now,minimumAge:minimumAgeSeconds(
policy)}}function withNativeLocksFirst(audited){let failing=audited.filter(({report})=>report.findings.some(({level})=>level==="error")).map(({subject})=>subject.path);return audited.
map(({subject,report})=>{let native=subject.head?.lock.readable?subject.head.nativePath:subject.base?.nativePath;if(native===void 0||!failing.includes(native))return{
subject,report};let findings=report.findings.map(finding=>finding.mendable||finding.rule===invalidLock.id?{...finding,fix:`Fix ${quote(native)} first. ${finding.
fix}`}:finding);return{subject,report:{...report,findings}}})}var Diff=class{diff(oldStr,newStr,options={}){let callback;typeof options=="function"?(callback=options,options={}):"callback"in options&&(callback=options.callback);
let oldString=this.castInput(oldStr,options),newString=this.castInput(newStr,options),oldTokens=this.removeEmpty(this.tokenize(oldString,options)),newTokens=this.
removeEmpty(this.tokenize(newString,options));return this.diffWithOptionsObj(oldTokens,newTokens,options,callback)}diffWithOptionsObj(oldTokens,newTokens,options,callback){
var _a;let done=value=>{if(value=this.postProcess(value,options),callback){setTimeout(function(){callback(value)},0);return}else return value},newLen=newTokens.
length,oldLen=oldTokens.length,editLength=1,maxEditLength=newLen+oldLen;options.maxEditLength!=null&&(maxEditLength=Math.min(maxEditLength,options.maxEditLength));
let maxExecutionTime=(_a=options.timeout)!==null&&_a!==void 0?_a:1/0,abortAfterTimestamp=Date.now()+maxExecutionTime,bestPath=[{oldPos:-1,lastComponent:void 0}],
newPos=this.extractCommon(bestPath[0],newTokens,oldTokens,0,options);if(bestPath[0].oldPos+1>=oldLen&&newPos+1>=newLen)return done(this.buildValues(bestPath[0].
lastComponent,newTokens,oldTokens));let minDiagonalToConsider=-1/0,maxDiagonalToConsider=1/0,execEditLength=()=>{for(let diagonalPath=Math.max(minDiagonalToConsider,
-editLength);diagonalPath<=Math.min(maxDiagonalToConsider,editLength);diagonalPath+=2){let basePath,removePath=bestPath[diagonalPath-1],addPath=bestPath[diagonalPath+
1];removePath&&(bestPath[diagonalPath-1]=void 0);let canAdd=!1;if(addPath){let addPathNewPos=addPath.oldPos-diagonalPath;canAdd=addPath&&0<=addPathNewPos&&addPathNewPos<
newLen}let canRemove=removePath&&removePath.oldPos+1<oldLen;if(!canAdd&&!canRemove){bestPath[diagonalPath]=void 0;continue}if(!canRemove||canAdd&&removePath.oldPos<
addPath.oldPos?basePath=this.addToPath(addPath,!0,!1,0,options):basePath=this.addToPath(removePath,!1,!0,1,options),newPos=this.extractCommon(basePath,newTokens,
oldTokens,diagonalPath,options),basePath.oldPos+1>=oldLen&&newPos+1>=newLen)return done(this.buildValues(basePath.lastComponent,newTokens,oldTokens))||!0;bestPath[diagonalPath]=
basePath,basePath.oldPos+1>=oldLen&&(maxDiagonalToConsider=Math.min(maxDiagonalToConsider,diagonalPath-1)),newPos+1>=newLen&&(minDiagonalToConsider=Math.max(minDiagonalToConsider,
diagonalPath+1))}editLength++};if(callback)(function exec(){setTimeout(function(){if(editLength>maxEditLength||Date.now()>abortAfterTimestamp)return callback(void 0);
execEditLength()||exec()},0)})();else for(;editLength<=maxEditLength&&Date.now()<=abortAfterTimestamp;){let ret=execEditLength();if(ret)return ret}}addToPath(path,added,removed,oldPosInc,options){
let last=path.lastComponent;return last&&!options.oneChangePerToken&&last.added===added&&last.removed===removed?{oldPos:path.oldPos+oldPosInc,lastComponent:{count:last.
count+1,added,removed,previousComponent:last.previousComponent}}:{oldPos:path.oldPos+oldPosInc,lastComponent:{count:1,added,removed,previousComponent:last}}}extractCommon(basePath,newTokens,oldTokens,diagonalPath,options){
let newLen=newTokens.length,oldLen=oldTokens.length,oldPos=basePath.oldPos,newPos=oldPos-diagonalPath,commonCount=0;for(;newPos+1<newLen&&oldPos+1<oldLen&&this.
equals(oldTokens[oldPos+1],newTokens[newPos+1],options);)newPos++,oldPos++,commonCount++,options.oneChangePerToken&&(basePath.lastComponent={count:1,previousComponent:basePath.
lastComponent,added:!1,removed:!1});return commonCount&&!options.oneChangePerToken&&(basePath.lastComponent={count:commonCount,previousComponent:basePath.lastComponent,
added:!1,removed:!1}),basePath.oldPos=oldPos,newPos}equals(left,right,options){return options.comparator?options.comparator(left,right):left===right||!!options.
ignoreCase&&left.toLowerCase()===right.toLowerCase()}removeEmpty(array2){let ret=[];for(let i=0;i<array2.length;i++)array2[i]&&ret.push(array2[i]);return ret}castInput(value,options){
return value}tokenize(value,options){return Array.from(value)}join(chars){return chars.join("")}postProcess(changeObjects,options){return changeObjects}get useLongestToken(){
return!1}buildValues(lastComponent,newTokens,oldTokens){let components=[],nextComponent;for(;lastComponent;)components.push(lastComponent),nextComponent=lastComponent.
previousComponent,delete lastComponent.previousComponent,lastComponent=nextComponent;components.reverse();let componentLen=components.length,componentPos=0,newPos=0,
oldPos=0;for(;componentPos<componentLen;componentPos++){let component=components[componentPos];if(component.removed)component.value=this.join(oldTokens.slice(oldPos,
oldPos+component.count)),oldPos+=component.count;else{if(!component.added&&this.useLongestToken){let value=newTokens.slice(newPos,newPos+component.count);value=
value.map(function(value2,i){let oldValue=oldTokens[oldPos+i];return oldValue.length>value2.length?oldValue:value2}),component.value=this.join(value)}else component.
value=this.join(newTokens.slice(newPos,newPos+component.count));newPos+=component.count,component.added||(oldPos+=component.count)}}return components}};var LineDiff=class extends Diff{constructor(){super(...arguments),this.tokenize=tokenize}equals(left,right,options){return options.ignoreWhitespace?((!options.newlineIsToken||
!left.includes(`
`))&&(left=left.trim()),(!options.newlineIsToken||!right.includes(`
`))&&(right=right.trim())):options.ignoreNewlineAtEof&&!options.newlineIsToken&&(left.endsWith(`
`)&&(left=left.slice(0,-1)),right.endsWith(`
`)&&(right=right.slice(0,-1))),super.equals(left,right,options)}},lineDiff=new LineDiff;function diffLines(oldStr,newStr,options){return lineDiff.diff(oldStr,newStr,
options)}function tokenize(value,options){options.stripTrailingCr&&(value=value.replace(/\r\n/g,`
`));let retLines=[],linesAndNewlines=value.split(/(\n|\r\n)/);linesAndNewlines[linesAndNewlines.length-1]||linesAndNewlines.pop();for(let i=0;i<linesAndNewlines.
length;i++){let line=linesAndNewlines[i];i%2&&!options.newlineIsToken?retLines[retLines.length-1]+=line:retLines.push(line)}return retLines}function needsQuoting(s){for(let i=0;i<s.length;i++)if(s[i]<" "||s[i]>"~"||s[i]==='"'||s[i]==="\\")return!0;return!1}function quoteFileNameIfNeeded(s){if(!needsQuoting(
s))return s;let result='"',bytes=new TextEncoder().encode(s),i=0;for(;i<bytes.length;){let b=bytes[i];b===7?result+="\\a":b===8?result+="\\b":b===9?result+="\\t":
b===10?result+="\\n":b===11?result+="\\v":b===12?result+="\\f":b===13?result+="\\r":b===34?result+='\\"':b===92?result+="\\\\":b>=32&&b<=126?result+=String.fromCharCode(
b):result+="\\"+b.toString(8).padStart(3,"0"),i++}return result+='"',result}var INCLUDE_HEADERS={includeIndex:!0,includeUnderline:!0,includeFileHeaders:!0},FILE_HEADERS_ONLY={
includeIndex:!1,includeUnderline:!1,includeFileHeaders:!0};function structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){let optionsObj;options?typeof options=="function"?optionsObj={callback:options}:
optionsObj=options:optionsObj={},typeof optionsObj.context>"u"&&(optionsObj.context=4);let context=optionsObj.context;if(optionsObj.newlineIsToken)throw new Error(
"newlineIsToken may not be used with patch-generation functions, only with diffing functions");if(optionsObj.callback){let{callback}=optionsObj;diffLines(oldStr,
newStr,Object.assign(Object.assign({},optionsObj),{callback:diff=>{let patch=diffLinesResultToPatch(diff);callback(patch)}}))}else return diffLinesResultToPatch(
diffLines(oldStr,newStr,optionsObj));function diffLinesResultToPatch(diff){if(!diff)return;diff.push({value:"",lines:[]});function contextLines(lines){return lines.
map(function(entry){return" "+entry})}let hunks=[],oldRangeStart=0,newRangeStart=0,curRange=[],oldLine=1,newLine=1;for(let i=0;i<diff.length;i++){let current=diff[i],
lines=current.lines||splitLines(current.value);if(current.lines=lines,current.added||current.removed){if(!oldRangeStart){let prev=diff[i-1];oldRangeStart=oldLine,
newRangeStart=newLine,prev&&(curRange=context>0?contextLines(prev.lines.slice(-context)):[],oldRangeStart-=curRange.length,newRangeStart-=curRange.length)}for(let line of lines)
curRange.push((current.added?"+":"-")+line);current.added?newLine+=lines.length:oldLine+=lines.length}else{if(oldRangeStart)if(lines.length<=context*2&&i<diff.length-
2)for(let line of contextLines(lines))curRange.push(line);else{let contextSize=Math.min(lines.length,context);for(let line of contextLines(lines.slice(0,contextSize)))
curRange.push(line);let hunk={oldStart:oldRangeStart,oldLines:oldLine-oldRangeStart+contextSize,newStart:newRangeStart,newLines:newLine-newRangeStart+contextSize,
lines:curRange};hunks.push(hunk),oldRangeStart=0,newRangeStart=0,curRange=[]}oldLine+=lines.length,newLine+=lines.length}}for(let hunk of hunks)for(let i=0;i<hunk.
lines.length;i++)hunk.lines[i].endsWith(`
`)?hunk.lines[i]=hunk.lines[i].slice(0,-1):(hunk.lines.splice(i+1,0,"\\ No newline at end of file"),i++);return{oldFileName,newFileName,oldHeader,newHeader,hunks}}}
function formatPatch(patch,headerOptions){var _a,_b,_c,_d,_e,_f;if(headerOptions||(headerOptions=INCLUDE_HEADERS),Array.isArray(patch)){if(patch.length>1&&!headerOptions.
includeFileHeaders&&!patch.every(p=>p.isGit))throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool\
 trying to apply the patch know which changes are to which file?)");return patch.map(p=>formatPatch(p,headerOptions)).join(`
`)}let ret=[];if(patch.isGit){if(headerOptions=INCLUDE_HEADERS,!patch.oldFileName)throw new Error("oldFileName must be specified for Git patches");if(!patch.newFileName)
throw new Error("newFileName must be specified for Git patches");let gitOldName=patch.oldFileName,gitNewName=patch.newFileName;patch.isCreate&&gitOldName==="/de\
v/null"?gitOldName=gitNewName.replace(/^b\//,"a/"):patch.isDelete&&gitNewName==="/dev/null"&&(gitNewName=gitOldName.replace(/^a\//,"b/")),ret.push("diff --git "+
quoteFileNameIfNeeded(gitOldName)+" "+quoteFileNameIfNeeded(gitNewName)),patch.isDelete&&ret.push("deleted file mode "+((_a=patch.oldMode)!==null&&_a!==void 0?_a:
"100644")),patch.isCreate&&ret.push("new file mode "+((_b=patch.newMode)!==null&&_b!==void 0?_b:"100644")),patch.oldMode&&patch.newMode&&!patch.isDelete&&!patch.
isCreate&&(ret.push("old mode "+patch.oldMode),ret.push("new mode "+patch.newMode)),patch.isRename&&(ret.push("rename from "+quoteFileNameIfNeeded(((_c=patch.oldFileName)!==
null&&_c!==void 0?_c:"").replace(/^a\//,""))),ret.push("rename to "+quoteFileNameIfNeeded(((_d=patch.newFileName)!==null&&_d!==void 0?_d:"").replace(/^b\//,"")))),
patch.isCopy&&(ret.push("copy from "+quoteFileNameIfNeeded(((_e=patch.oldFileName)!==null&&_e!==void 0?_e:"").replace(/^a\//,""))),ret.push("copy to "+quoteFileNameIfNeeded(
((_f=patch.newFileName)!==null&&_f!==void 0?_f:"").replace(/^b\//,""))))}else headerOptions.includeIndex&&patch.oldFileName==patch.newFileName&&patch.oldFileName!==
void 0&&ret.push("Index: "+patch.oldFileName),headerOptions.includeUnderline&&ret.push("===================================================================");let hasHunks=patch.
hunks.length>0;headerOptions.includeFileHeaders&&patch.oldFileName!==void 0&&patch.newFileName!==void 0&&(!patch.isGit||hasHunks)&&(ret.push("--- "+quoteFileNameIfNeeded(
patch.oldFileName)+(patch.oldHeader?"	"+patch.oldHeader:"")),ret.push("+++ "+quoteFileNameIfNeeded(patch.newFileName)+(patch.newHeader?"	"+patch.newHeader:"")));
for(let i=0;i<patch.hunks.length;i++){let hunk=patch.hunks[i],oldStart=hunk.oldLines===0?hunk.oldStart-1:hunk.oldStart,newStart=hunk.newLines===0?hunk.newStart-
1:hunk.newStart;ret.push("@@ -"+oldStart+","+hunk.oldLines+" +"+newStart+","+hunk.newLines+" @@");for(let line of hunk.lines)ret.push(line)}return ret.join(`
`)+`
`}function createTwoFilesPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){if(typeof options=="function"&&(options={callback:options}),options?.
callback){let{callback}=options;structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,Object.assign(Object.assign({},options),{callback:patchObj=>{
callback(patchObj?formatPatch(patchObj,options.headerOptions):void 0)}}))}else{let patchObj=structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,
options);return patchObj?formatPatch(patchObj,options?.headerOptions):void 0}}function splitLines(text){let hasTrailingNl=text.endsWith(`
`),result=text.split(`
`).map(line=>line+`
`);return hasTrailingNl?result.pop():result.push(result.pop().slice(0,-1)),result}var MAX_CHARACTERS=1e6;function linesOf2(program){let lines=new Map;function visit(node,outer){let own=node.type==="TOMLKeyValue"?node.key.keys.map(key=>key.type===
"TOMLBare"?key.name:key.value):[],path=node.type==="TOMLTable"?node.resolvedKey:[...outer,...own];if(cached(lines,path.join("\0"),()=>node.loc.start.line),node.
type==="TOMLKeyValue")visit(node.value,path);else if(node.type==="TOMLArray")for(let[at,element]of node.elements.entries())visit(element,[...path,at]);else if(node.
type!=="TOMLValue")for(let pair of node.body)visit(pair,path)}for(let node of program.body[0].body)visit(node,[]);return lines}async function lineFinder(text){let{
parseTOML}=await import("./toml-eslint-parser.js"),rows=text.split(`
`),starts=!/"""|'''/.test(text)||text.length>MAX_CHARACTERS?rows.flatMap((row,at)=>/^\s*\[\[\s*packages?\s*\]\]/.test(row)?at:[]):[],parsed=new Map;function lookUp(path,from,until){
let lines=cached(parsed,`${from} ${until}`,()=>{let part=rows.slice(from,until).join(`
`);try{return part.length>MAX_CHARACTERS?new Map:linesOf2(parseTOML(part,{tomlVersion:"1.1"}))}catch{return new Map}}),found=path.map((_,cut)=>lines.get(path.slice(
0,path.length-cut).join("\0"))).find(line=>line!==void 0);return from+(found??1)}return at=>{let[key="",position,...rest]=at;if(key==="line"&&typeof position=="\
number")return position;let start=/^packages?$/.test(String(key))&&typeof position=="number"?starts[position]:void 0;return start!==void 0?lookUp([key,0,...rest],
start,starts[Number(position)+1]):lookUp(at,0,at.length>1?void 0:starts[0])}}function noteOnBaseline({entry,replaced,wasVersionLocked,files,baseline}){if(!replaced||baseline||!files.some(({isNew,match})=>isNew&&match))return[];let notCompared=`\
The publishers of ${quote(entry.name)} could not be compared, because`;return replaced.files.length===0?wasVersionLocked?[]:[`${notCompared} the base branch has\
 no hashes for the replaced version.`]:[`${notCompared} the replaced version is no longer listed on the index. It may have been removed as malware. ${IF_REMOVED_AS_MALWARE}`]}
function notesOn2(about){let{entry,supply,files,baseline}=about,uncheckable2=whyUncheckable2(about)?.message??(baseline?.kind==="uncheckable"&&`for the replaced\
 version, ${baseline.gap.message}`),redirect=listingsOf(supply)[0],trigger=files.flatMap(({provenance})=>publishersOf(provenance)).find(each=>/^(pull_request_target|issue_comment)$/.
test(each.trigger??""))?.trigger;return[...redirect?.redirectedTo?[`${quote(redirect.index.key)} redirects to ${quote(redirect.redirectedTo)}, so the audit used\
 that index's answer.`]:[],...uncheckable2?[`The provenance of ${quote(entry.name)} cannot be checked: ${uncheckable2}.`]:[],...trigger?[`${quote(entry.name)} w\
as published by a workflow triggered by ${quote(trigger)}, an event that people outside that project can cause.`]:[],...noteOnBaseline(about)]}function hostsOf(name,abouts,{
entries}){let urls=[...entries.flatMap(entry=>entry.name===name&&entry.source?sourceLocation(entry.source):[]),...abouts.flatMap(({otherIndex})=>otherIndex??[])],
hosts=unique(urls.flatMap(url=>parseUrl(url)?.host||[]));return hosts.length>0?hosts.sort():void 0}function enrich(change,abouts,{lock,relock:relock2}){let about=abouts.
findLast(({wasVersionLocked})=>!wasVersionLocked)??abouts.at(-1),parents=relock2?.parents.get(change.package),hosts=change.kind==="added"?hostsOf(change.package,
abouts,lock):void 0,row={...change,via:parents?.via??change.via,direct:parents?.isDirect,hosts};if(!about)return row;let[current]=about.files.flatMap(({provenance})=>publishersOf(
provenance)),[old]=publishersOf(about.baseline),fixed=fixedAdvisories(about);return{...row,released:about.releasedAt===void 0?void 0:new Date(about.releasedAt*1e3).
toISOString(),url:about.pageUrl,publisher:current&&{kind:current.kind,name:current.name,workflow:current.workflow,commit:current.commit},license:about.isAdded?about.
licenses?.now?.name:void 0,compare:old&&current&&comparisonUrl(old,current),fixed:fixed.length>0?fixed.flatMap(({ids})=>ids[0]??[]):void 0}}function coverageOf(entries){
let files=entries.flatMap(about=>about.files);return{files:files.length,matched:files.filter(isMatched).length,attested:files.filter(({provenance})=>provenance?.
kind==="verified").length,downloaded:files.filter(({wasDownloaded})=>wasDownloaded).length,wheels:entries.reduce((sum,{startup})=>sum+(startup?.wheels??0),0),wheelsRead:entries.
reduce((sum,{startup})=>sum+(startup?.read??0),0),releases:entries.length,advisories:entries.filter(({advisories})=>advisories!==void 0).length}}function driftPatch(lock,{
drifts,domain}){let line=(name,pin,condition)=>{let shown=withoutBounds(condition,domain);return oneLine(`${name} ${pin}${shown===!0?"":` ; ${conditionInWords(shown)}`}`)},
drifted=groupBy(drifts.filter(drift2=>!isAboutEdge(drift2)&&drift2.kind!=="extra"&&!drift2.alone),({name})=>name);if(drifted.size===0)return;let locked=lock.entries.
map(entry=>({name:entry.name,text:line(entry.name,sourceText(entry)||(entry.version?.text??""),entry.condition)})),relocked=[...drifted].flatMap(([name,[{expected}]])=>expected.
map(({version:version2,condition})=>line(name,version2.local==="+direct"?"(from the source in the inputs)":version2.text,condition))),[before="",after=""]=[locked.
map(({text})=>text),[...locked.filter(({name})=>!drifted.has(name)).map(({text})=>text),...relocked]].map(lines=>lines.sort().map(text=>`${text}
`).join(""));return createTwoFilesPatch("committed","re-locked",before,after,void 0,void 0,{context:1,headerOptions:FILE_HEADERS_ONLY,maxEditLength:2e3})}async function withLines(lock,findings){
let lineOf=findings.some(({at})=>at?.length)?await lineFinder(lock.text):void 0;return findings.map(({at,...finding})=>({...finding,line:finding.line??(at?.length?
lineOf?.(at):void 0)??1}))}function relockState(relock2){return relock2?.drifts.length||relock2?.metadataChange.drifts.length?"drifted":relock2?.gaps.length?"un\
verified":relock2?.recipe?"reproduced":"skipped"}async function reportOnLock(evidence,findings,unverified){let{lock,base,alsoReplaced,predecessor,relock:relock2,
hasBase,osvFailure}=evidence,entries=[...evidence.entries].sort((a,b)=>compareText(a.entry.name,b.entry.name)),byName=groupBy(entries,({entry})=>entry.name),uploaded=(name,version2)=>byName.
get(name)?.find(({entry})=>entry.version?.key===version2.key)?.releasedAt;return{path:lock.path,format:lock.format,replaces:base&&base.path!==lock.path?base.path:
void 0,changes:hasBase&&lock.readable?diffLocks(base&&predecessor,lock,uploaded).map(change=>enrich(change,byName.get(change.package)??[],evidence)):[],findings:await withLines(
lock,findings),unverified,coverage:coverageOf(entries),relock:relockState(relock2),recipe:relock2?.recipe,drift:relock2&&driftPatch(lock,relock2),notes:unique([
...alsoReplaced.map(path=>`The lock also replaces ${quote(path)}.`),...relock2?.notes??[],...entries.flatMap(notesOn2),...osvFailure?[`OSV could not be asked, s\
o only the indexes' own advisories were used: ${osvFailure.message}.`]:[]])}}async function findMovedLocks({head,base,trusted},subjects,wanted){if(!base||base===trusted)return[];let audited=subjects.map(async({path,head:now,base:before})=>now&&
await differsIn(base,trusted,[...now.watched,...before?.watched??[]])?path:[]),isUnseen=path=>!head.entries.has(path)&&!base.entries.has(path),added=[...(await locksAmong(
candidatesIn(trusted,wanted).filter(isUnseen),trusted,wanted)).values()].filter(({path})=>isUnseen(path)).map(async found=>{let lock=await loadLock(trusted,found.
path,found.format);return lock&&await differsIn(base,head,(await readState(trusted,lock,wanted.policy)).watched)?found.path:[]});return(await Promise.all([...audited,
...added])).flat()}function filesOfPin(listing,{name,version:version2}){return listing.files.filter(file=>{let key=parseFilename(file.name,name)?.version.key;return key!==void 0&&
[key,key.split("+")[0]].includes(version2?.key)})}async function withOtherHashes(registry,listing,entry,algorithms){let lacksSome=({hashes})=>algorithms.some(algorithm=>hashes.
every(hash=>hash.algorithm!==algorithm)),found=filesOfPin(listing,entry).filter(lacksSome).map(async file=>{let release=await registry.release(listing.index,entry.
name,entry.version?.text??""),stated2={name:file.name,hashes:(isGap(release)?void 0:release?.hashes.get(file.name))??[]},computed=lacksSome(stated2)?await registry.
download(listing.index,file,algorithms):stated2;if(isGap(computed))throw new InputError(computed);return{name:file.name,hashes:computed.hashes}});return Promise.
all(found)}async function withFileNames(entry,registry,suppliers,isThorough){if(!entry.files.some(({role})=>role==="unnamed"))return entry;let listings=listingsOf(
await suppliers.ofEntry(entry)),known2=listings.flatMap(listing=>filesOfPin(listing,entry)),nameOf2=file=>known2.find(each=>sharesHash(file,each))?.name,open=unique(
entry.files.filter(file=>!nameOf2(file)).flatMap(({hashes})=>hashes.map(({algorithm})=>algorithm))).filter(each=>COMPUTABLE.has(each));isThorough&&known2.push(...(await Promise.
all(listings.map(listing=>withOtherHashes(registry,listing,entry,open)))).flat());let files=entry.files.map(file=>{let name=nameOf2(file);return name?{...file,name,
role:name.endsWith(".whl")?"wheel":"sdist"}:file});return{...entry,files}}async function named(lock,other,{registry,suppliers}){if(!lock.entries.some(({files})=>files.some(({role})=>role==="unnamed")))return lock;let hasNewHashes=({entry,
sameRelease})=>!sameRelease.some(old=>haveSameBytes(old.files,entry.files)),entries=await Promise.all(pairEntries(lock,other).map(pair=>withFileNames(pair.entry,
registry,suppliers,hasNewHashes(pair))));return{...lock,entries}}async function namedState(state,other,access){if(!state)return;let lock=await named(state.lock,
other,access);return lock===state.lock?state:{...state,lock,exportPair:state.exportPair&&{...state.exportPair,exported:lock}}}async function withNamedFiles(subject,access){
let[head,base,alsoReplaced]=await Promise.all([namedState(subject.head,subject.base?.lock,access),namedState(subject.base,subject.head?.lock,access),Promise.all(
subject.alsoReplaced.map(lock=>named(lock,subject.head?.lock,access)))]);return{...subject,head,base,alsoReplaced}}var WORKFLOW=/^\.github\/(workflows\/[^/]+|actions\/.+\/action)\.ya?ml$/;function meaningOf(policy){return[policy,...oneOrMany(policy.index),...oneOrMany(policy.
lock)].map(part=>canonicalText(part)).join(`
`)}function problemIn2(table){try{return void validatePolicy(table,RULES)}catch(error){return asGap(error).message}}async function findPolicyEdits(base,head,configPath){
let read=snapshot=>readPolicyTable(snapshot,configPath).catch(asGap),[before,after]=await Promise.all([read(base),read(head)]),textOf3=found=>isGap(found)?found.
message:meaningOf(found?.table??{}),path=[after,before].map(found=>isGap(found)?void 0:found?.path).find(Boolean)??configPath??POLICY_PATH;return textOf3(before)===
textOf3(after)&&(path==="pyproject.toml"||await sameIn(base,head,path))?[]:[{path,problem:isGap(after)?after.message:problemIn2(after?.table??{})}]}async function findEditedWorkflows(base,head){
let paths=unique([...base.entries.keys(),...head.entries.keys()].filter(path=>WORKFLOW.test(path))).sort(),mentionsUs=(snapshot,path)=>new TrackedFiles(snapshot).
parse(path,text=>/pylock-audit/i.test(text)).catch(asGap);return filterAsync(await editedAmong(paths,base,head),async path=>(await Promise.all([mentionsUs(base,
path),mentionsUs(head,path)])).some(Boolean))}async function findUnsupportedLocks({base,head},options){let paths=[...head.entries.keys()].filter(path=>isUnsupportedLock(
path)&&isWanted(path,options));return base?editedAmong(paths,base,head):paths}async function gatherRepository({base,head},options){let misnamed3=[...head.entries.
keys()].filter(path=>isMisnamedLock(path)&&isWanted(path,options));if(!base)return{policyEdits:[],editedWorkflows:[],misnamedLocks:misnamed3};let[policyEdits,editedWorkflows,
misnamedLocks]=await Promise.all([findPolicyEdits(base,head,options.policyPath),findEditedWorkflows(base,head),editedAmong(misnamed3,base,head)]);return{policyEdits,
editedWorkflows,misnamedLocks}}var asImpostor=entry=>({rule:impostorCommit,entry,message:"",fix:""});function excusedCommits(evidence,{policy,waivers}){let isExcused=entry=>waivers.covering(asImpostor(
entry),evidence)!==void 0||levelOf(policy,impostorCommit)!=="error"||!evidence.hasBase;return evidence.commits.filter(({entry,isContained})=>isGap(isContained)&&
isPermanent(isContained)&&isExcused(entry))}function noteOnCommit({entry,isContained}){return isGap(isContained)?[`The commit of ${quote(entry.name)} cannot be \
checked: ${isContained.message}.`]:[]}function waiverForCommits(name,{commits},policyFile){let entry=commits.find(each=>each.entry.name===name)?.entry,source2=entry?.
source&&sourceLocation(entry.source),text=source2&&waiverText({rule:impostorCommit,package:name,source:source2,message:"",fix:""});return text&&forPolicyFile(text,
policyFile)}var PARALLEL_LOCKS2=4,PROGRESS_MILLISECONDS=2e3,Audit=class{examinations=new Map;subjects=[];revisions;options;services;now=Math.floor(Date.now()/1e3);osvQuery=once(
()=>this.askOsv());prepared=new Map;waivers;judging=once(async()=>{let{policy,policyName,all}=this.options,found=policyName?void 0:await readPolicyTable(this.revisions.
trusted).catch(asGap),policyFile=policyName??(isGap(found)?void 0:found?.path)??POLICY_PATH;return{rules:RULES,policy,policyFile,waivers:this.waivers,acceptances:[],
all}});uncheckedPackages=new Set;constructor(revisions,options,services){this.revisions=revisions,this.options=options,this.services=services,this.waivers=new Waivers(
options.policy,this.now)}isNeeded(check36){return check36==="lock"||RULES.some(rule=>rule.requiresCheck===check36&&levelOf(this.options.policy,rule)!=="off")}async judge(evidence){
let judging=await this.judging(),mayAccept=judging.policy["accept-command"]&&evidence.hasBase,findings=judgeLock(evidence,judging),isReportedAsError=gap=>findings.
some(({id,level})=>id===gap.id&&level==="error"),excused=excusedCommits(evidence,judging),withWaiver=gap=>gap.check==="commit"&&gap.retry==="never"?{...gap,waiver:waiverForCommits(
gap.package,evidence,judging.policyFile)}:gap,gaps=unverifiedIn({...evidence,commits:onlyIn(evidence.commits,excused)}).map(withWaiver).filter(gap=>this.isNeeded(
gap.check)&&!isReportedAsError(gap)).map(gap=>mayAccept?gap:{...gap,id:void 0}),acceptances=findings.some(({acceptable})=>acceptable)||gaps.some(({id})=>id)?await this.
options.acceptances():[],report=await reportOnLock(evidence,acceptances.length>0?judgeLock(evidence,{...judging,acceptances}):findings,gaps.map(gap=>({...gap,accepted:acceptanceOf(
gap.id,{acceptances})})));return{...report,notes:unique([...report.notes,...excused.flatMap(noteOnCommit)])}}prepare(found){return cached(this.prepared,found,async()=>{
let{suppliers,addedTrust:addedTrust2}=await this.services.indexesFor(found,this.revisions),access={registry:this.services.registry,suppliers};return{subject:await withNamedFiles(
found,access),access,addedTrust:addedTrust2}})}async publicEntriesOf(found){if(!found.head)return[];let{subject,access}=await this.prepare(found);return publicEntries(
(subject.head??found.head).lock,predecessorOf(subject),access.suppliers)}async askOsv(){let osv=wantsAdvisories(this.options.policy)?await this.services.osv():void 0;
if(!osv)return;let lists=await Promise.all(this.subjects.map(subject=>this.publicEntriesOf(subject).catch(asGap)));return new OsvQuery(osv,lists.flatMap(entries=>isGap(
entries)?[]:entries))}async checkLock(found,head){let{subject,access,addedTrust:addedTrust2}=await this.prepare(found),evidence={...await gatherEvidence(this,subject,
subject.head??head,access),addedTrust:addedTrust2};this.noteUncheckedPackages(evidence);let report=await this.judge(evidence);return this.examinations.set(subject.
path,{evidence,access,report}),report}noteUncheckedPackages({lock,entries,hasBase}){if(!hasBase)return;let checked=new Set(entries.map(({entry})=>entry));for(let entry of lock.
entries)checked.has(entry)||this.uncheckedPackages.add(entry.name)}async auditLock(subject){let{path,head,base}=subject,empty=emptyLockReport(path,(head??base)?.
lock.format??PYLOCK.name);if(!head)return{...empty,changes:diffLocks(base?.lock,void 0),notes:["The change deletes this lock."]};let report=await this.checkLock(
subject,head).catch(asGap);return isGap(report)?{...empty,relock:"unverified",unverified:[unverifiedItem("lock",report)]}:report}async auditLocks(subjects){let done=0,
ticker=setInterval(()=>this.options.progress(`${done} of ${count(subjects.length,"lock")} audited, ${count(this.services.http.finished,"request")} made`),PROGRESS_MILLISECONDS);
try{return await pLimit(PARALLEL_LOCKS2).map(subjects,async subject=>{let report=await this.auditLock(subject);return done++,{subject,report}})}finally{clearInterval(
ticker)}}async findSubjects(){let{revisions,options}=this,{head,base}=revisions;options.relock&&(!base||await differsIn(base,head,lockPaths(head)))&&this.services.
resolver.warmUp("find");let subjects=await findSubjects(revisions,options,options.all,this.services.explainer());return!base&&subjects.length===0&&this.requireIgnoredLock(),
subjects}requireIgnoredLock(){let{paths,policy}=this.options,isIgnored=path=>paths.some(folder=>isUnder(folder,path))&&lockSettings(policy,path).ignore;if(!lockPaths(
this.revisions.head).some(isIgnored))throw new UsageError(`No pylock.toml, pylock.<name>.toml, uv.lock, poetry.lock, pdm.lock, script lock or hashed requirement\
s file was found${paths.join()==="."?"":` under ${quoteSome(paths)}`}`)}withAdvisoryLocks(audited){let{paths,policy}=this.options,isFullAudit=!this.revisions.base,
asked=audited.filter(({subject})=>!whyAdvisory(subject,{isFullAudit,paths,unusedLocks:[]})),unusedLocks=levelOf(policy,strayLock)==="off"?[]:findUnusedLocks(asked,
paths);return{locks:audited.map(({subject,report})=>{let advisory=whyAdvisory(subject,{isFullAudit,paths,unusedLocks});return advisory?asAdvisory(report,advisory):
report}),unusedLocks}}waiversToReport(locks){return locks.length===0?{unusedWaivers:[],expiredWaivers:[]}:{unusedWaivers:this.waivers.unused(this.uncheckedPackages),
expiredWaivers:this.waivers.expired}}async assemble(locks,findings,notChecked){let{revisions,services}=this,report={schema:1,verdict:verdictOf({locks,findings}),
mode:revisions.base?"change":"whole",commit:revisions.head.commit,base:revisions.base?.commit,time:new Date(this.now*1e3).toISOString(),trustRoot:services.attestations.
rootOrigin,policy:(await this.judging()).policyFile,notChecked:notChecked.length>0?notChecked:void 0,usedCredentials:services.http.hasUsedLogin||void 0,locks,findings};
return redactAll(report,[...services.credentials.secrets])}async run(){let{revisions,options}=this,subjects=await this.findSubjects();this.subjects=subjects;let[
audited,movedLocks,notChecked,repository]=await Promise.all([this.auditLocks(subjects),findMovedLocks(revisions,subjects,options),findUnsupportedLocks(revisions,
options),gatherRepository(revisions,options)]),{locks,unusedLocks}=this.withAdvisoryLocks(withNativeLocksFirst(audited)),evidence={...repository,...this.waiversToReport(
locks),movedLocks,unusedLocks},findings=judgeRepository(evidence,await this.judging());return this.assemble(locks,findings,notChecked)}};function audit(revisions,options){
return withServices(options,services=>new Audit(revisions,options,services).run())}var NEXT_PART={shared:{"<":"ours"},ours:{"|":"ancestor","=":"theirs"},ancestor:{"=":"theirs"},theirs:{">":"shared"}},MARKER=/^([<|=>])\1{6}( |\n|$)/;function sidesOf(text){
let lines={ours:[],theirs:[]},part="shared",hasConflict=!1;for(let line of text.split(/(?<=\n)/)){let sign=MARKER.exec(line)?.[1];if(sign===void 0){for(let side of[
"ours","theirs"])(part===side||part==="shared")&&lines[side].push(line);continue}let next=NEXT_PART[part];if(next[sign]===void 0)return;part=next[sign],hasConflict=
!0}return hasConflict&&part==="shared"?[lines.ours.join(""),lines.theirs.join("")]:void 0}async function fixableSides(lock,snapshot){let{path,readable}=lock;if(readable||snapshot.entries.get(path)?.kind!=="file")return[];let texts=await new TrackedFiles(
snapshot).parse(path,sidesOf).catch(asGap);if(!texts||isGap(texts))return[];let sides=texts.map(text=>loadLock(withTexts(snapshot,new Map([[path,text]])),path,formatOf(
lock)));return(await Promise.all(sides)).filter(side=>side!==void 0&&canBeFixed(side))}async function withConflictsAsFixable(report,{examinations,revisions}){let marked=finding=>finding.
rule===invalidLock.id&&finding.level!=="note"?{...finding,mendable:!0}:finding,locks=report.locks.map(async lock=>{let read=examinations.get(lock.path)?.evidence.
lock,isFixture=lock.advisory!==void 0&&isInFixtures(lock.path);return(read&&!isFixture?await fixableSides(read,revisions.head):[]).length>0?{...lock,findings:lock.
findings.map(marked)}:lock});return{...report,locks:await Promise.all(locks)}}export{isAbsolutePath,isRemote,resolvePath,stringify,parseToml,isTable,stringAt,listAt,stringsAt,tablesAt,pickKeys,canonicalText,sha256Of,hashesText,conflictingHashes,
comesFromIndex,optionsOnlyIn,entriesByName,releaseKey,haveSameBytes,fileKey,and,or,anywhere,parseMarker,formatMarker,comparisonsOf,sameSelector,selected,conditionOf,
parseCondition,markerOf,describeCondition,isPossible,overlaps,covers,sameWithin,underSelection,underAnySelection,pythonsOf,lowestPython,withoutBounds,gatingExtras,
require_node_crypto,hasObjectId,ancestorsOf,isUnder,withTexts,loadBounded,changedPaths,TrackedFiles,allDependencies,allRequirements,fileLimitIn,allowsFile,roughLines,
isInclude,isOptionLine,shellWord,pathWord,chosenNames,mainOf,partsOf,DAY,timeText,ageText,cutoffOf,Reading,readPin,originsIn,hasViaOnOneLine,withVia,PYLOCK,withMinorVersions,
lockerOf,formatOf,lockSettings,originsOf,releaseFiles,THE_POLICY,idFrom,packagesOf,waiversIn,whyAmbiguous2 as whyAmbiguous,listingsOf,forPolicyFile,unreadableEntries,
diffLocks,primaryFormatOf,readLock,lockPaths,loadLock,require_mod,POLICY_PATH,validatePolicy,loadPolicy,directSource,describeSelector,minorOf,environmentsOf,within,
DIRECT,pinnedVersion,Walk,canInstall,RULES,emptyLockReport,allFindings,errorsIn,verdictOf,hasOnlyPermanentGaps,PinnedGraph,chosenSelectors,requirementsIn,holdsOneSelection,
asRequirement,misfitOf,describePlan,asConflict,canNameLock,FILE_HEADERS_ONLY,createTwoFilesPatch,run,isInside,safeSearchPath,findPrograms,withServices,Audit,audit,
fixableSides,withConflictsAsFixable};
