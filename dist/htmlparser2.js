import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{__export}from"./shared-esbuild-runtime.js";var c1=[8364,0,8218,402,8222,8230,8224,8225,710,8240,352,8249,338,0,381,0,0,8216,8217,8220,8221,8226,8211,8212,732,8482,353,8250,339,0,382,376];function isInvalidCodePoint(codePoint){
return codePoint===0||codePoint>=55296&&codePoint<=57343||codePoint>1114111}function replaceCodePoint(codePoint){return isInvalidCodePoint(codePoint)?65533:codePoint>=
128&&codePoint<=159&&c1[codePoint-128]||codePoint}function replaceCodePointXML(codePoint){return isInvalidCodePoint(codePoint)?65533:codePoint}var BASE91_INVERSE=(()=>{let table=new Uint8Array(127),code=0;for(let char=33;char<=126;char++)char!==34&&char!==36&&char!==92&&(table[char]=code++);return table})();
function decodeTrieDict(input,resultLength,atomCount,dict1AtomCount,ngramCount,dictSize){let inputLength=input.length,twoCharBias=dictSize*90,pos=0,readSlotCode=()=>{
let c13=BASE91_INVERSE[input.charCodeAt(pos++)];return c13<dictSize?c13:c13*91-twoCharBias+BASE91_INVERSE[input.charCodeAt(pos++)]},dict2AtomCount=atomCount-dict1AtomCount,
slotCount=atomCount+ngramCount,single=new Int32Array(slotCount);single.fill(-1,dict1AtomCount,dictSize),single.fill(-1,dictSize+dict2AtomCount,slotCount);let start=new Int32Array(
slotCount),length=new Int32Array(slotCount);function decodeDelta(count,off){let previous=0,slot=off,end=off+count;for(;slot<end;){let code=BASE91_INVERSE[input.
charCodeAt(pos++)];if(code<89)previous+=code,single[slot++]=previous;else if(code===89){let runLength=BASE91_INVERSE[input.charCodeAt(pos++)]+2;for(;runLength--;)
single[slot++]=++previous}else{let next=BASE91_INVERSE[input.charCodeAt(pos++)];previous+=89+(next<90?next*91+BASE91_INVERSE[input.charCodeAt(pos++)]:BASE91_INVERSE[input.
charCodeAt(pos++)]*8281+BASE91_INVERSE[input.charCodeAt(pos++)]*91+BASE91_INVERSE[input.charCodeAt(pos++)]),single[slot++]=previous}}}decodeDelta(dict1AtomCount,
0),decodeDelta(dict2AtomCount,dictSize);let references=new Int32Array(ngramCount*2),poolSize=0,ngramIndex=0;function readNgramReferences(count,startSlot){for(let index=0;index<
count;index++){let slot=startSlot+index,a=readSlotCode(),b=readSlotCode();references[ngramIndex*2]=a,references[ngramIndex*2+1]=b,ngramIndex+=1,start[slot]=poolSize;
let entryLength=(single[a]<0?length[a]:1)+(single[b]<0?length[b]:1);length[slot]=entryLength,poolSize+=entryLength}}readNgramReferences(ngramCount-dictSize+dict1AtomCount,
dictSize+dict2AtomCount),readNgramReferences(dictSize-dict1AtomCount,dict1AtomCount);let pool=new Uint16Array(poolSize),write=0;for(let index=0;index<ngramIndex;index++)
for(let half=0;half<2;half++){let source=references[index*2+half],value=single[source];if(value<0){let read=start[source],readEnd=read+length[source];for(;read<
readEnd;)pool[write++]=pool[read++]}else pool[write++]=value}let out=new Uint16Array(resultLength),outIndex=0;for(;pos<inputLength;){let slot=BASE91_INVERSE[input.
charCodeAt(pos++)];slot>=dictSize&&(slot=slot*91-twoCharBias+BASE91_INVERSE[input.charCodeAt(pos++)]);let value=single[slot];if(value<0){let read=start[slot],readEnd=read+
length[slot];for(;read<readEnd;)out[outIndex++]=pool[read++]}else out[outIndex++]=value}return out}var htmlDecodeTree=decodeTrieDict("!}.&u%}'&}*'~!6*)%&,~!J~!J~%L~y<~!R,~~%Lu~~#GD~~#|)1#%}^%}2%+#.##%##%}&%##%'#%##&%#%#'%#&#%#&#'#%%#&#%##%#)%''%&%#%#'%#%%#%%}\
%%%#%#&(23#%%#&-%0%('1#(##%#'##+%'*.:1}#%#6-+(%'%%#%%%}#L'2351&('%}&/N'(0(/*-%(%%}#'+&T%7.2}#&%&#%#36/5##%&%%#&#%%#))2%%##%&&'0~!#*+&'%1~!%).'3q?&%'1~!.##%6(~!+\
%%%(Gw'rT~!E#<nA%#jZ~!H%(~!42##~!*31&~!G%U~#)5~#`3~!J~!Z~%]~%Y~%C~!q~!u~#kz~%#~!6'~!D~!U~!?~#T~!c%~!G#'~%7|~!G~!J~!G&~#pb~(Df}#%}*&}#%##%##%##&#-}&'#'&%#.++}%mI\
,#,@&(}*%}*'%&##&#%##%}&0}#.},U},%}+%}&%}#%##&}B%(}(%}+%)})%##%#&}&%##%&}<%}>%#%&}*%}(%}9%}/%})%}*%}*%}?&}&%}3%}&*#%})%#%#)}#&#-#+*%E%%'%'#%}#*V##&##I}#&&##%&%#\
&&Qf%%))w/0+&%#(#.%-''''++++7}>%4'',##1,#%#&%##&#'##&#*#9)%&%}#*}%,#+P(%A&%#'&##wSD',9E00#y#@}(+}&%&>~!#~!X}#*}(&&}(&}(,%}%&#+&}#&}I%#%}%)#(},'%#*}4%%#%}(''}#/#\
#(##),%-##%%)#&}(.}&%#&}%%}*&#%},&&}&%}#%*'#%})%}D&}&%}-&}6&#&}-,%}#%})-(~+`~,=?~I9'9%~!,#%})%})%}@%}?%}(~!?~#<~#pP~#BG~#=1#%K+~#?#~%;)~#A~#mF1~#A'~'X%'~#lR~#N~\
'N~#r~#m#-~#i'?%#'%~#B%##%,%#~#_%#0%~#]732~,w~2+#:&#%&'0%&>%}#>##F+)#%&&#(+_}4&}-%}(&}@&}O7Fdf0@+/v4}&WU##&/0#&'('B#%}.%}'+#%}#%%&#&%#%##+#&#)#6#'#.},%}c%},%#%#\
#%&#&%#&~#>'*-.%##%##%}#%%}%'~#)D1}#%*&~#_%%'(~#S2%'.}#~#=##*'*-%}&'%'##&&~'E%.#&~#M4}%%##&'%#~#O1##%&#'+~#<B%##%%'%+~#;#@%}#&%#&&%#(~#H1}'%'##&&~#?A}&'~#D#%32}\
'&&&&~#[}'(#%}'~#;C})&}%%#%~#=&%,3}%'(#%%~#^'#&&)#%'~#Y%-~#d-%'~#^%%&#&&&}#~#b~2t*&'~&(~&@~0%~e~3}%*''0})&}+~!9##-}#%-hD*)1fC#%/&/fB#40~!+#)*4~!+~!K'&:~!/*7~!.#\
~!H~!L':~%x&~!H#~!*~%1~!I#~!+A~#p'~!F~~#-#~,,(~.Z~!V~%;'B'mq-W~!N~%I%#&&#&}#%},%%}'%}+X#%}#&}(%}'%}<%}#%}%%'}'%}:~![)9@~%>~#UA%-%##&~!C%~!-.9:~!1~!-^2/:a~!y,D*J\
#-5)/4~%23,~#G~!L1~!0X3`~!2+~!!0-~&E~!W~!o,>Y&]~%cZx_&~#O*9#A#'#+I'%#)~!0B*-5A+-((F&*M#)(-7-5+'-3a5Vi~!Y~!?+[)%3),ERHm~!+:D,VG.+)?fB%%*(%)'(#&80%1'8`K8?`+'Z#&O&\
'H5#*9)A%%5&3))0%39+.*7#()&&*=4@**L)<'_&*+..;(#*+)./&0#3)%')-8(4ixD(&.}%,('aI:,)%,k2231T)I'#/-W7,/'Q#.'Y24+h')37</31&83##&0#),H(?'&?/1##%#&&#%''-%&&&#(&''&#.-'%\
#%%(,')*'&#&#'##%(%(#%('#&##%%%%('%#%#%%#%#&%##h>w+v<ayvyvcg.uuhKr}g/v|g>u9i[~>g5uI~=RvdwEg;v/g;uk!!TTSx]@RT!U!#!@VBRUU!'UTe-d0c`e&gSdicedFcrdTaqb.kYcAohdYd@a3e\
+d}dMdtd.aJ#bqcK`dle/e.e'dwdPdodddjbEb}ogd^ofdpduc6j?l%d{drdqc)d7bacOdQ%T#Y)X.sR[yH>6Vyv3[xwLu>vo'!*.[yBacahoj>6Rew3[xqdZa#!a&#^(X-[yG>6Vyu3[xvg3sEr|g.u/Ri9db0T\
#^(Xa)!-[y;>6Vylg4wKs{JwNZt3@3r=c4Z([xlg;wKt!cpq's@v7A'*a(a+!-a#[y<3Dt?3Dt'>6Vym3[xmg9rxsNJwLZt4~?r?db1T#`-!(Xa,!0[yS>6Vz%NuQs.g4wKtnJwNZtS@3r>c4Z([y%g;wKtrdga8\
!a(!#&T*Y-Xa#!a0<or[yc3Dtq>6Vz43[y3JwNZtf@3s!Ju}!%Dti:pm3c_%X#tjB5pkd6q!r]u?voC'*-a.a2!0a&a+[yI3DtI3Ds~3DtH>6Vyw3[xx;:s#~<5pKJwNZtE@3r~d`a)!a2T#a.(!+U.X1[yT3Dt`\
3Dtv>6Vz&3[y&g9rxwzcxstPu.<rAJwLZtT~?r@dZa%!a.&^*Za(/Reu[ya>6Vz23[y1g3sEr}wkg{NuQRg{ci(U#5@b`~,cg#U(2WnH5wugcRh7dX#T(Y,a'Ta!!a,[yZ<]mj>6Vz,3[y+Pv#5ReZKu+=,%!H}7\
ABwkaS?Rh:BcW(X#<]mrj:ubv/ARekdg%!(!a.*Ta(Y.X1!#sP>Rl*Dt6[y>>6Vyo3Wf*jOvuumvuRgRJuq*!:9<B@bX~3jVv&v@s@5Re[d/rQt{uAvo&a&a*)a2!,0Wf!3Dt0=Bs'>6Re}3[xy~<5s%JwJZt1~G\
s)c;&!#2sJkNuXvzq7rxu,Re8dka4!a8(aEZ+a@Y.X1Xa)[yd=Bs(3DtP>6Vz53[y4cX#X&Re:avRe9~<5s&JwJZtQ~Gs*i^rzvdRg+Jv{%!2sbB@bX}kdga,!Za?&^*T1/!a'Dt+[y6>6Vyf3Wf%g/u;s4hGu6?\
Rh-JvZ,!c%#&RoX54Rivj7uyvf8RgTKvZB%*!2sGh<vu5Rgq<=C::9bb~#dZ#T&Ta6Y.X*Dt>[y93Wf)coZ(T,6VyifluvRgC@95@B@bX~/hFu34cC#T,k/unq8w8Q5RkUklwQuzunq8w8Q5Rk8d/rJu?v8w9)-&\
!a0a;a&aIWejg3sEr/h1s<DtDJvyZqY5aws3Jvy!&Wei~Hr1:au5@Bag>23E~5c:Z&bX};kKv?w&unuVu5Rjc;>bs)#~@:Rh.=ay<a]C;b`}Vd6s/t{uAvoaxa()!a,a7%-a#a2Dt,[yF2Wo[>6Vyt3[xuNuPRi&\
NuPwpi#RoWh?vf8Ri%Jv]!%Ri:KvxD!.'2WeAjZu`q9rxu,Re7woeAg-unLq(qA_/*2Wg_g3u5q^9:4E}/jTrxrzv=Wkkd~0UX#^^Xa-a1a5T&a=U1a'*aEa]!a*aPaA-adok[y54Rn>;:p3~Dp5g9rpsFNvZqjg\
3uJp4~<5p0Pw;5qlJwNZt*@3p1Pw:5p/Ou!5p2JvG'!6Vye=<qnJvh_[xhg3v,Rh3kOwOw-sDuev/Re^dha[a%!%!a+#Ta7)-5TaCaO!aka!a)sf[yb2>Rl!9ARiq5E}Qg=ucRkBE|oJrJ_@Wk~@Wk{JrJ_@Wk|@\
WkyJrJ_@Wk}@WkzJvO_[y2g-vMRmiKuYC!)&>Ri;>Ri<@3RkNc](X#@9Rk=g5vuRmhKvDB!+'=]meg3u4Rmgd)#Y'Vz3CARmfd`a+!%T'!+#Ta1Ta6TaM-sTDt9[yA9sYd'%Y#s[[xpj:ueunaXRgEjRq,v-vuqd\
d2'`#6Rev<32@5>:2<E}5xIo9a*X#Y(;5RePJvD_g>vyRgNj8w)v8<wggs:RgXiZt|vjx,hSq3ah!-(~@:Ro/Ou!5RhWj^v(pyw8unRhUdx-UY#^Ua.a3a70!)%UX1TaDa)'omRiRRhE[y:3Dsz=Br,>6Vyj3[xk\
g6ruwjcqsrPw;5r*Ku]D'Zt-@3r(~?r.i[vwv]dU1a--U#`a4(g/vsRhPOu!5RhLj:rmu9Wo!~@:wdh@g/vsRiTjXuvvNr}:RhBj^v(pyw8unRn]dz1UYa'a+^Y(!aETZalaRY.Ta?a4[yDJw1!#qLsW>6Vyrfzq\
-pLflpwRe|Js>%!Dt@3Dt&Jvy_[xs~HrnjMuwpsw'RecKu+D#'!t<~Grl~?rjg5u-x,gwp{ah!-(~@:Rg~Ou!5Rh'jXuvvNr}:Rh#cW#X/c;&!#2sLi[v7u7RgpJv)(!iLrxu,Re6j7v@s@5Se[e7d`aW!Za(a`T\
.a#!a3!&aDa-!9)Dt_=6s+3[x~~DR|h~DS6avhGun5RkZj3w)v-]mkKunB!&*]kb97R|i<ARk<c:Z(6Vy}Juh'!wziMRoS:F|vkLuauJv5vtvQRh1d='T+Y#VyO~DR|jcF#T'7R|g97R|kJv3'!ay<Rj,Jvh&!:R\
eXcsa6*a+#a#_aIRf9aLRf?c,Z&Rf5Rf7c.Z&Rf;Rf>cQ#%T'p-Rf8Rf=ct#%'(*!,p,Rf4p+Rf6Rf:Rf<d~'Ua%U*^UYa(!a,-!#a4YaTalaEX0a8a<Weo3Dt/3Dsx=Br93Wen~Dr;~<5p<JwNZt2@3p=Pw:5p;\
Ou!5r3c7&!#:p>3Ds}KvGB)_6Vyk2sM=<r7x'eovA(!hFu1ARf}cV#X&@r5j6rvwQa^Rf3c=Za'wkghJv__g;unRggA53B9=b^}%j6uduo5Jq;!(hIv%2Re`Ou4ARe_e%a#^^^Xa&!a*a2!&a6YaP!*ad!#a:aE/\
5Rn?[y@>6Vyp;:pE~DrY~<5pBJwNZt8@3pCh=rt3rWPw:5pAJup_[xoNuPpF9c!#'45pD5ARn)d8#X'X*3@rU72s]h>v<<sSjJpqvewOJq/(!hNw'5ReBk0s2u3w/w'5ReE5@Jq.!a+JQ!&WeU23d(#Y&RjG5]jB\
k!u7w&u0udARjEe#+^^^Ub#!a2/a`Z(agT1!a-a;|@TaG!aS[yV=Re~fow'RguNuPRe?bz#'>RoUWeL>:Cbb|?JwPZtVg6ruRmzJvD'!6Vz(g/vmRh~Jvy_[y(g9voRgyx*cy(#2>Ri2B9b]~9kIw9u7rluJu3Rg\
]dI#a%UY'@=p%CAx.gQZ&RhwwygtRm{x5g_Z'+ABqR9Woa=Bp&dV#^*Xa'!&@o{g4v]Rk;Jv{!%Rk[wkkiA5RkiwwfUB=x,fUuqC&*!>RfTg8v0RfV~ARfSd;rJsAuAv9wR'ae+/aO!a@aza/a#[yQ@Wg!2Wemg3\
sEr0JvB_g>uvReWg2v+Re=KupB_+[y!2AbY~-~Hr2AJwD!(h<~El>h<~El?Kun@+_:9b`}Kg-v/Ri3g;vtwyk_9]k_d=&T#*U.6qh@Ab`|K9:H|CJv[!&3Dtex'fDwC%!Rf[9WlMd[(^X,!a%Z06Vz!@WgBg=v~R\
gvg,QRe@awd,#Y+jTv|Q~EfWj]uNr|~FRfXdy#Y&^Ua%!aO.!(a)Ua;=!a@aKap!a-,a!Ta]a[rSa]p?[y82sK=Bq~;:p:~<5p8Pw:5p7d'#Y'Wf(;RnRi[u4w&RgJJvG'!6Vyh=<r#ijuuv/sIKuYD'ZtG@3p9~\
Gr&d2#`(g<vtRgFj`u5w&rqpxRf2CJuY!+:wfnTOu!5Rg}jNs1ucv&RfwJvA!&3@q|BDcC#T,k/unq8w8Q5RkTklwQuzunq8w8Q5Rk9dga#!a'!a=#a0!:+Tb*b@aO.a4!aba8aFJv^}?!VyR~Dr<g;u%Rn.~<5p\
[x'e`wNZtR@3p]Pw:5pZhNvjBp.woe_g5u-r4JwF!%DtO3:ooc7&!#:p^3DtpLuGw(!+%)Dtk6Vz#2sd=<r8d'#Y([y#<x3gJt`w@!)%}MRiowzikRij=]ilxAf3,U(#B2Rf#g0v-Rm[ck{`U#]giKv3>)!&6Ri1\
54s,KuGB_%@r68r:dJ|t`#X(9<E|u2@H|rx3gJu?w'!+'1Nu7Reg4=H~+9<wxgY95Rm]xLggZ-`(X}U2:Ri4h<uOawRmsJv__5@bb{jbV~3dka#a'a]!,#a+U=a>b6a3b%!/aKa/)!arwve^VyJ;:pR~DpTg3uJp\
S~<5pOPw;5qmPw:5pNOu!5pQJvG'!6Vyx=<qoJvA!{~Jup!%@qk7Rn/KvyD!}''[xz;>wkh'?Rh,x8gyt`w5D!&),(SgyccRgztJ@3pPB5p#d'(Y#<]mmifubw&RgoJvE&!82s^JvF&!8Rf,ADb]~;x=h'rNu]vK\
!,%'*0RnORh)4Rh*AqQg-vaRnNg;wHwkh'ba~4cE#Ta*x3gctyw@'!+%RnFRnD<4Rn@hFvK5RnCxWg[#`&a0Ua()`1Rm75Rg[c]%X#qi8Rg^NvdRj>BwzgZauwji7Rm6A4wgg]d1#&(*,.0a#Rm;Rm<Rm=Rm>Rm?\
Rm@RmARmBe%#^^^Xaea?aC/b+(,!a+a#!a/!>a&Ta<aKbD!2wphBRnk[yPw}hE|.=Br-3Dtm>6Vy~g6urRf.x,hPrNav!%'RnqRo%Ro#Nu;q[Pw;5r+JwNZtM@3r)d'#Y'Weh;xChL#`&RnmRnoKu}>%(!Rne~Bs\
-;2wjcussJv+'!aYSO}6@B<5?ba~8LrNvj!.%*ROwungw~ng~:9;Ri^>wtnig;wHRnixDh@|(UZ.x1h@|)!#:2<H|*xHn]#-UX'3Ro)z=iT}6ARns=Bwsn_wpnaRncw]aR(#UXa&Ua*a/=]iPd'#Y&Ro'WnXf{QR\
m2hNvj]nZd`'T~&1`{|`#9b]{}c:'!#Wl{>@=be}]?cl{{U#:5Abb}Jds#^YaF!a*b4a#a3aPa>&Tb!bH!*a_!Eau?/a&RjY<]gj>6Vz*;:pe~DrZg,QRj1JwNZtX@wihspcJvZ&!VyX9WmOJu|!|N2WmHJvh&!]\
ht~Bpbcn&T(!#RmQ<s7Nu;padH#X'`+WmJ@>RmKCARhnKup=!)&Wf+:RhqNuPpf9c!#'45pd5AwghpARn(Ls@w!%,)!RmP@Wfe<E|IJva!&WmNg8vsRmLd`*.`#Y'Xa!axRn*]hrA8Rhug5s@rXg8u!RmMd8#X'X\
*3@rV72smdI*#UY&RmICARho~GsgxVgd)Ta'U-Y&Xa!T#RnEWnA@Wffg1uDRi0hFvK5RnBxGnG&#`%owp)@wsf+bX}Ze-*1!a*^^^Ua|!#a.aq&Ya2!a>.a6!a:aO`aJDtL[y`@Wg#>6Vz12@wzoYRoZNuPRi!Nu\
PRhzg=ucRi,@=b`{Yg=ucRi-ACJvB!&Sh[ebSh]ebi`wUuFRm4Jw2_[y0JvB!.<Ju(!&SoG}6Shd}6<Ju(!&SoH}6She}6Kur@._g5vHRieJvx!{L2G{Kx6gd'T#?Rh82Wi5cZ#X(g1w)Rm5dW-Y(Ta#!a)!#aYa\
=wnfE=su2>>bU{0j9udv:<svj8uQv-7RgHdE%#^'sq9sp=>Bb_{TJv`!&g/r|snj6v(us5d,#Y(56H}[978H}]Jw5!&g1rushJvB!+j;v{u5?zDhd}6}bj;v{u5?zDhe}6}ce*#`(^^^a[aea!=!a6a*aoXb1a.!\
aAbL!b>,b'aL!aV@Wf|2Wlg3[y/JwNZt^@3piPw:5pgJunZou3@rsJva&!Vy_g<v~Rm#JvG'!6Vz0=<r{Ju{%!:pj@WfsiXuJu3Rm:JvZ&!WfA~Bph@c4Z&Dtwax5rubx(#:awRk1@d,#Y&RfjRfid1#,Y(@Wfp2\
Wlrg5s@ryKu[@!,'=]ig9wlk?Rk>g5u-rqJvy'!@9RkQcH(T#=>Ri~@<wkj(Wj(KuZB*!&<7rw@9RkRcH(T#=>Ri}@<wkj)Wj)dg(Ta2Xa9X#`-!a*CARhg@@=I}d9x;c~#X%so=<sj>2@@=aybb}XjWv0Q~EfEj\
3vLv;<d,#Y(56H}`978H}_dgaPaFa'a/!#a3Y0a_a;a|!1(a7-[yE3[xt;:pJNvZrrg3uJrvJwNZt=@3pIh=rt3rxPw:5pGOu!5rpJvG'!6Vys=<rz@c4Z&Dt(ax5rtJvZ!&~BpH@wsfNg-vaRlNci*U#=<wei<F\
}a5@Jq.!a*JQ!%@qZ23d(#Y&RjH5]jCk!u7w&u0udARjFd/prq=tyvpaEa(a:.!a1aZ(@@=I}:9wpd%=<sX55w_h}@@=I{t=ay<aU@@=I}T=ay<2@@=I})?C9:9au@9Cb]}DP~=x-fAZ(2Wl1=ay<aU@@=I}>5@d\
##Y+jTv|vV~EfFj]uNpn~FRfGdgaK!Z2&!a8a-Tb({E!acTbM*!a(DtY[yYd'%Y#sl[y*hHvh>Re5x2c{Z}.j4uCvcawRiMd+#X+_x&d!},<5RkX;2Hzw@x,gavfB-!{CcF&T#Roe;RodwWbBg5urRgaKvHC*_6V\
z+<4opieuew&Rmq@d]&Y)X,T#X0Rh}<BqP=4qS9:ReMg/ujReNJw0!/<Jui%!bd{kawwnemRelAxUa?a3#*.&UX(Ya+a/RhvRnQ<o}9Wmtd-#Y&RgSRmw9;Rmxay=Rmyg-vaRmuxEhSrNu,v-voC!%(aR.a(a7+1\
Ro1>Ro5CE{A9b]{@;5x#eO{:g;urRi+KrNA!%(Ro3>Ro79;Ri_Ku@>{;&!x%gX|{KunA_+g5QRj/g3u5Rj#g>uERj%wio/xRhS&!,!#^1U}wba{8>>@=be}qC@:D5ba{7Ku+A&!}x?ba}t>>@=be}se(aA^^^Uat\
!b0#{pa+awUazbGa#aLb9bgaWac'a5TbS=Br!d1#`%scp_Jvl!#rT>Re0JvX&!VyN=H{Fcm#U&:pY=ReaJv2&!]h0=]nUJvG'!6Vy|=<r%JrM_=]h2@Wlud'#)U'Wf'b]{i=]h/Jvh!&~BpWg=v]RnMx+ny#'Nu;\
pVwjnu=]nwxJnx,T#`&Reqwjnt=]nvieu9vrRjLLuYwP(#+!th@wih5pX~Gr'g5v/Rh4KunA'!-CARnP@wwiN:Rm_9x'cvw>!|l=<saKvAA!0&3@q}>w^e1bp#&Re2Re3BDx7gH#T|f5H|eKuZ>!%(:qNAH{]Jv6\
!+3B2B9=b^{X<5<B92:E{ZLvhwA(a;a%!igQuyRmad+#Y}m@3Rh5d8#X'X*:AqUAHzmaxwbh<aXRnVcF}RT#Nw&cj#U(BWnug/vsRntdka)(a3+.Zb7aYYan1!bVa@Xa}[y^@b[{G=H{+hFu73Rj&Pv#5ReQcK%T\
#sig1v{Rj'Ku+D#'!t]~Grm~?rkKuMB!01d5#`'Vy.ta3Dtu~Hroc8#'{^45s85AwZbP&!#Rn!wghxWn#KvEA!)&2RlA2RlBx:h|#(T,=]j09Wobz>x]z/@awRoTd+#Y(az]hFhCrm4d,#Y+jTv|Q~EfMj]uNr|~\
FRfOdCa!Xa9_X#@<plJvf!%b`{(9;Rgwc;.!#2x7cw#T|UDb]|T5Ju={(!=@E{&Jv)&!Ab`{'awJvf!~*>>@=be{#KuY>!+&4Ezyi[ugv&RjIdea+T)#UXa&T-T&a!Rh9auRmW=]kLg5vuRn+g3u4Rn-Ow6ARn,h\
Hus5xNk?#UX(U~)/g8v0RkD~AwkkF?Ri.OuNBwkkA?Ri/d|a2`a*^UYa.!aBTZaTa'Xa;!(!2!-a#b2[yC>6Vyq3[xr2Wi?g1rusVh%s?DtF~<5rbJs;%!DtBfswKtCj[uvuSsEu3RgVx3o:u+wN'*Zt;@3rd~Gr\
h~?rfg8w)Lq)qE&-a%!>bI|`jWv0vV~EfCjTv|vV~Ef@j]uNpn~FRfBcK#T']gWNu7x,k7q4ai(0!hHv8<RhmkMu9vrsBuev/RhlCJvB!,g<v{wchh~@:Rhji[vrv{wchi~@:RhkdS&a5UY#Ta!RgPwwiI5BwciI\
~@:Rh`x'iJvj'!5]iJPu8Bwch]~@:Rhach)U#h3rp]gLh@t|Ax,hTq3ah!-(~@:Ro0Ou!5RhXj^v(pyw8unRhVd|)`,^UYas!a?/a2Z'a^Ta{Tb7Ta(a#!a,Wf&9sZ3DtAadamov=Bqt3[xig8vsRm~>waiL2b`{\
QJv*_Ouv2qgj<v]v2BqfdR'X*X#Y-@3qr~Gqv~?p6hHv-]glPup5Lq+q?_%*b_{qF{n9b^{rOu4ARhpKvCD!+&~Bqp:5Dbb}nwoiKl&unuTuBv]v+ueunaXRf0=Jvh!0nKufu8v1w&w7q%w&uHrz:Rgnj5w,uxDJ\
q/(!hNw'5ReCk0s2u3w/w'5ReFd>Za&!*UaA=<wkgsRnSJv^!%Refifw3vyRgOKu_B'!,<]gkiiu:w&Rh<=C@a^<B57@2F{[<B5@aW:=3away9A5aW=<B=C@a^<B57@2F{Ie-#`(^^^bCara.b8aza6!/bZ,!adT\
bnTbOb+aFaS!aAT9@Wf~2Wli3Dtl2@d,#Y&RfnRfmJwJZtN~GqyJva&!VyMg<v~Rm%iXuJu3Rm9Jv[_=]ih9wlkDRkCd1#`(@Wg>2Wls3cH#T(@<Rj*=>Ri|b~'#23s9h<~El.d'#Y&Dtxi^rzvdRl#d*#U%(o|B\
2s`hJwSaxRmDKv4B&!1:Rmdd5#`'Vx}to~Hq{x'f1v3(!BA5ba|bJv_&!Wfug1v]ReIdO+U/Y#&G}-8wze=Rh{g1v]ReHg/uQRf/by#)ibQwERl/cH#T(@<Rj+=>Ri{cNu+vlax-!(#a0qa9<Rii2;;bU{H;x<i=\
&X#Rk`<4wwi=C9H~8xAI(Y#<azRi@45wXI<B9;5bb~7dL(X#Xa(+!aL6Vy{g5QqOau:5au2@ay547EzbxOcU(UX-T#Ta#:Cbb|A?wjh/b_|SOw6ARgtihr}u7Rhy<d1#T)X1@@=I|~=ay<2@@=aybb}Sj3vLv;<d\
,#Y(56H}A978H}@dGpvs@uAu`vcw9*!aFa+ai%(b!aXa8.a?a[ozWey=sU2@G}Nch&U#Rf_WexKu+D#'!t:~Gr`~?r^j]uNr|~FRg*j^psurwJt|RmcKv)@&!)7Rkv~Br[@wxfO:Rl3co#U'6Rezj_q#vIuavjRl\
twzeyh@vr5JqD0!>aY?C9:9au@9Cb]}9cl#U*5;5<H||jbuus1ucv&Rfvg1v~d/pppzqFr^a--a~!aMat1(hFv;Wiz@@=Izoj5uuv-7Rix~Cw`fk2WlVcZ#X,k)u3vWs@u2]ktg;wEx'fBq(_2Wg/jTv|vV~EfoJ\
v]!15x'hzqG!(P~EfU~CRl_j6v(us5x4i-#T(2WmZ?C2F|d>Kq<aj1!*jTqIsBv=Wl`~Cw`fi2WlWj`v0u*~>RlR=c>Z,k#u3vWs@u2]kr<c1Z+jTqIsBv=Wla~Cw`fm2WlXdmb3!a{(arZa`bkTa%TbQTa-a9+c\
'!aM!/[yL=Bqug.w'RifhFvyDRj.g>vgwyk^9]k^Jv3_@WfbAARkhJw2_[x|JvB_wkoIRoKwkoJRoLd'(Y#<]gm=<9<H|yd'%_X#skDtb3awwqkgNulRkgdB#^',9:p'hJwSaxRmEBwVb8@4=H|qLu+w50&!)@3q\
s~?pU>Awwn;;Rn=c:Z'ARn<=<qwKvC@!/&~BqqJv6!&]eVb^z^xRge'/a%+^`#Sge}6<4Rn3=]n0Pw2>Rn8Jw0!&>Rn:>Rn6cY#a7+!a&=<wkaNw~h3z_c5Z{=wjh#=]nLKv^D!&)Vyz=bW|swYb<WetcG#T(2wx\
a@qVx@gD#Y&b^|V5JwG&!5bb|pg/w&RgD@x=kHs=uAvn!a%%/'+RmSRh694Ro`g-vaRmRhHv-]mlxCcS#`&ba~.5cD#Ta)P~=d,#Y(56H{>978H{Dd_#{2^Y%_+qbbb{6g3sERhsbU{?dfa.,`a(Xa<!aiX#(55R\
iG54RiHcI#T'WiU3RiVNvdwtfcRlKNvdd,#Y&RlHRlExQgf.1*^T'X#Sgf}6Wn4=]hfPrk>Rn7Jw0!&>Rn5>Rn9Lunw?&a2!,5<oq@@wqfdRlJj5Q~=d,#Y(~ARfcOuN]fdDKw;ay(}i!547E}j?cI#T(@5bV}iC\
bV}hdv(^^Tb?a40,b##Tbo!a*bR!a<b|a/!aKai!aU[yK=]o^g:v>ReGJwPZtK<7Rh+h<~El,Pv#5ReR@awwxjCg,ulRjDJv6&!]j!z?aQeeg>w=Sh<eeJw;!&axEzOg,Qosc!#*:wkeJ]eJ>x'h-u(!%Ro.w~h.\
zPdNZ(X,Ya![x{;9ReY;wkgxRiF:x?ap#Y&RmUg<s2Rkod]+UY0TZ'!a&A9sw<=bczLNvuw{gqzNhJwSaxRmCKuLay!#&s_Rf-55b^{uJvZa!!c%#(55Ri654wmiu5RiuawLu,vp!+}^%b_}Y9;wkgxba}o>A9:=\
b^}zKuh=a''!3awRk3c*'!#aHRk6c+Z&Rk5Rk4Jv)&!awRjSawd9*`#0?C2@EzMj8u<uJ5RmbjQrquJu3x,k>uq@_+=ayb^|W~ARkEOuN]k@7dhzV^X/X&a-#zRzSb`zXcJzTT#2WkVKvDBzW!%FzY9;5bbzWjQr\
quJu3Jw3%!b`zU=ayb^zQd:#X(T-a!6Vyywxh}=b]{Jg=u1RiAdGp~qHtzv!w(wA+a+a;<!aJaYai'anasb(=azRmV:Cbb{MLq2vb!%')RjuRjrRjtRjqx3jnqCw3!%')Rk(Rk+Rk&Rk)Lq2vb!%')Rj{RjxRjzR\
jwLq2vb!%')RjsRjpRjfRjex3jcqCw3!%')Rk'Rk*RjkRjl9<CbbzfOu4ARhxLq2vb!%')RjyRjvRjhRjgx=joq*uKvb!%')+-Rk.Rk%Rj~Rk-Rk#Rj}x=jdq*uKvb!%')+-Rk,Rk!Rj|RjmRjjRjidAq&qKs@uA\
v8Aa.'*-a@a&0!aM@a5[y73Dsy3Ds|3Dt):wxgI2sHJwJZt.~Gqxwsf0ikrzt}Rl0Jvy_[xj~HqzKv_A|D!&WfP8axRoVcf,U#k(v]v+ueunaXRf1Ju}'!g8u#Ri=jQw!sCunLprq>!,')~<5qeGzq9F{W=c##%s\
5au:5aU3CBE|;d4#X(D!a&6Vygx(b;#(=]ed?C2F{N<capoq2r[a&!aPa9,'Pw;5s:@@=I|,55w_h|@@=IzcP~=x'fCqB_2Wl2>aU@@=I|1OuNBc1Z+jTqIsBv=Wlc~Cw`fl2WlZ~AcTa%!Z+jTqIsBv=Wlb~Cw`\
fh2WlYk+uNqJsBv=WlSg,u3dca3#UXaMYa)TaB-=cM|7T#<bI}l5@B932:aV2G{BOuNBJq:|M!5Ezt=<B=C@a^<B57@2F{v>cB{/T#=ay<bI{3Jv6!a.6BKq0ah&+!5E}HP~Ef{978BaU@@=Iza<7d#.Y#978BaU\
@@=IzH~AJq0!(@@=IzG978BaU@@=IzFe,aU*Y&^^^bvJb,b:bFad!a,c2Ta>aL.bo6!a#CbTa'T#Re{2Wlh2@G{yg6t~Ro_NvdRfticuRQRllJv3&!x&c|zs@Jw3!%RflwpfkRlpKuL;%(!Re<@G|C2GzdhIvuBw\
gjAg-u0RjAKQB%!(GzZ@G|5NuuRl7d='T+Y#Vy[g<v~Rm!==G|>JvA!)@wma=]m1ifuaw&RmnLs@vT'!|/+[y,g:v>ReTJw1!#qX=x!eC{bLu+wT&)ZtZauq_~Graci&U#F|89:r_Lupvq!.)&2RlG8RfaC=x!eF\
{_h?rpWlmd&'!#X|&]k::xJey#`'T|+<E|&2@H|%dE#(^,g;u.RiEg6vjRiC9xCkA{O|zY#g=ucRmXKs0@!&*@G|m@awRknJuh!,3d(}gY}eJvj!%Rm):Jw3!%Rm+Rm-Ls0w(&!a(a#@b[|6cZ#X'7RkxWgAOu4A\
Rn'dH'U#Y*Vz-Wm'CARm}d]*#a%^a*T'aK!a<9bV{PC=p*Jw4!&SgxcbB5r]idw(wBRmF7xFkt#&`(Rm/Rm8E|!JuY_9:Rl5=wrgr2:bbxd@xXfB(a*#T+!.X0X1Ta/a'T&RlDRfL>RlyARl9b[z[>RfZ:RlL:Rf\
Rwlg/ARl;9;RlxKv,A/!%7s69<74=BA5ba{-8Bde#`a<XaKYa1,a'P~=wxfB2bZ}}?C972@@=I}r8@55B9;5bb}G978B2@@=aybb}3j3vLv;<Jw3&!>Rfk=ayb^}4~Ad1#`*@@=aybb{w2@>==<bbz]dx+UY#^Ua\
F!a9!bB'Ya1.!ajXa#%olRhD[y=3Dt#Ov5BrHKuMB%!(Rf^Wep~HrJwkiQjKr|~FRg)Ku+D#'!t5~GrF~?rDdV)UY,Z/_7RkuG{<~BrBg,rlsO:235B@bX}|d?a1!#`(6Vyn5@d##Y+jTv|vV~EfIj]uNpn~FRfH\
7Lq2vb1!a9-978BaU@@=Iz9978BbU}#~AJq0!(@@=Iz8978BaU@@=Iz7~AJQ|}!978BbU}!JvkaK!AdUa21-U#`a+(g/vsRn~Ou!5RPj:rmu9WhOjXuvvNr}:RhAj^v(pyw8unRn[kPr}p|u7vwv]RiSBd;pppzq\
@qHQa?(b.!a.a`@.|xa(hFv;Wiyj5uuv-7Riw~Cw`fg2WlU978BbU|wOuNBJqG!(P~EfD~CRlQcZ#X,k)u3vWs@u2]ksg;wEx'f@q1_2Wg.j]uNpn~FRfqJv]!15x'h{qG!(@@=IzK~CRl^j6v(us5x4i,#T(2Wm\
Y?C2F{1>Kq<aj1!*jTqIsBv=Wld~Cw`fj2Wl[j`v0u*~>RlT=c>Z,k#u3vWs@u2]kq<c1Z+jTqIsBv=Wle~Cw`fn2Wl]dn1#c(a(b^a2!b/bAT(bj!aDa7bu,a_a{c0!2T0g:v>ReD2@G{42@G{5~DpM~<5rc=Bx\
6i>{RT#RnI@zCx]y]z:2Jv[!zr5Awyk]9]k]dD(Y+X#6Vz.g=wKtgwhaCwgmTWj2Lu,w%_+/[y-B;b^xeg3u3Rj-2@bX{*KrJ<!+'@Wg(g?QRlC@Jv`!%b[zIwsfII}8JQ_@w|kW|=Jv(%!AqcOuNBJvEzh!bYzj\
Ls@wP#(0!oy@>RkdJwMZtc3Dtd@BcG#T'9bWxg2@2Fznd*#Y+;2x'c}w<zizixNgwa#Z'U+!/!a'!a+w~g~z6wcn{Rn}wcnzRn|5Rh%=]nJg5vuRmvNvdRlvcprJu}w*az*a#!%.a.'Bot9qT]kj@Wg'ay2Gzv@J\
v`!%b[zEwsfHI}1;ck#Ux`<Cbbx_Lu+w!a&0*!wko*wwo,So,}6Juqxf!E}PigQuyRm`d3(`#8>Rn%:A5B;bZ~%KvhCa!a2!x>k7#Uxb@b{#xaRk7Jw0!)>wwhlShl}6>wwhmShm}6CJvB!.x'hhvj{!!5Bwkhhb\
az}x'hivjz~!5Bwkhibaz|xEhTrNu,v-vpD!a%&/)a3a.,%Ro2t[CE{)@3re9b]{%wjo09:rgc:Z&Ro6=<riifuaw&RmoKrNA!%(Ro4>Ro89;Ri`dSaL'UYzxZb)7Rka3xRhT&!,!#^1U}vbaz{>>@=be}yC@:D5\
bazzKu+A&!}{?ba}y>>@=be}wxBh[t`u~vJvr!%a!a()a,a0a4RoC=]o;Ju(!%RoGRhdwjh`=]oAg>w#Ro?g5vuRo=NvdRl|Ku]C.!&;RoEJvB!%RoORoMBx'h[v+_?w~h`}~5?w~hd~!xKh]oiptu-utv.vp!#%\
&a30a@a'a+(a/aOp(o~p!RoDJu(!%RoHRhewjha=]oBNvdRl}g>w#Ro@g5vuRo>c[#X']o<CauRoRAd-#Y':RkpauRoQKu]C.!&;RoFJvB!%RoNRoPBx'h]v+_?w~ha}t5?w~he}ue!/UbhYacXaW^Tc&a;b:a-c\
/#b&aja1(!cL+!bKbt!bmcRc9aIc?8[yW3Dtt94Rg`Jv}!&SiRMzBhEebShEMNuPRe>x7gL#TzuwjirRipc<Z&>on;>z=h-MSh.Mwqczx'a7vj&!>Re4@=ResJt__NuPRi*NuPRi)j]uNr|~FRfzKrJ>_+@Wfy@W\
f]2WocKrJ<!+'@Wg%g/QRl@@Jv`!&awRl<wsfFIzgLu(w*!.*&ShBMwvhIRhI9;RhNx1hK'!#Sn]Mx1hK~0!#:2<H~7cNu+w7D*'1ZtW>Rn1~?rOc:Z&Rn2=<rQ<7wjh&=BSnLMc]#X(6Vz)w[b=a!U#9wzgMc3#\
&(RgMRitRis<x,gKt`ax!&+SioM=BSilMc3#&(RgKRinRimKurB,!&SiQMzBhDebShDM6BJQ!(P~Efx978B2@@=I}WLrJw!!,a*&@G}O@9wkibRid@@x'fKwC!&SlDMSfLMjUv~Q~EfKKv3@a+!(hFv-]mpx/hYZ\
(C5RiWz<o/MwkhY?So/M@x,gbvfB*&!SgEM:SoeeehFu3:Rgbda(,^TZa)X/7Sg[eb:2RgI~BrMC@wgkc:wwkcRerx3h(uUvK!&*,SnOM4Sh*MArRg;wHRh(x=h;rJvPwI!a4',a'0@Wg&=BSh/Mg>w=Rh=g3w*w\
wgGRgGcW(X#;Sg}M2Gzk@Jv`!&awRl=wsfGIz`dKZ*T'Y-:RhR7RhQg5u-p`j6v(us5d,#Y+~Awkia?RicOuNBwkibba}Ld6p~tyu_vbAa'a+!a/'a3aEa8a!>Sh,ebJv{!&Sh@ebSaReb9;SgwebNuPRi(NvdRl\
)NuPRi'hHu^<Rm^Jvv_@Wl(g;u1Si/ebKu'B&!*Sh?eb@Wl'z@aPeb95Si.ebcpputyvjB)!,&a+0a%ShAMWeK@G}C@WfJ9;RhMwvhH9w{ia}ix,hJvRA1(!zAn[MRhHx1hJ~*!#hFv(BSn[MBJQ!(@@=I~'978B\
2@@=I}2db.Ua<'X}+T#a0XaG2G}E;wkg|wuh!Rh!x,hZu,@)!&So0MVy)C5RiXACJvB!&5RiY5RiZg8w)cG}*T#2@bU}=KsA>(!a.3wkhZba~(x,h^u(A!&(SoCMRhb5Bz=h[eb?w~hb~6x,h_u(A!&(SoDMRhc5\
Bz=h]eb?w~hc~6e)aA1T#T,^^^c-bMb&blcPaP(a/!0!bA=b5c@a(!bfbrc#2afwmhARnjwchORnp2Wlf3DtsNvdRl-2@wpa<]m0bx(#:awRk2@Jw3!%RfhwpfgRlnKQB%!(G{V@G|'NuuRl6d='T+Y#VyUg<v~R\
l~==G|<Jv+'!aYShC}6@B<5?ba~8@Jw3'!g2QRljhLrpWlOd+#Y'g.w'rIg>w*wgj@g-u0Rj@Lu+wT&)ZtUauq]~GrGci&U#F|39:rELrNvj!.%*RhCwunfw~nf~:9;Ri]>wtnhg;wHRnhx3hDs@v~!/+'@Wfr@9\
RkSNu&Rlo=@<5GzoKs0@_+@Wl+@awRkmJuh!-3d(}pY#qWJvj!%Rm(:Jw3!%Rm,Rm*de&!1U-U#`)Re;@G|.@9Ri82@wjfvRlq=@<5GzpLvOvr!).&2RlF8Rf`C=x!eE{.Jw3_g2QRlkhLrpWlPde(!#U{s,UXa*\
Ta'[y'g:v>ReS;x0PZ&RnlRnn~HrKJw1}f!=x!eB|2w]aP(#Xa&a*Ta.Ua2a7=]iOd'#Y&Ro&WnWg;u.RiDg6vjRiBNvdRlzhNvj]nYJuW_2Wm3x)kFze{9d])!a.!,Y01!#&aC!a3RndC=ox~BrC@2b^{pg,rls\
e7x'ksuq!%Rm.E{xidw(wBRmGx9o+)X#wwo-So-}69:Rl4@xSf@a#XZ'X)X,Ta(/ARl8b[xc>RfY:RlI:RfQwlg.ARl:9;Rlwdn'#^XafaQa1X1TaHTa)@b[{zcZ#X'7RkwWg@Ou4ARn&x)kG#{,g7u/RkGdH'U#\
Y*Vz'Wm&CARm|bx#(A]gUbUzJj9Q~=d,#Y(56H}l978H{U7d,0#U*2>ABb_xZ978BbU{e~AJQ{g!978BbU{hxMh?ad{oUYZ.x1h?{l!#:2<H{mx3n[t{vl!,&a%3Ro(z=iS}6ARnr=Bwsn^wvn`Rnbd`*T}B0!#^\
X'BG{c9b]{a>>@=be}F?JvS!&BG{d7BG}(Bde#`a1X,Ya@!a'P~=wxf@2bZ}I56B2@@=aybb}08@55B9;5bb}<j3vLv;<Jw3&!>Rfg=ayb^}&OuNBKuLA!)a!P~=x#fD{f2@>==<bbzl?C972@@=Ix^d6rSu,v7w\
*C(0a)a6#B+a%!sQ[y?3Dt%3[xn~<5rLOu!5p@Ku+D#'!t7~GrP~?rNKvlaya7'!h+v-5qMg=t|cd,U#5AAaa5Abb{S@52B5@a[@52B5Gx[iXueu;d<#`a(!/549C;ag>23ExY5@Dah89b^~689Jv)!~2b[~1Lv'\
w(%*!a#bX|aPrmawRe]keu7uhv-q6rxu,q`xTo]/a5aU!bNaDXbi!b-!ao!b<bwA!#5@B932:aV2G|:d-)Y#hJrL>RhG<7@C5<H|_=Cau:5aj5@B932:bJ|ng>vIbs)#?C2F|9jPv0w.vISh-MKvUaz(.!9ABbb|\
[5;5<H|Eg>unwfh;9:4E|YjQsBt|vjx'hYq3!(?C2F|J:2<BaY?C2F|GOu!5x,g|p{ah!-(?C2F|c9:4E|OjXuvvNr}:Rh&i[w*t|cd+U#jJvsu)vsSn~Mkfrmu9p}u7vwv]So!McW#Xa!ax5@A5aY:5;5<H|>kJ\
v~vYrquJu3x4ib#T)2@SmZM?C2F|Bj:rmu9@xPhI(a*a#U#`a3-5Abb|L~@:RhK9:4E|0@52B5G|#C::aY?C2F|-:2<BaY?C2F|.5Jvk!a)javYrquJu3x4ia#T)2@SmYM?C2F|HAxPhH(!a#U#`a*-5Abb|4~@:\
RhJ9:4E|R@52B5G|F:2<BaY?C2F|Sc^#Xa2j=Qq5CJvB!-g<v{z;hhM?C2F|Zi[vrv{z;hiM?C2F|XKsA>!a)-g<v{z;h[eb?C2F|]i[vrv{z;h]eb?C2F|^iZu.vix,hZq3ah!.(?C2F|QOu!5ShXM:2<BaY?C2\
F|P",13494,2713,49,25,61);var xmlDecodeTree=new Uint16Array([512,26465,29036,7,0,2,4,116,24638,116,24636,8693,29807,24610,621,1,0,0,3,112,24614,111,115,24615]);var BinTrieFlags;(function(BinTrieFlags2){BinTrieFlags2[BinTrieFlags2.VALUE_LENGTH=49152]="VALUE_LENGTH",BinTrieFlags2[BinTrieFlags2.FLAG13=8192]="FLAG13",BinTrieFlags2[BinTrieFlags2.
BRANCH_LENGTH=8064]="BRANCH_LENGTH",BinTrieFlags2[BinTrieFlags2.JUMP_TABLE=127]="JUMP_TABLE",BinTrieFlags2[BinTrieFlags2.VALUE_MASK=8191]="VALUE_MASK"})(BinTrieFlags||
(BinTrieFlags={}));var CharCodes;(function(CharCodes3){CharCodes3[CharCodes3.AMP=38]="AMP",CharCodes3[CharCodes3.NUM=35]="NUM",CharCodes3[CharCodes3.SEMI=59]="SEMI",CharCodes3[CharCodes3.
EQUALS=61]="EQUALS",CharCodes3[CharCodes3.ZERO=48]="ZERO",CharCodes3[CharCodes3.NINE=57]="NINE",CharCodes3[CharCodes3.LOWER_A=97]="LOWER_A",CharCodes3[CharCodes3.
LOWER_X=120]="LOWER_X"})(CharCodes||(CharCodes={}));var TO_LOWER_BIT=32;function isNumber(code){return code-CharCodes.ZERO>>>0<=9}function isHexadecimalCharacter(code){return(code|TO_LOWER_BIT)-CharCodes.LOWER_A>>>0<=5}function isAlpha(code){
return(code|TO_LOWER_BIT)-CharCodes.LOWER_A>>>0<=25}function isEntityInAttributeInvalidEnd(code){return code===CharCodes.EQUALS||isAlpha(code)||isNumber(code)}var EntityDecoderState;
(function(EntityDecoderState2){EntityDecoderState2[EntityDecoderState2.EntityStart=0]="EntityStart",EntityDecoderState2[EntityDecoderState2.NumericStart=1]="Num\
ericStart",EntityDecoderState2[EntityDecoderState2.NumericDecimal=2]="NumericDecimal",EntityDecoderState2[EntityDecoderState2.NumericHex=3]="NumericHex",EntityDecoderState2[EntityDecoderState2.
NamedEntity=4]="NamedEntity"})(EntityDecoderState||(EntityDecoderState={}));var DecodingMode;(function(DecodingMode3){DecodingMode3[DecodingMode3.Legacy=0]="Leg\
acy",DecodingMode3[DecodingMode3.Strict=1]="Strict",DecodingMode3[DecodingMode3.Attribute=2]="Attribute"})(DecodingMode||(DecodingMode={}));var EntityDecoder=class{decodeTree;emitCodePoint;errors;state=EntityDecoderState.
EntityStart;consumed=1;result=0;treeIndex=0;excess=1;decodeMode=DecodingMode.Strict;runConsumed=0;constructor(decodeTree,emitCodePoint,errors){this.decodeTree=decodeTree,
this.emitCodePoint=emitCodePoint,this.errors=errors}startEntity(decodeMode){this.decodeMode=decodeMode,this.state=EntityDecoderState.EntityStart,this.result=0,this.
treeIndex=0,this.excess=1,this.consumed=1,this.runConsumed=0}write(input,offset){switch(this.state){case EntityDecoderState.EntityStart:return input.charCodeAt(
offset)===CharCodes.NUM?(this.state=EntityDecoderState.NumericStart,this.consumed+=1,this.stateNumericStart(input,offset+1)):(this.state=EntityDecoderState.NamedEntity,
this.stateNamedEntity(input,offset));case EntityDecoderState.NumericStart:return this.stateNumericStart(input,offset);case EntityDecoderState.NumericDecimal:return this.
stateNumericDecimal(input,offset);case EntityDecoderState.NumericHex:return this.stateNumericHex(input,offset);default:return this.stateNamedEntity(input,offset)}}stateNumericStart(input,offset){
return offset>=input.length?-1:(input.charCodeAt(offset)|TO_LOWER_BIT)===CharCodes.LOWER_X?(this.state=EntityDecoderState.NumericHex,this.consumed+=1,this.stateNumericHex(
input,offset+1)):(this.state=EntityDecoderState.NumericDecimal,this.stateNumericDecimal(input,offset))}stateNumericHex(input,offset){let inputLength=input.length,
{result}=this,{consumed}=this;for(;offset<inputLength;){let char=input.charCodeAt(offset);if(isNumber(char)||isHexadecimalCharacter(char)){let digit=char<=CharCodes.
NINE?char-CharCodes.ZERO:(char|TO_LOWER_BIT)-CharCodes.LOWER_A+10;result=result*16+digit,consumed+=1,offset+=1}else return this.result=result,this.consumed=consumed,
this.emitNumericEntity(char,3)}return this.result=result,this.consumed=consumed,-1}stateNumericDecimal(input,offset){let inputLength=input.length,{result}=this,
{consumed}=this;for(;offset<inputLength;){let digit=input.charCodeAt(offset)-CharCodes.ZERO;if(digit>>>0>9)return this.result=result,this.consumed=consumed,this.
emitNumericEntity(digit+CharCodes.ZERO,2);result=result*10+digit,consumed+=1,offset+=1}return this.result=result,this.consumed=consumed,-1}emitNumericEntity(lastCp,expectedLength){
if(this.consumed<=expectedLength)return this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed),0;if(lastCp===CharCodes.SEMI)this.consumed+=1;else if(this.
decodeMode===DecodingMode.Strict)return 0;return this.emitCodePoint((this.decodeTree===xmlDecodeTree?replaceCodePointXML:replaceCodePoint)(this.result),this.consumed),
this.errors&&(lastCp!==CharCodes.SEMI&&this.errors.missingSemicolonAfterCharacterReference(),this.errors.validateNumericCharacterReference(this.result)),this.consumed}flushAndEmitLegacyOrReject(consumed,excess,char,valueLength){
return this.consumed=consumed,this.excess=excess,this.result===0||this.decodeMode===DecodingMode.Attribute&&(valueLength===0||excess>1||isEntityInAttributeInvalidEnd(
char))?0:this.emitNotTerminatedNamedEntity()}stateNamedEntity(input,offset){let{decodeTree}=this,inputLength=input.length,isStrict=this.decodeMode===DecodingMode.
Strict,{treeIndex}=this,{excess}=this,{consumed}=this,current=decodeTree[treeIndex];for(;offset<inputLength;){for(;(current&(BinTrieFlags.VALUE_LENGTH|BinTrieFlags.
FLAG13))===0&&(current&BinTrieFlags.JUMP_TABLE)!==0;){let char2=input.charCodeAt(offset),jumpOffset=current&BinTrieFlags.JUMP_TABLE,branchCount=(current&BinTrieFlags.
BRANCH_LENGTH)>>7;if(branchCount===0){if(char2!==jumpOffset)return this.flushAndEmitLegacyOrReject(consumed,excess,char2,0);treeIndex+=1}else{let slot=char2-jumpOffset;
if(slot>>>0>=branchCount)return this.flushAndEmitLegacyOrReject(consumed,excess,char2,0);let stored=decodeTree[treeIndex+1+slot];if(stored===0)return this.flushAndEmitLegacyOrReject(
consumed,excess,char2,0);treeIndex=treeIndex+branchCount+stored&65535}if(current=decodeTree[treeIndex],offset+=1,excess+=1,offset>=inputLength)break}if(offset>=
inputLength)break;if((current&(BinTrieFlags.VALUE_LENGTH|BinTrieFlags.FLAG13))===BinTrieFlags.FLAG13){let runLength=(current&BinTrieFlags.BRANCH_LENGTH)>>7,{runConsumed}=this;
if(runConsumed===0){let char2=input.charCodeAt(offset);if(char2!==(current&BinTrieFlags.JUMP_TABLE))return this.flushAndEmitLegacyOrReject(consumed,excess,char2,
0);offset+=1,excess+=1,runConsumed=1}for(;runConsumed<runLength;){if(offset>=inputLength)return this.treeIndex=treeIndex,this.excess=excess,this.consumed=consumed,
this.runConsumed=runConsumed,-1;let charIndexInPacked=runConsumed-1,expectedChar=decodeTree[treeIndex+1+(charIndexInPacked>>1)]>>((charIndexInPacked&1)<<3)&255,
char2=input.charCodeAt(offset);if(char2!==expectedChar)return this.runConsumed=0,this.flushAndEmitLegacyOrReject(consumed,excess,char2,0);offset+=1,excess+=1,runConsumed+=
1}this.runConsumed=0,treeIndex+=1+(runLength>>1),current=decodeTree[treeIndex];continue}let valueLength=current>>>14,char=input.charCodeAt(offset);if(valueLength!==
0){if(!isStrict&&(current&BinTrieFlags.FLAG13)===0&&(this.result=treeIndex,consumed+=excess-1,excess=1),char===CharCodes.SEMI)return this.emitNamedEntityData(treeIndex,
valueLength,consumed+excess);if(valueLength===1)return this.flushAndEmitLegacyOrReject(consumed,excess,char,valueLength)}let next=determineBranch(decodeTree,current,
treeIndex+(valueLength||1),char);if(next<0)return this.flushAndEmitLegacyOrReject(consumed,excess,char,valueLength);treeIndex=next,current=decodeTree[treeIndex],
offset+=1,excess+=1}return!isStrict&&current>>>14&&(current&BinTrieFlags.FLAG13)===0&&(this.result=treeIndex,consumed+=excess-1,excess=1),this.treeIndex=treeIndex,
this.excess=excess,this.consumed=consumed,-1}emitNotTerminatedNamedEntity(){let{result,decodeTree}=this,valueLength=decodeTree[result]>>>14;return this.emitNamedEntityData(
result,valueLength,this.consumed),this.errors?.missingSemicolonAfterCharacterReference(),this.consumed}emitNamedEntityData(result,valueLength,consumed){let{decodeTree}=this;
return this.emitCodePoint(valueLength===1?decodeTree[result]&BinTrieFlags.VALUE_MASK:decodeTree[result+1],consumed),valueLength===3&&this.emitCodePoint(decodeTree[result+
2],consumed),consumed}end(){switch(this.state){case EntityDecoderState.NamedEntity:return this.result!==0&&(this.decodeMode!==DecodingMode.Attribute||this.result===
this.treeIndex)?this.emitNotTerminatedNamedEntity():0;case EntityDecoderState.NumericDecimal:return this.emitNumericEntity(0,2);case EntityDecoderState.NumericHex:
return this.emitNumericEntity(0,3);case EntityDecoderState.NumericStart:return this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed),0;default:
return 0}}};function determineBranch(decodeTree,current,nodeIndex,char){let branchCount=(current&BinTrieFlags.BRANCH_LENGTH)>>7,jumpOffset=current&BinTrieFlags.
JUMP_TABLE;if(jumpOffset){if(branchCount===0)return char===jumpOffset?nodeIndex:-1;let slot=char-jumpOffset;if(slot>>>0>=branchCount)return-1;let stored=decodeTree[nodeIndex+
slot];return stored===0?-1:nodeIndex+branchCount+stored-1&65535}if(branchCount===0)return-1;let packedKeySlots=branchCount+1>>1,branchEnd=nodeIndex+packedKeySlots+
branchCount;for(let index=0;index<branchCount;index++){let key=decodeTree[nodeIndex+(index>>1)]>>((index&1)<<3)&255;if(key===char){let pointerIndex=nodeIndex+packedKeySlots+
index;return branchEnd+decodeTree[pointerIndex]&65535}if(key>char)return-1}return-1}var CharCodes2;(function(CharCodes3){CharCodes3[CharCodes3.Tab=9]="Tab",CharCodes3[CharCodes3.NewLine=10]="NewLine",CharCodes3[CharCodes3.FormFeed=12]="FormFeed",
CharCodes3[CharCodes3.CarriageReturn=13]="CarriageReturn",CharCodes3[CharCodes3.Space=32]="Space",CharCodes3[CharCodes3.ExclamationMark=33]="ExclamationMark",CharCodes3[CharCodes3.
Number=35]="Number",CharCodes3[CharCodes3.Amp=38]="Amp",CharCodes3[CharCodes3.SingleQuote=39]="SingleQuote",CharCodes3[CharCodes3.DoubleQuote=34]="DoubleQuote",
CharCodes3[CharCodes3.Dash=45]="Dash",CharCodes3[CharCodes3.Slash=47]="Slash",CharCodes3[CharCodes3.Zero=48]="Zero",CharCodes3[CharCodes3.Nine=57]="Nine",CharCodes3[CharCodes3.
Semi=59]="Semi",CharCodes3[CharCodes3.Lt=60]="Lt",CharCodes3[CharCodes3.Eq=61]="Eq",CharCodes3[CharCodes3.Gt=62]="Gt",CharCodes3[CharCodes3.Questionmark=63]="Qu\
estionmark",CharCodes3[CharCodes3.UpperA=65]="UpperA",CharCodes3[CharCodes3.LowerA=97]="LowerA",CharCodes3[CharCodes3.UpperF=70]="UpperF",CharCodes3[CharCodes3.
LowerF=102]="LowerF",CharCodes3[CharCodes3.UpperZ=90]="UpperZ",CharCodes3[CharCodes3.LowerZ=122]="LowerZ",CharCodes3[CharCodes3.LowerX=120]="LowerX",CharCodes3[CharCodes3.
OpeningSquareBracket=91]="OpeningSquareBracket"})(CharCodes2||(CharCodes2={}));var State;(function(State2){State2[State2.Text=1]="Text",State2[State2.BeforeTagName=
2]="BeforeTagName",State2[State2.InTagName=3]="InTagName",State2[State2.InSelfClosingTag=4]="InSelfClosingTag",State2[State2.BeforeClosingTagName=5]="BeforeClos\
ingTagName",State2[State2.InClosingTagName=6]="InClosingTagName",State2[State2.AfterClosingTagName=7]="AfterClosingTagName",State2[State2.BeforeAttributeName=8]=
"BeforeAttributeName",State2[State2.InAttributeName=9]="InAttributeName",State2[State2.AfterAttributeName=10]="AfterAttributeName",State2[State2.BeforeAttributeValue=
11]="BeforeAttributeValue",State2[State2.InAttributeValueDq=12]="InAttributeValueDq",State2[State2.InAttributeValueSq=13]="InAttributeValueSq",State2[State2.InAttributeValueNq=
14]="InAttributeValueNq",State2[State2.BeforeDeclaration=15]="BeforeDeclaration",State2[State2.InDeclaration=16]="InDeclaration",State2[State2.InProcessingInstruction=
17]="InProcessingInstruction",State2[State2.BeforeComment=18]="BeforeComment",State2[State2.CDATASequence=19]="CDATASequence",State2[State2.DeclarationSequence=
20]="DeclarationSequence",State2[State2.InSpecialComment=21]="InSpecialComment",State2[State2.InCommentLike=22]="InCommentLike",State2[State2.SpecialStartSequence=
23]="SpecialStartSequence",State2[State2.InSpecialTag=24]="InSpecialTag",State2[State2.InPlainText=25]="InPlainText",State2[State2.InEntity=26]="InEntity"})(State||
(State={}));function isWhitespace(c){return c===CharCodes2.Space||c===CharCodes2.NewLine||c===CharCodes2.Tab||c===CharCodes2.FormFeed||c===CharCodes2.CarriageReturn}
function isEndOfTagSection(c){return c===CharCodes2.Slash||c===CharCodes2.Gt||isWhitespace(c)}function isASCIIAlpha(c){return c>=CharCodes2.LowerA&&c<=CharCodes2.
LowerZ||c>=CharCodes2.UpperA&&c<=CharCodes2.UpperZ}var QuoteType;(function(QuoteType2){QuoteType2[QuoteType2.NoValue=0]="NoValue",QuoteType2[QuoteType2.Unquoted=
1]="Unquoted",QuoteType2[QuoteType2.Single=2]="Single",QuoteType2[QuoteType2.Double=3]="Double"})(QuoteType||(QuoteType={}));var Sequences={Empty:new Uint8Array(
0),Cdata:new Uint8Array([67,68,65,84,65,91]),CdataEnd:new Uint8Array([93,93,62]),CommentEnd:new Uint8Array([45,45,33,62]),Doctype:new Uint8Array([100,111,99,116,
121,112,101]),IframeEnd:new Uint8Array([60,47,105,102,114,97,109,101]),NoembedEnd:new Uint8Array([60,47,110,111,101,109,98,101,100]),NoframesEnd:new Uint8Array(
[60,47,110,111,102,114,97,109,101,115]),Plaintext:new Uint8Array([60,47,112,108,97,105,110,116,101,120,116]),ScriptEnd:new Uint8Array([60,47,115,99,114,105,112,
116]),StyleEnd:new Uint8Array([60,47,115,116,121,108,101]),TitleEnd:new Uint8Array([60,47,116,105,116,108,101]),TextareaEnd:new Uint8Array([60,47,116,101,120,116,
97,114,101,97]),XmpEnd:new Uint8Array([60,47,120,109,112])},specialStartSequences=new Map([[Sequences.IframeEnd[2],Sequences.IframeEnd],[Sequences.NoembedEnd[2],
Sequences.NoembedEnd],[Sequences.Plaintext[2],Sequences.Plaintext],[Sequences.ScriptEnd[2],Sequences.ScriptEnd],[Sequences.TitleEnd[2],Sequences.TitleEnd],[Sequences.
XmpEnd[2],Sequences.XmpEnd]]),Tokenizer=class{cbs;state=State.Text;buffer="";sectionStart=0;index=0;entityStart=0;baseState=State.Text;isSpecial=!1;running=!0;offset=0;xmlMode;decodeEntities;recognizeSelfClosing;entityDecoder;constructor({
xmlMode=!1,decodeEntities=!0,recognizeSelfClosing=xmlMode},cbs){this.cbs=cbs,this.xmlMode=xmlMode,this.decodeEntities=decodeEntities,this.recognizeSelfClosing=recognizeSelfClosing,
this.entityDecoder=new EntityDecoder(xmlMode?xmlDecodeTree:htmlDecodeTree,(cp,consumed)=>this.emitCodePoint(cp,consumed))}reset(){this.state=State.Text,this.buffer=
"",this.sectionStart=0,this.index=0,this.baseState=State.Text,this.isSpecial=!1,this.currentSequence=Sequences.Empty,this.sequenceIndex=0,this.running=!0,this.offset=
0}write(chunk){this.offset+=this.buffer.length,this.buffer=chunk,this.parse()}end(){this.running&&this.finish()}pause(){this.running=!1}resume(){this.running=!0,
this.index<this.buffer.length+this.offset&&this.parse()}stateText(c){c===CharCodes2.Lt||!this.decodeEntities&&this.fastForwardTo(CharCodes2.Lt)?(this.index>this.
sectionStart&&this.cbs.ontext(this.sectionStart,this.index),this.state=State.BeforeTagName,this.sectionStart=this.index):this.decodeEntities&&c===CharCodes2.Amp&&
this.startEntity()}currentSequence=Sequences.Empty;sequenceIndex=0;enterTagBody(){this.currentSequence===Sequences.Plaintext?(this.currentSequence=Sequences.Empty,
this.state=State.InPlainText):this.isSpecial?(this.state=State.InSpecialTag,this.sequenceIndex=0):this.state=State.Text}stateSpecialStartSequence(c){let lower=c|
32;if(this.sequenceIndex<this.currentSequence.length){if(lower===this.currentSequence[this.sequenceIndex]){this.sequenceIndex++;return}if(this.sequenceIndex===3){
if(this.currentSequence===Sequences.ScriptEnd&&lower===Sequences.StyleEnd[3]){this.currentSequence=Sequences.StyleEnd,this.sequenceIndex=4;return}if(this.currentSequence===
Sequences.TitleEnd&&lower===Sequences.TextareaEnd[3]){this.currentSequence=Sequences.TextareaEnd,this.sequenceIndex=4;return}}else if(this.sequenceIndex===4&&this.
currentSequence===Sequences.NoembedEnd&&lower===Sequences.NoframesEnd[4]){this.currentSequence=Sequences.NoframesEnd,this.sequenceIndex=5;return}}else if(isEndOfTagSection(
c)){this.sequenceIndex=0,this.state=State.InTagName,this.stateInTagName(c);return}this.isSpecial=!1,this.currentSequence=Sequences.Empty,this.sequenceIndex=0,this.
state=State.InTagName,this.stateInTagName(c)}stateCDATASequence(c){c===Sequences.Cdata[this.sequenceIndex]?++this.sequenceIndex===Sequences.Cdata.length&&(this.
state=State.InCommentLike,this.currentSequence=Sequences.CdataEnd,this.sequenceIndex=0,this.sectionStart=this.index+1):(this.sequenceIndex=0,this.xmlMode?(this.
state=State.InDeclaration,this.stateInDeclaration(c)):(this.state=State.InSpecialComment,this.stateInSpecialComment(c)))}fastForwardTo(c){for(;++this.index<this.
buffer.length+this.offset;)if(this.buffer.charCodeAt(this.index-this.offset)===c)return!0;return this.index=this.buffer.length+this.offset-1,!1}emitComment(offset){
this.cbs.oncomment(this.sectionStart,this.index,offset),this.sequenceIndex=0,this.sectionStart=this.index+1,this.state=State.Text}stateInCommentLike(c){!this.xmlMode&&
this.currentSequence===Sequences.CommentEnd&&this.sequenceIndex<=1&&this.index===this.sectionStart+this.sequenceIndex&&c===CharCodes2.Gt?this.emitComment(this.sequenceIndex):
this.currentSequence===Sequences.CommentEnd&&this.sequenceIndex===2&&c===CharCodes2.Gt?this.emitComment(2):this.currentSequence===Sequences.CommentEnd&&this.sequenceIndex===
this.currentSequence.length-1&&c!==CharCodes2.Gt?this.sequenceIndex=+(c===CharCodes2.Dash):c===this.currentSequence[this.sequenceIndex]?++this.sequenceIndex===this.
currentSequence.length&&(this.currentSequence===Sequences.CdataEnd?this.cbs.oncdata(this.sectionStart,this.index,2):this.cbs.oncomment(this.sectionStart,this.index,
3),this.sequenceIndex=0,this.sectionStart=this.index+1,this.state=State.Text):this.sequenceIndex===0?this.fastForwardTo(this.currentSequence[0])&&(this.sequenceIndex=
1):c!==this.currentSequence[this.sequenceIndex-1]&&(this.sequenceIndex=0)}isTagStartChar(c){return this.xmlMode?!isEndOfTagSection(c):isASCIIAlpha(c)}stateInSpecialTag(c){
if(this.sequenceIndex===this.currentSequence.length){if(isEndOfTagSection(c)){let endOfText=this.index-this.currentSequence.length;if(this.sectionStart<endOfText){
let actualIndex=this.index;this.index=endOfText,this.cbs.ontext(this.sectionStart,endOfText),this.index=actualIndex}this.isSpecial=!1,this.sectionStart=endOfText+
2,this.stateInClosingTagName(c);return}this.sequenceIndex=0}(c|32)===this.currentSequence[this.sequenceIndex]?this.sequenceIndex+=1:this.sequenceIndex===0?this.
currentSequence===Sequences.TitleEnd||this.currentSequence===Sequences.TextareaEnd?this.decodeEntities&&c===CharCodes2.Amp&&this.startEntity():this.fastForwardTo(
CharCodes2.Lt)&&(this.sequenceIndex=1):this.sequenceIndex=+(c===CharCodes2.Lt)}stateBeforeTagName(c){if(c===CharCodes2.ExclamationMark)this.state=State.BeforeDeclaration,
this.sectionStart=this.index+1;else if(c===CharCodes2.Questionmark)this.xmlMode?(this.state=State.InProcessingInstruction,this.sequenceIndex=0,this.sectionStart=
this.index+1):(this.state=State.InSpecialComment,this.sectionStart=this.index);else if(this.isTagStartChar(c)){this.sectionStart=this.index;let special=this.xmlMode||
this.cbs.isInForeignContext?.()?void 0:specialStartSequences.get(c|32);special===void 0?this.state=State.InTagName:(this.isSpecial=!0,this.currentSequence=special,
this.sequenceIndex=3,this.state=State.SpecialStartSequence)}else c===CharCodes2.Slash?this.state=State.BeforeClosingTagName:(this.state=State.Text,this.stateText(
c))}stateInTagName(c){isEndOfTagSection(c)&&(this.cbs.onopentagname(this.sectionStart,this.index),this.sectionStart=-1,this.state=State.BeforeAttributeName,this.
stateBeforeAttributeName(c))}stateBeforeClosingTagName(c){isWhitespace(c)?this.xmlMode||(this.state=State.InSpecialComment,this.sectionStart=this.index):c===CharCodes2.
Gt?(this.state=State.Text,this.xmlMode||(this.sectionStart=this.index+1)):(this.state=this.isTagStartChar(c)?State.InClosingTagName:State.InSpecialComment,this.
sectionStart=this.index)}stateInClosingTagName(c){isEndOfTagSection(c)&&(this.cbs.onclosetag(this.sectionStart,this.index),this.sectionStart=-1,this.state=State.
AfterClosingTagName,this.stateAfterClosingTagName(c))}stateAfterClosingTagName(c){(c===CharCodes2.Gt||this.fastForwardTo(CharCodes2.Gt))&&(this.state=State.Text,
this.sectionStart=this.index+1)}stateBeforeAttributeName(c){c===CharCodes2.Gt?(this.cbs.onopentagend(this.index),this.enterTagBody(),this.sectionStart=this.index+
1):c===CharCodes2.Slash?this.state=State.InSelfClosingTag:isWhitespace(c)||(this.state=State.InAttributeName,this.sectionStart=this.index)}stateInSelfClosingTag(c){
if(c===CharCodes2.Gt){if(this.cbs.onselfclosingtag(this.index),this.sectionStart=this.index+1,!this.recognizeSelfClosing){this.enterTagBody();return}this.state=
State.Text,this.isSpecial=!1,this.currentSequence=Sequences.Empty}else isWhitespace(c)||(this.state=State.BeforeAttributeName,this.stateBeforeAttributeName(c))}stateInAttributeName(c){
(c===CharCodes2.Eq||isEndOfTagSection(c))&&(this.cbs.onattribname(this.sectionStart,this.index),this.sectionStart=this.index,this.state=State.AfterAttributeName,
this.stateAfterAttributeName(c))}stateAfterAttributeName(c){c===CharCodes2.Eq?this.state=State.BeforeAttributeValue:c===CharCodes2.Slash||c===CharCodes2.Gt?(this.
cbs.onattribend(QuoteType.NoValue,this.sectionStart),this.sectionStart=-1,this.state=State.BeforeAttributeName,this.stateBeforeAttributeName(c)):isWhitespace(c)||
(this.cbs.onattribend(QuoteType.NoValue,this.sectionStart),this.state=State.InAttributeName,this.sectionStart=this.index)}stateBeforeAttributeValue(c){c===CharCodes2.
DoubleQuote?(this.state=State.InAttributeValueDq,this.sectionStart=this.index+1):c===CharCodes2.SingleQuote?(this.state=State.InAttributeValueSq,this.sectionStart=
this.index+1):isWhitespace(c)||(this.sectionStart=this.index,this.state=State.InAttributeValueNq,this.stateInAttributeValueNoQuotes(c))}handleInAttributeValue(c,quote){
c===quote||!this.decodeEntities&&this.fastForwardTo(quote)?(this.cbs.onattribdata(this.sectionStart,this.index),this.sectionStart=-1,this.cbs.onattribend(quote===
CharCodes2.DoubleQuote?QuoteType.Double:QuoteType.Single,this.index+1),this.state=State.BeforeAttributeName):this.decodeEntities&&c===CharCodes2.Amp&&this.startEntity()}stateInAttributeValueDoubleQuotes(c){
this.handleInAttributeValue(c,CharCodes2.DoubleQuote)}stateInAttributeValueSingleQuotes(c){this.handleInAttributeValue(c,CharCodes2.SingleQuote)}stateInAttributeValueNoQuotes(c){
isWhitespace(c)||c===CharCodes2.Gt?(this.cbs.onattribdata(this.sectionStart,this.index),this.sectionStart=-1,this.cbs.onattribend(QuoteType.Unquoted,this.index),
this.state=State.BeforeAttributeName,this.stateBeforeAttributeName(c)):this.decodeEntities&&c===CharCodes2.Amp&&this.startEntity()}stateBeforeDeclaration(c){c===
CharCodes2.OpeningSquareBracket?(this.state=State.CDATASequence,this.sequenceIndex=0):this.xmlMode?this.state=c===CharCodes2.Dash?State.BeforeComment:State.InDeclaration:
(c|32)===Sequences.Doctype[0]?(this.state=State.DeclarationSequence,this.currentSequence=Sequences.Doctype,this.sequenceIndex=1):c===CharCodes2.Gt?(this.cbs.oncomment(
this.sectionStart,this.index,0),this.state=State.Text,this.sectionStart=this.index+1):c===CharCodes2.Dash?this.state=State.BeforeComment:this.state=State.InSpecialComment}stateDeclarationSequence(c){
this.sequenceIndex===this.currentSequence.length?(this.state=State.InDeclaration,this.stateInDeclaration(c)):(c|32)===this.currentSequence[this.sequenceIndex]?this.
sequenceIndex+=1:c===CharCodes2.Gt?(this.cbs.oncomment(this.sectionStart,this.index,0),this.state=State.Text,this.sectionStart=this.index+1):this.state=State.InSpecialComment}stateInDeclaration(c){
(c===CharCodes2.Gt||this.fastForwardTo(CharCodes2.Gt))&&(this.cbs.ondeclaration(this.sectionStart,this.index),this.state=State.Text,this.sectionStart=this.index+
1)}stateInProcessingInstruction(c){c===CharCodes2.Questionmark?this.sequenceIndex=1:c===CharCodes2.Gt&&this.sequenceIndex===1?(this.cbs.onprocessinginstruction(
this.sectionStart,this.index-1),this.sequenceIndex=0,this.state=State.Text,this.sectionStart=this.index+1):this.sequenceIndex=Number(this.fastForwardTo(CharCodes2.
Questionmark))}stateBeforeComment(c){c===CharCodes2.Dash?(this.state=State.InCommentLike,this.currentSequence=Sequences.CommentEnd,this.sequenceIndex=0,this.sectionStart=
this.index+1):this.xmlMode?this.state=State.InDeclaration:c===CharCodes2.Gt?(this.cbs.oncomment(this.sectionStart,this.index,0),this.state=State.Text,this.sectionStart=
this.index+1):this.state=State.InSpecialComment}stateInSpecialComment(c){(c===CharCodes2.Gt||this.fastForwardTo(CharCodes2.Gt))&&(this.cbs.oncomment(this.sectionStart,
this.index,0),this.state=State.Text,this.sectionStart=this.index+1)}startEntity(){this.baseState=this.state,this.state=State.InEntity,this.entityStart=this.index,
this.entityDecoder.startEntity(this.xmlMode?DecodingMode.Strict:this.baseState===State.Text||this.baseState===State.InSpecialTag?DecodingMode.Legacy:DecodingMode.
Attribute)}stateInEntity(){let indexInBuffer=this.index-this.offset,length=this.entityDecoder.write(this.buffer,indexInBuffer);if(length>=0)this.state=this.baseState,
length===0&&(this.index-=1);else{if(indexInBuffer<this.buffer.length&&this.buffer.charCodeAt(indexInBuffer)===CharCodes2.Amp){this.state=this.baseState,this.index-=
1;return}this.index=this.offset+this.buffer.length-1}}cleanup(){this.running&&this.sectionStart!==this.index&&(this.state===State.Text||this.state===State.InPlainText||
this.state===State.InSpecialTag&&this.sequenceIndex===0?(this.cbs.ontext(this.sectionStart,this.index),this.sectionStart=this.index):(this.state===State.InAttributeValueDq||
this.state===State.InAttributeValueSq||this.state===State.InAttributeValueNq)&&(this.cbs.onattribdata(this.sectionStart,this.index),this.sectionStart=this.index))}shouldContinue(){
return this.index<this.buffer.length+this.offset&&this.running}parse(){for(;this.shouldContinue();){let c=this.buffer.charCodeAt(this.index-this.offset);switch(this.
state){case State.Text:{this.stateText(c);break}case State.InPlainText:{this.index=this.buffer.length+this.offset-1;break}case State.SpecialStartSequence:{this.
stateSpecialStartSequence(c);break}case State.InSpecialTag:{this.stateInSpecialTag(c);break}case State.CDATASequence:{this.stateCDATASequence(c);break}case State.
DeclarationSequence:{this.stateDeclarationSequence(c);break}case State.InAttributeValueDq:{this.stateInAttributeValueDoubleQuotes(c);break}case State.InAttributeName:{
this.stateInAttributeName(c);break}case State.InCommentLike:{this.stateInCommentLike(c);break}case State.InSpecialComment:{this.stateInSpecialComment(c);break}case State.
BeforeAttributeName:{this.stateBeforeAttributeName(c);break}case State.InTagName:{this.stateInTagName(c);break}case State.InClosingTagName:{this.stateInClosingTagName(
c);break}case State.BeforeTagName:{this.stateBeforeTagName(c);break}case State.AfterAttributeName:{this.stateAfterAttributeName(c);break}case State.InAttributeValueSq:{
this.stateInAttributeValueSingleQuotes(c);break}case State.BeforeAttributeValue:{this.stateBeforeAttributeValue(c);break}case State.BeforeClosingTagName:{this.stateBeforeClosingTagName(
c);break}case State.AfterClosingTagName:{this.stateAfterClosingTagName(c);break}case State.InAttributeValueNq:{this.stateInAttributeValueNoQuotes(c);break}case State.
InSelfClosingTag:{this.stateInSelfClosingTag(c);break}case State.InDeclaration:{this.stateInDeclaration(c);break}case State.BeforeDeclaration:{this.stateBeforeDeclaration(
c);break}case State.BeforeComment:{this.stateBeforeComment(c);break}case State.InProcessingInstruction:{this.stateInProcessingInstruction(c);break}case State.InEntity:{
this.stateInEntity();break}}this.index++}this.cleanup()}finish(){this.state===State.InEntity&&(this.entityDecoder.end(),this.state=this.baseState),this.handleTrailingData(),
this.cbs.onend()}handleTrailingCommentLikeData(endIndex){if(this.state!==State.InCommentLike)return!1;if(this.currentSequence===Sequences.CdataEnd)if(this.xmlMode)
this.sectionStart<endIndex&&this.cbs.oncdata(this.sectionStart,endIndex,0);else{let cdataStart=this.sectionStart-Sequences.Cdata.length-1;this.cbs.oncomment(cdataStart,
endIndex,0)}else{let offset=this.xmlMode?0:Math.min(this.sequenceIndex,Sequences.CommentEnd.length-1);this.cbs.oncomment(this.sectionStart,endIndex,offset)}return!0}handleTrailingMarkupDeclaration(endIndex){
if(this.xmlMode)switch(this.state){case State.InSpecialComment:case State.BeforeComment:case State.CDATASequence:case State.DeclarationSequence:case State.InDeclaration:
return this.cbs.ontext(this.sectionStart,endIndex),!0;default:return!1}switch(this.state){case State.BeforeDeclaration:case State.InSpecialComment:case State.BeforeComment:case State.
CDATASequence:return this.cbs.oncomment(this.sectionStart,endIndex,0),!0;case State.DeclarationSequence:return this.sequenceIndex!==Sequences.Doctype.length&&this.
cbs.oncomment(this.sectionStart,endIndex,0),!0;case State.InDeclaration:return!0;default:return!1}}handleTrailingData(){let endIndex=this.buffer.length+this.offset;
if(!(this.handleTrailingCommentLikeData(endIndex)||this.handleTrailingMarkupDeclaration(endIndex))&&!(this.sectionStart>=endIndex))switch(this.state){case State.
InTagName:case State.BeforeAttributeName:case State.BeforeAttributeValue:case State.AfterAttributeName:case State.InAttributeName:case State.InAttributeValueSq:case State.
InAttributeValueDq:case State.InAttributeValueNq:case State.InClosingTagName:break;default:this.cbs.ontext(this.sectionStart,endIndex)}}emitCodePoint(cp,consumed){
this.baseState!==State.Text&&this.baseState!==State.InSpecialTag?(this.sectionStart<this.entityStart&&this.cbs.onattribdata(this.sectionStart,this.entityStart),
this.sectionStart=this.entityStart+consumed,this.index=this.sectionStart-1,this.cbs.onattribentity(cp)):(this.sectionStart<this.entityStart&&this.cbs.ontext(this.
sectionStart,this.entityStart),this.sectionStart=this.entityStart+consumed,this.index=this.sectionStart-1,this.cbs.ontextentity(cp,this.sectionStart))}};var{fromCodePoint}=String,formTags=new Set(["input","option","optgroup","select","button","datalist","textarea"]),pTag=new Set(["p"]),headingTags=new Set(["h1",
"h2","h3","h4","h5","h6","p"]),tableSectionTags=new Set(["thead","tbody"]),ddtTags=new Set(["dd","dt"]),rtpTags=new Set(["rt","rp"]),openImpliesClose=new Map([[
"tr",new Set(["tr","th","td"])],["th",new Set(["th"])],["td",new Set(["thead","th","td"])],["body",new Set(["head","link","script"])],["a",new Set(["a"])],["li",
new Set(["li"])],["p",pTag],["h1",headingTags],["h2",headingTags],["h3",headingTags],["h4",headingTags],["h5",headingTags],["h6",headingTags],["select",formTags],
["input",formTags],["output",formTags],["button",formTags],["datalist",formTags],["textarea",formTags],["option",new Set(["option"])],["optgroup",new Set(["optg\
roup","option"])],["dd",ddtTags],["dt",ddtTags],["address",pTag],["article",pTag],["aside",pTag],["blockquote",pTag],["details",pTag],["div",pTag],["dl",pTag],[
"fieldset",pTag],["figcaption",pTag],["figure",pTag],["footer",pTag],["form",pTag],["header",pTag],["hr",pTag],["main",pTag],["nav",pTag],["ol",pTag],["pre",pTag],
["section",pTag],["table",pTag],["ul",pTag],["rt",rtpTags],["rp",rtpTags],["tbody",tableSectionTags],["tfoot",tableSectionTags]]),DOCUMENT_TYPE="doctype",voidElements=new Set(
["area","base","basefont","br","col","command","embed","frame","hr","img","input","isindex","keygen","link","meta","param","source","track","wbr"]),foreignContextElements=new Set(
["math","svg"]),htmlIntegrationElements=new Set(["mi","mo","mn","ms","mtext","annotation-xml","foreignObject","desc","title"]),svgTagNameAdjustments=new Map([["\
altglyph","altGlyph"],["altglyphdef","altGlyphDef"],["altglyphitem","altGlyphItem"],["animatecolor","animateColor"],["animatemotion","animateMotion"],["animatet\
ransform","animateTransform"],["clippath","clipPath"],["feblend","feBlend"],["fecolormatrix","feColorMatrix"],["fecomponenttransfer","feComponentTransfer"],["fe\
composite","feComposite"],["feconvolvematrix","feConvolveMatrix"],["fediffuselighting","feDiffuseLighting"],["fedisplacementmap","feDisplacementMap"],["fedistan\
tlight","feDistantLight"],["fedropshadow","feDropShadow"],["feflood","feFlood"],["fefunca","feFuncA"],["fefuncb","feFuncB"],["fefuncg","feFuncG"],["fefuncr","fe\
FuncR"],["fegaussianblur","feGaussianBlur"],["feimage","feImage"],["femerge","feMerge"],["femergenode","feMergeNode"],["femorphology","feMorphology"],["feoffset",
"feOffset"],["fepointlight","fePointLight"],["fespecularlighting","feSpecularLighting"],["fespotlight","feSpotLight"],["fetile","feTile"],["feturbulence","feTur\
bulence"],["foreignobject","foreignObject"],["glyphref","glyphRef"],["lineargradient","linearGradient"],["radialgradient","radialGradient"],["textpath","textPat\
h"]]),ForeignContext;(function(ForeignContext2){ForeignContext2[ForeignContext2.None=0]="None",ForeignContext2[ForeignContext2.Svg=1]="Svg",ForeignContext2[ForeignContext2.
MathML=2]="MathML"})(ForeignContext||(ForeignContext={}));var reNameEnd=/\s|\//,Parser=class{options;startIndex=0;endIndex=0;openTagStart=0;tagname="";attribname="";attribvalue="";attribs=null;stack=[];foreignContext;cbs;lowerCaseTagNames;lowerCaseAttributeNames;recognizeSelfClosing;htmlMode;tokenizer;buffers=[];bufferOffset=0;writeIndex=0;ended=!1;constructor(cbs,options={}){
this.options=options,this.cbs=cbs??{},this.htmlMode=!this.options.xmlMode,this.lowerCaseTagNames=options.lowerCaseTags??this.htmlMode,this.lowerCaseAttributeNames=
options.lowerCaseAttributeNames??this.htmlMode,this.recognizeSelfClosing=options.recognizeSelfClosing??!this.htmlMode,this.tokenizer=new(options.Tokenizer??Tokenizer)(
this.options,this),this.foreignContext=[ForeignContext.None],this.cbs.onparserinit?.(this)}ontext(start,endIndex){let data=this.getSlice(start,endIndex);this.endIndex=
endIndex-1,this.cbs.ontext?.(data),this.startIndex=endIndex}ontextentity(cp,endIndex){this.endIndex=endIndex-1,this.cbs.ontext?.(fromCodePoint(cp)),this.startIndex=
endIndex}isInForeignContext(){return this.foreignContext[0]!==ForeignContext.None}isVoidElement(name){return this.htmlMode&&voidElements.has(name)}readTagName(start,endIndex){
let name=this.lowerCaseTagNames?this.getSlice(start,endIndex).toLowerCase():this.getSlice(start,endIndex);if(!(this.lowerCaseTagNames&&this.htmlMode))return name;
if(this.foreignContext[0]===ForeignContext.Svg)return svgTagNameAdjustments.get(name)??name;if(this.foreignContext.length>1){let adjusted=svgTagNameAdjustments.
get(name);if(adjusted!==void 0&&this.stack.includes(adjusted))return adjusted}return this.isInForeignContext()?name:name==="image"?"img":name}onopentagname(start,endIndex){
this.endIndex=endIndex,this.emitOpenTag(this.readTagName(start,endIndex))}emitOpenTag(name){if(this.openTagStart=this.startIndex,this.tagname=name,this.htmlMode&&
name==="form"&&this.stack.includes("form")){this.tagname="";return}let impliesClose=this.htmlMode&&openImpliesClose.get(name);if(impliesClose)for(;this.stack.length>
0&&impliesClose.has(this.stack[0]);)this.popElement(!0);this.isVoidElement(name)||(this.stack.unshift(name),this.htmlMode&&(name==="svg"?this.foreignContext.unshift(
ForeignContext.Svg):name==="math"?this.foreignContext.unshift(ForeignContext.MathML):htmlIntegrationElements.has(name)&&this.foreignContext.unshift(ForeignContext.
None))),this.cbs.onopentagname?.(name),this.cbs.onopentag&&(this.attribs={})}endOpenTag(isImplied){this.startIndex=this.openTagStart,this.attribs&&(this.cbs.onopentag?.(
this.tagname,this.attribs,isImplied),this.attribs=null),this.cbs.onclosetag&&this.isVoidElement(this.tagname)&&this.cbs.onclosetag(this.tagname,!0),this.tagname=
""}onopentagend(endIndex){this.endIndex=endIndex,this.endOpenTag(!1),this.startIndex=endIndex+1}onclosetag(start,endIndex){this.endIndex=endIndex;let name=this.
readTagName(start,endIndex);if(this.isVoidElement(name))this.htmlMode&&name==="br"&&(this.cbs.onopentagname?.("br"),this.cbs.onopentag?.("br",{},!0),this.cbs.onclosetag?.(
"br",!1));else{let pos=this.stack.indexOf(name);if(pos!==-1){for(let index=0;index<pos;index++)this.popElement(!0);this.popElement(!1)}else this.htmlMode&&name===
"p"&&(this.emitOpenTag("p"),this.closeCurrentTag(!0))}this.startIndex=endIndex+1}onselfclosingtag(endIndex){this.endIndex=endIndex,this.recognizeSelfClosing||this.
isInForeignContext()?(this.closeCurrentTag(!1),this.startIndex=endIndex+1):this.onopentagend(endIndex)}popElement(implied){let element=this.stack.shift();this.htmlMode&&
(foreignContextElements.has(element)||htmlIntegrationElements.has(element))&&this.foreignContext.shift(),this.cbs.onclosetag?.(element,implied)}closeCurrentTag(isOpenImplied){
let name=this.tagname;this.endOpenTag(isOpenImplied),this.stack[0]===name&&this.popElement(!isOpenImplied)}onattribname(start,endIndex){this.startIndex=start;let name=this.
getSlice(start,endIndex);this.attribname=this.lowerCaseAttributeNames?name.toLowerCase():name}onattribdata(start,endIndex){this.attribvalue+=this.getSlice(start,
endIndex)}onattribentity(cp){this.attribvalue+=fromCodePoint(cp)}onattribend(quote,endIndex){this.endIndex=endIndex,this.cbs.onattribute?.(this.attribname,this.
attribvalue,quote===QuoteType.Double?'"':quote===QuoteType.Single?"'":quote===QuoteType.NoValue?void 0:null),this.attribs&&!Object.hasOwn(this.attribs,this.attribname)&&
(this.attribs[this.attribname]=this.attribvalue),this.attribvalue=""}getInstructionName(value){let index=value.search(reNameEnd),name=index<0?value:value.substr(
0,index);return this.lowerCaseTagNames&&(name=name.toLowerCase()),name}ondeclaration(start,endIndex){this.endIndex=endIndex;let value=this.getSlice(start,endIndex);
if(this.cbs.onprocessinginstruction){let name=this.htmlMode?this.lowerCaseTagNames?DOCUMENT_TYPE:value.slice(0,DOCUMENT_TYPE.length):this.getInstructionName(value);
this.cbs.onprocessinginstruction(`!${name}`,`!${value}`)}this.startIndex=endIndex+1}onprocessinginstruction(start,endIndex){this.endIndex=endIndex;let value=this.
getSlice(start,endIndex);if(this.cbs.onprocessinginstruction){let name=this.getInstructionName(value);this.cbs.onprocessinginstruction(`?${name}`,`?${value}`)}this.
startIndex=endIndex+1}oncomment(start,endIndex,offset){this.endIndex=endIndex,this.cbs.oncomment?.(this.getSlice(start,endIndex-offset)),this.cbs.oncommentend?.(),
this.startIndex=endIndex+1}oncdata(start,endIndex,offset){this.endIndex=endIndex;let value=this.getSlice(start,endIndex-offset);!this.htmlMode||this.options.recognizeCDATA?
(this.cbs.oncdatastart?.(),this.cbs.ontext?.(value),this.cbs.oncdataend?.()):this.isInForeignContext()?this.cbs.ontext?.(value):(this.cbs.oncomment?.(`[CDATA[${value}\
]]`),this.cbs.oncommentend?.()),this.startIndex=endIndex+1}onend(){if(this.cbs.onclosetag){this.endIndex=this.startIndex;for(let index=0;index<this.stack.length;index++)
this.cbs.onclosetag(this.stack[index],!0)}this.cbs.onend?.()}reset(){this.cbs.onreset?.(),this.tokenizer.reset(),this.tagname="",this.attribname="",this.attribvalue=
"",this.attribs=null,this.stack.length=0,this.startIndex=0,this.endIndex=0,this.cbs.onparserinit?.(this),this.buffers.length=0,this.foreignContext.length=0,this.
foreignContext.unshift(ForeignContext.None),this.bufferOffset=0,this.writeIndex=0,this.ended=!1}parseComplete(data){this.reset(),this.end(data)}getSlice(start,end){
if(start===end)return"";for(;start-this.bufferOffset>=this.buffers[0].length;)this.shiftBuffer();let slice=this.buffers[0].slice(start-this.bufferOffset,end-this.
bufferOffset);for(;end-this.bufferOffset>this.buffers[0].length;)this.shiftBuffer(),slice+=this.buffers[0].slice(0,end-this.bufferOffset);return slice}shiftBuffer(){
this.bufferOffset+=this.buffers[0].length,this.writeIndex--,this.buffers.shift()}write(chunk){if(this.ended){this.cbs.onerror?.(new Error(".write() after done!"));
return}this.buffers.push(chunk),this.tokenizer.running&&(this.tokenizer.write(chunk),this.writeIndex++)}end(chunk){if(this.ended){this.cbs.onerror?.(new Error("\
.end() after done!"));return}chunk&&this.write(chunk),this.ended=!0,this.tokenizer.end()}pause(){this.tokenizer.pause()}resume(){for(this.tokenizer.resume();this.
tokenizer.running&&this.writeIndex<this.buffers.length;)this.tokenizer.write(this.buffers[this.writeIndex++]);this.ended&&this.tokenizer.end()}};var dist_exports={};__export(dist_exports,{CDATA:()=>CDATA,Comment:()=>Comment,Directive:()=>Directive,Doctype:()=>Doctype,ElementType:()=>ElementType,Root:()=>Root,
Script:()=>Script,Style:()=>Style,Tag:()=>Tag,Text:()=>Text,isTag:()=>isTag});var ElementType;(function(ElementType2){ElementType2.Root="root",ElementType2.Text=
"text",ElementType2.Directive="directive",ElementType2.Comment="comment",ElementType2.Script="script",ElementType2.Style="style",ElementType2.Tag="tag",ElementType2.
CDATA="cdata",ElementType2.Doctype="doctype"})(ElementType||(ElementType={}));function isTag(element){return element.type===ElementType.Tag||element.type===ElementType.
Script||element.type===ElementType.Style}var Root=ElementType.Root,Text=ElementType.Text,Directive=ElementType.Directive,Comment=ElementType.Comment,Script=ElementType.
Script,Style=ElementType.Style,Tag=ElementType.Tag,CDATA=ElementType.CDATA,Doctype=ElementType.Doctype;var Node=class{parent=null;prev=null;next=null;startIndex=null;endIndex=null;get parentNode(){return this.parent}set parentNode(parent){this.parent=parent}get previousSibling(){
return this.prev}set previousSibling(previous){this.prev=previous}get nextSibling(){return this.next}set nextSibling(next){this.next=next}cloneNode(recursive=!1){
return cloneNode(this,recursive)}},DataNode=class extends Node{data;constructor(data){super(),this.data=data}get nodeValue(){return this.data}set nodeValue(data){
this.data=data}},Text2=class extends DataNode{type=ElementType.Text;get nodeType(){return 3}},Comment2=class extends DataNode{type=ElementType.Comment;get nodeType(){
return 8}},ProcessingInstruction=class extends DataNode{type=ElementType.Directive;name;constructor(name,data){super(data),this.name=name}get nodeType(){return 1}"\
x-name";"x-publicId";"x-systemId"},NodeWithChildren=class extends Node{children;constructor(children){super(),this.children=children}get firstChild(){return this.
children[0]??null}get lastChild(){return this.children.length>0?this.children[this.children.length-1]:null}get childNodes(){return this.children}set childNodes(children){
this.children=children}},CDATA2=class extends NodeWithChildren{type=ElementType.CDATA;get nodeType(){return 4}},Document=class extends NodeWithChildren{type=ElementType.
Root;get nodeType(){return 9}},Element=class extends NodeWithChildren{name;attribs;type;constructor(name,attribs,children=[],type=name==="script"?ElementType.Script:
name==="style"?ElementType.Style:ElementType.Tag){super(children),this.name=name,this.attribs=attribs,this.type=type}get nodeType(){return 1}get tagName(){return this.
name}set tagName(name){this.name=name}get attributes(){return Object.keys(this.attribs).map(name=>({name,value:this.attribs[name],namespace:this["x-attribsNames\
pace"]?.[name],prefix:this["x-attribsPrefix"]?.[name]}))}namespace;"x-attribsNamespace";"x-attribsPrefix"};function isTag2(node){return isTag(node)}function isCDATA(node){
return node.type===ElementType.CDATA}function isText(node){return node.type===ElementType.Text}function isComment(node){return node.type===ElementType.Comment}function isDirective(node){
return node.type===ElementType.Directive}function isDocument(node){return node.type===ElementType.Root}function hasChildren(node){return Object.hasOwn(node,"chi\
ldren")}function cloneNode(node,recursive=!1){let result;if(isText(node))result=new Text2(node.data);else if(isComment(node))result=new Comment2(node.data);else if(isTag2(
node)){let children=recursive?cloneChildren(node.children):[],clone=new Element(node.name,{...node.attribs},children);for(let child of children)child.parent=clone;
node.namespace!=null&&(clone.namespace=node.namespace),node["x-attribsNamespace"]&&(clone["x-attribsNamespace"]={...node["x-attribsNamespace"]}),node["x-attribs\
Prefix"]&&(clone["x-attribsPrefix"]={...node["x-attribsPrefix"]}),result=clone}else if(isCDATA(node)){let children=recursive?cloneChildren(node.children):[],clone=new CDATA2(
children);for(let child of children)child.parent=clone;result=clone}else if(isDocument(node)){let children=recursive?cloneChildren(node.children):[],clone=new Document(
children);for(let child of children)child.parent=clone;node["x-mode"]&&(clone["x-mode"]=node["x-mode"]),result=clone}else if(isDirective(node)){let instruction=new ProcessingInstruction(
node.name,node.data);node["x-name"]!=null&&(instruction["x-name"]=node["x-name"],instruction["x-publicId"]=node["x-publicId"],instruction["x-systemId"]=node["x-\
systemId"]),result=instruction}else throw new Error(`Not implemented yet: ${node.type}`);return result.startIndex=node.startIndex,result.endIndex=node.endIndex,
node.sourceCodeLocation!=null&&(result.sourceCodeLocation=node.sourceCodeLocation),result}function cloneChildren(childs){let children=childs.map(child=>cloneNode(
child,!0));for(let index=1;index<children.length;index++)children[index].prev=children[index-1],children[index-1].next=children[index];return children}var defaultOptions={withStartIndices:!1,withEndIndices:!1,xmlMode:!1},DomHandler=class{dom=[];root=new Document(this.dom);callback;options;elementCB;done=!1;tagStack=[
this.root];lastNode=null;parser=null;constructor(callback,options,elementCB){typeof options=="function"&&(elementCB=options,options=defaultOptions),typeof callback==
"object"&&(options=callback,callback=void 0),this.callback=callback??null,this.options=options??defaultOptions,this.elementCB=elementCB??null}onparserinit(parser){
this.parser=parser}onreset(){this.dom=[],this.root=new Document(this.dom),this.done=!1,this.tagStack=[this.root],this.lastNode=null,this.parser=null}onend(){this.
done||(this.done=!0,this.parser=null,this.handleCallback(null))}onerror(error){this.handleCallback(error)}onclosetag(){this.lastNode=null;let element=this.tagStack.
pop();this.options.withEndIndices&&this.parser&&(element.endIndex=this.parser.endIndex),this.elementCB&&this.elementCB(element)}onopentag(name,attribs){let type=this.
options.xmlMode?ElementType.Tag:void 0,element=new Element(name,attribs,void 0,type);this.addNode(element),this.tagStack.push(element)}ontext(data){let{lastNode}=this;
if(lastNode&&lastNode.type===ElementType.Text)lastNode.data+=data,this.options.withEndIndices&&this.parser&&(lastNode.endIndex=this.parser.endIndex);else{let node=new Text2(
data);this.addNode(node),this.lastNode=node}}oncomment(data){if(this.lastNode&&this.lastNode.type===ElementType.Comment){this.lastNode.data+=data;return}let node=new Comment2(
data);this.addNode(node),this.lastNode=node}oncommentend(){this.lastNode=null}oncdatastart(){let text=new Text2(""),node=new CDATA2([text]);this.addNode(node),text.
parent=node,this.lastNode=text}oncdataend(){this.lastNode=null}onprocessinginstruction(name,data){let node=new ProcessingInstruction(name,data);this.addNode(node)}handleCallback(error){
if(typeof this.callback=="function")this.callback(error,this.dom);else if(error)throw error}addNode(node){let parent=this.tagStack[this.tagStack.length-1],previousSibling=parent.
children[parent.children.length-1];this.options.withStartIndices&&this.parser&&(node.startIndex=this.parser.startIndex),this.options.withEndIndices&&this.parser&&
(node.endIndex=this.parser.endIndex),parent.children.push(node),previousSibling&&(node.prev=previousSibling,previousSibling.next=node),node.parent=parent,this.lastNode=
null}};var dist_exports2={};__export(dist_exports2,{DocumentPosition:()=>DocumentPosition,append:()=>append,appendChild:()=>appendChild,compareDocumentPosition:()=>compareDocumentPosition,
existsOne:()=>existsOne,filter:()=>filter,find:()=>find,findAll:()=>findAll,findOne:()=>findOne,getAttributeValue:()=>getAttributeValue,getChildren:()=>getChildren,
getElementById:()=>getElementById,getElements:()=>getElements,getElementsByClassName:()=>getElementsByClassName,getElementsByTagName:()=>getElementsByTagName,getElementsByTagType:()=>getElementsByTagType,
getFeed:()=>getFeed,getInnerHTML:()=>getInnerHTML,getName:()=>getName,getOuterHTML:()=>getOuterHTML,getParent:()=>getParent,getSiblings:()=>getSiblings,getText:()=>getText,
hasAttrib:()=>hasAttrib,innerText:()=>innerText,nextElementSibling:()=>nextElementSibling,prepend:()=>prepend,prependChild:()=>prependChild,prevElementSibling:()=>prevElementSibling,
removeElement:()=>removeElement,removeSubsets:()=>removeSubsets,replaceElement:()=>replaceElement,testElement:()=>testElement,textContent:()=>textContent,uniqueSort:()=>uniqueSort});function filter(isMatch,node,shouldRecurse=!0,limit=Number.POSITIVE_INFINITY){return find(isMatch,Array.isArray(node)?node:[node],shouldRecurse,limit)}function find(isMatch,nodes,shouldRecurse,limit){
let result=[];if(limit<=0)return result;if(!shouldRecurse){let searchedNodes=Array.isArray(nodes)?nodes:[nodes];for(let index=0;index<searchedNodes.length;index++){
let node=searchedNodes[index];if(isMatch(node)&&(result.push(node),--limit<=0))break}return result}let nodeStack=[Array.isArray(nodes)?nodes:[nodes]],indexStack=[
0];for(;;){let top=nodeStack.length-1;if(indexStack[top]>=nodeStack[top].length){if(indexStack.length===1)return result;nodeStack.pop(),indexStack.pop();continue}
let element=nodeStack[top][indexStack[top]++];if(isMatch(element)&&(result.push(element),--limit<=0))return result;hasChildren(element)&&element.children.length>
0&&(indexStack.push(0),nodeStack.push(element.children))}}function findOne(isMatch,nodes,shouldRecurse=!0){let searchedNodes=Array.isArray(nodes)?nodes:[nodes];
for(let node of searchedNodes){if(isTag2(node)&&isMatch(node))return node;if(!(shouldRecurse&&hasChildren(node)))continue;let{children}=node;if(children.length>
0){let found=findOneNested(isMatch,children,1);if(found)return found}}return null}function findOneNested(isMatch,nodes,depth){if(depth>256){let root=nodes[Symbol.
iterator](),stack=[{iterator:root,next:root.next}],found=null,failure;try{for(;stack.length>0;){let list=stack.pop(),next=Reflect.apply(list.next,list.iterator,
[]);if(next.done)continue;let node=next.value;if(stack.push(list),isTag2(node)&&isMatch(node)){found=node;break}if(!hasChildren(node))continue;let{children}=node;
if(children.length>0){let iterator=children[Symbol.iterator]();stack.push({iterator,next:iterator.next})}}}catch(error){failure={error}}for(;stack.length>0;)try{
stack.pop()?.iterator.return?.()}catch(error){failure??={error}}if(failure)throw failure.error;return found}for(let node of nodes){if(isTag2(node)&&isMatch(node))
return node;if(!hasChildren(node))continue;let{children}=node;if(children.length>0){let found=findOneNested(isMatch,children,depth+1);if(found)return found}}return null}
function existsOne(isMatch,nodes){return findOne(isMatch,nodes)!==null}function findAll(isMatch,nodes){let result=[],nodeStack=[Array.isArray(nodes)?nodes:[nodes]],
indexStack=[0];for(;;){let top=nodeStack.length-1;if(indexStack[top]>=nodeStack[top].length){if(nodeStack.length===1)return result;nodeStack.pop(),indexStack.pop();
continue}let element=nodeStack[top][indexStack[top]++];isTag2(element)&&isMatch(element)&&result.push(element),hasChildren(element)&&element.children.length>0&&
(indexStack.push(0),nodeStack.push(element.children))}}function getChildren(element){return hasChildren(element)?element.children:[]}function getParent(element){return element.parent||null}function getSiblings(element){
let parent=getParent(element);if(parent!=null)return getChildren(parent);let siblings=[element],{prev,next}=element;for(;prev!=null;)siblings.push(prev),{prev}=
prev;for(siblings.length>1&&siblings.reverse();next!=null;)siblings.push(next),{next}=next;return siblings}function getAttributeValue(element,name){let{attribs}=element;
return attribs!=null&&Object.hasOwn(attribs,name)?attribs[name]:void 0}function hasAttrib(element,name){let{attribs}=element;return attribs!=null&&Object.hasOwn(
attribs,name)&&attribs[name]!=null}function getName(element){return element.name}function nextElementSibling(element){let{next}=element;for(;next!==null&&!isTag2(
next);)({next}=next);return next}function prevElementSibling(element){let{prev}=element;for(;prev!==null&&!isTag2(prev);)({prev}=prev);return prev}var Checks={tag_name(name){return typeof name=="function"?element=>isTag2(element)&&name(element.name):name==="*"?isTag2:element=>isTag2(element)&&element.name===
name},tag_type(type){return typeof type=="function"?element=>type(element.type):element=>element.type===type},tag_contains(data){return typeof data=="function"?
element=>isText(element)&&data(element.data):element=>isText(element)&&element.data===data}};function getAttribCheck(attrib,value){return typeof value=="functio\
n"?element=>isTag2(element)&&value(getAttributeValue(element,attrib)):element=>isTag2(element)&&getAttributeValue(element,attrib)===value}function combineFuncs(isFirstMatch,isSecondMatch){
return element=>isFirstMatch(element)||isSecondMatch(element)}function compileTest(options){let funcs=Object.entries(options).map(([key,value])=>Object.hasOwn(Checks,
key)?Checks[key](value):getAttribCheck(key,value));return funcs.length===0?null:funcs.reduce(combineFuncs)}function testElement(options,node){let test=compileTest(
options);return test?test(node):!0}function getElements(options,nodes,shouldRecurse,limit=Number.POSITIVE_INFINITY){let test=compileTest(options);return test?filter(
test,nodes,shouldRecurse,limit):[]}function getElementById(id,nodes,shouldRecurse=!0){return Array.isArray(nodes)||(nodes=[nodes]),findOne(getAttribCheck("id",id),
nodes,shouldRecurse)}function getElementsByTagName(tagName,nodes,shouldRecurse=!0,limit=Number.POSITIVE_INFINITY){return filter(Checks.tag_name(tagName),nodes,shouldRecurse,
limit)}function getElementsByClassName(className,nodes,shouldRecurse=!0,limit=Number.POSITIVE_INFINITY){return filter(getAttribCheck("class",className),nodes,shouldRecurse,
limit)}function getElementsByTagType(type,nodes,shouldRecurse=!0,limit=Number.POSITIVE_INFINITY){return filter(Checks.tag_type(type),nodes,shouldRecurse,limit)}var c12=[8364,0,8218,402,8222,8230,8224,8225,710,8240,352,8249,338,0,381,0,0,8216,8217,8220,8221,8226,8211,8212,732,8482,353,8250,339,0,382,376];function isInvalidCodePoint2(codePoint){
return codePoint===0||codePoint>=55296&&codePoint<=57343||codePoint>1114111}function replaceCodePoint2(codePoint){return isInvalidCodePoint2(codePoint)?65533:codePoint>=
128&&codePoint<=159&&c12[codePoint-128]||codePoint}function codePointToString2(codePoint){return codePoint-1>>>0<127||codePoint-160>>>0<55136?String.fromCharCode(codePoint):String.fromCodePoint(replaceCodePoint2(
codePoint))}var htmlDecodeData=["Q=\xA8`p0AEligMPacutebrevecircyfrgravelphamacrndogonpfpplyFunctionringscrsigntildeumlBackslashrvwedcyecausernoullistafropfrevescrumpeqCHcyOPYa\
cutepitalDifferentialDyleyscaronedilirconintdotedillanterDotfrhiircleDotMinusPlusTimeslockwiseContourIntegralseCurlyDoubleQuoteQuoteolonengruentinttourIntegralp\
froductunterClockwiseContourIntegralrossscrupCapDDotrahdJcyScyZcyaggerrrshvcaronyeltafriacriticalAcuteDotubleAcuteGraveTildemondfferentialDopftDotEqualubleConto\
urIntegralDotwnArrowLeftArrowRightArrowTeeongLeftArrowRightArrowRightArrowRightArrowTeeUpArrowDownArrowVerticalBarwnArrowBarUpArrowBreveLeftRightVectorTeeVector\
VectorBarRightTeeVectorVectorBarTeeArrowarrowscrtrokENGTHacutecaronircydotfrgravelementmacrptySmallSquareVerySmallSquareogonpfpsilonqualTildeilibriumscrimtaumlx\
istsponentialEFcyfrilledSmallSquareVerySmallSquareopfrAlluriertrfscrGJcyTammadbrevecedilircydotfrgopfreaterEqualLessFullEqualGreaterLessSlantEqualTildescrtHARDc\
yacektcircfrilbertSpaceopfrizontalLinescrtrokumpDownHumpEqualIEcyJligOcyacutecircydotfrgravemacrginaryIpliesntegralrsectionvisibleCommaTimesogonpftascrtildeukcy\
mlJcircyfropfscrercyukcyKHcyJcyappacedilyfropfscrLJcyTacutembdangplacetrfrrcaronedilyeftAngleBracketrrowBarRightArrowCeilingDoubleBracketwnTeeVectorVectorBarFlo\
orRightArrowVectorTeeArrowVectorriangleBarEqualUpDownVectorTeeVectorVectorBarVectorBararrowrightarrowssEqualGreaterFullEqualGreaterLessSlantEqualTildefrleftarro\
wmidotongLeftArrowRightArrowRightArrowleftarrowrightarrowrightarrowpfwerLeftArrowRightArrowscrhtroktMapcyediumSpacellintrffrinusPlusopfscruNJcyacutecaronedilyeg\
ativeMediumSpaceThickSpacenSpaceVeryThinSpacestedGreaterGreaterLessLesswLinefroBreaknBreakingSpacepftCongruentupCapDoubleVerticalBarElementqualTildexistsGreater\
EqualFullEqualGreaterLessSlantEqualTildeHumpDownHumpEqualLeftTriangleBarEqualssEqualGreaterLessSlantEqualTildeNestedGreaterGreaterLessLessPrecedesEqualSlantEqua\
lReverseElementightTriangleBarEqualSquareSubsetEqualpersetEqualubsetEqualcceedsEqualSlantEqualTildepersetEqualTildeEqualFullEqualTildeVerticalBarscrtildeuOEliga\
cutecircydblacfrgravemacregaicronopfpenCurlyDoubleQuoteQuoterscrlashtildemesumlverBarraceketParenthesisPartialDcyfrhiilusMinusoincareplanepfrecedesEqualSlantEqu\
alTildeimeoductportionalscriQUOTfropfscrRBarrEGacutengrrtlcaronedilyeverseElementquilibriumUpEquilibriumfrhoightAngleBracketrrowBarLeftArrowCeilingDoubleBracket\
wnTeeVectorVectorBarFloorTeeArrowVectorriangleBarEqualUpDownVectorTeeVectorVectorBarVectorBararrowopfundImpliesrightarrowscrhuleDelayedSHCHcycyOFTcyacutecaroned\
ilircyfrhortDownArrowLeftArrowRightArrowUpArrowigmamallCircleopfqrtuareIntersectionSubsetEqualpersetEqualUnionscrtarubsetEqualcceedsEqualSlantEqualTildehThatmpe\
rsetEqualsetTHORNRADESHcycyabucaronedilyfrhereforetaickSpacenSpaceildeEqualFullEqualTildeopfripleDotscrtrokUacuterrocirbrcyevecircydblacfrgravemacrnderBarraceke\
tParenthesisionPlusogonpfpArrowBarDownArrowDownArrowEquilibriumTeeArrowarrowdownarrowperLeftArrowRightArrowsilonringscrtildeumlVDashbarcydashleerbarticalBarLine\
SeparatorTildeyThinSpacefropfscrvdashWcircedgefropfscrXfriopfscrYAcyIcyUcyacutecircyfropfscrumlZHcyacutecaronydoteroWidthSpacetafropfscraacutebrevecEdircuteyeli\
gfrgravelefsymphphamacrlgpndanddslopevgelemsdaabcdefghrtvbdsphtzarrogonpfpEacireidosproxeqringscrtympeqtildeumlwconintintbNotackcongepsilonprimesimeqrveewedgebr\
ktbrkcongydquoecausemptyvpsirnoutahweenfrigcapircupodotplustimessqcuptartriangledownupuplusveewedgekarowlacklozengesquaretriangledownleftrightnkk12434ocknequivo\
topfttomwtiexDLRlrHDUduULRlrVHLRhlrboxdLRlrhDUduminusplustimesuLRlrvHLRhlrprimerevevbarscremiimeolbhsubulletmpEeqcacutepandbrcupcapupdotsretoncapsronedilircupss\
mdotedilmptyvnterdotfrhcyeckmarkiirEceqlearrowleftrightdRSastcircdashefnintmidscirlubsuitoloneqmmatpfnlementxesngdotintpfrodysrrarrossscrubepetdotudarrlreprscla\
rrppbrcapcapupdotorsrarrmlyeqprecsuccveewedgerenvearrowleftrightveewedwconintintylctydArrHaraggerlethrrshvbkarowlaccaronydaggerrrotseqegltamptyvfishtrharlriamon\
dsuitsegammasinvideontimesonxjcylcornropollarpfteqdotminusplussquareublebarwedgewnarrowdownarrowsharpoonleftrightrbkarowcornropscryoltroktdotrifuarrharwanglezcy\
igrarreDDototacutestercaronircolonydotefDotrgravesdotlinterslsdotmacrptysetvsp134ngspogonpfparsllussilonvqcircolonsimlantgtrlessualsestivDDvparslrDotarrscrdotim\
tahumlroxclistpectationonentialefallingdotseqcyemalefiligligligriligjliglatligtnsnofopfrallkvpartintrac123456823534584556878slownscrgElacutemmadpbrevecircydotel\
qqslantsccdotollesfrggimeljcylEajnEapproxeqqsimopfravescrimeltccirdotlParquestrapproxrrdoteqlessqlesslesssimvertneqqnEhArrairsplfmiltrdcyrcirwbarcirceartsuitlli\
prconfrksearowwarowoarrmthtokleftarrowrightarrowpfrbarscrlashtrokybullpheniacutecircyecyxclffrgraveiiintntnfinotajligmacrgelinepartthofpedncarefintieodottcalege\
rsrcallarhkprodocygonpftaprodquestscrinEdotsvvtildeukcymljcircyfrmathopfscrercyukcykappavcedilyfrgreenhcyjcyopfscrlAarrrrtailBarrEgHaracuteemptyvgranmbdangdlepq\
uorrbfsfshklpplsimtltailesbarrbrkracekkeslducaronedililubydcaquorrdharusharsheftarrowtailharpoondownupleftarrowsrightarrowsharpoonssquigarrowthreetimesgqqslants\
ccdotorgessapproxdoteqgtrqgtrgtrsimfishtloorrgEhardulblkjcylarrcornerhardtrimidotoustachenEapproxeqqsimoangrrbrkngleftarrowrightarrowmapstorightarrowoparrowleft\
rightparflustimeswastbarzengefparltrarrcornerhardmtrisaquocrhimegqbuortroktccirdothreeimeslarrquestrPariefurdsharuharvertneqqnEmDDotacrletesepstodownleftuprkerc\
ommaydasheasuredanglefrhoicrodastcirdotnusbdulcpdrnplusodelspfpscrtposultimapmapnGgtvLeftarrowrightarrowltvRightarrowVDashdashablacutengpEidosproxturalsbspumpec\
apronedilongdotupydasheArrarhkrowdotquivsearimxistsfrgEeqqslantssimtrhArrarrparisdvjcylArrEarrdreftarrowrightarrowqqslantsssimtriemidopftinEdotvabcnivabcparalle\
lsltolintrcueeceqrArrarrcwightarrowtriesccueerhortmidparallelimeqmidparqsubepeubEeseteqqcceqpEeseteqqtglildelgrianglelefteqrightequmerospvDashHarrapdashgetinfin\
lArretrierArrtriesimwArrarhkrownearoSacutestcircydashblacivotsoldeligfcirrgonravethbarmintlarrcirrossinetmacregaicrondnusopfparerplusrarrderoffmigoforslopevscrl\
asholtildemesasumlvbarparallelsimltcyercntiodmilptenkfrhivmmatoneitchforkvlanckhkvusacirbcirdouemnsimtwomointintpfundrEapcueecapproxcurlyeqeqnapproxeqqsimsimime\
snEapsimodfalarlinesurfptosimurelscriuncspqfrintopfprimescruaternionsintesteqotrAarrrrtailBarrHaraceutedicemptyvngdelequorrapbfscfshklpplsimtlwtailionalsbarrbrk\
racekkeslducaronedililubydcaldharquorshealinepartsctgfishtloorrhardulovightarrowtailharpoondownupleftarrowsharpoonsrightarrowssquigarrowthreetimesngsingdotseqla\
rrharmmoustachenmidoangrrbrkparflustimespargtpolintrarrsaquocrhqbuorthreeimesriefltriuluharxsacutebquocEaproncueedilircnEapsimpolintsimydotbeeArrarhkrowctmiswar\
tminusnxtfrownharpchcyyortmidparallelyigmafvmdoteqgElEneplusrarrlarrmallsetminusshpeparslidletesoftcylbarpfpadesuitrqcapsupssubeseteqpesetequareffrarrscretmnmil\
etarftarfraightepsilonphinsubEdotedotmultnEeplusrarrseteqqneqqimubpccapproxcurlyeqeqnapproxeqqsimsimmngp123EdotsubedothsolublarrmultnEeplusseteqqneqqimubpwArrar\
hkrownwarzligtargetubrkcaronedilydotelrecfrhere4foretasymvickapproxsimnspkapsimornildemesbardntoeapbotcirforksaprimeradeiangledownlefteqqrighteqdoteminusplussbt\
imepeziumscryhcytrokwixtoheadleftarrowrightarrowuArrHaracuterrbrcyevecircydarrblacharfishtrgraveharlrblklcornerroptrimacrlogonpfparrowdownarrowharpoonleftrightl\
ussihlonuparrowsrcornerropingtriscrtdotilderifuarrmlwanglevArrBarvDashangrtrepsilonkappanothingphiiroptorhosigmaubsetneqqpsetneqqthetariangleleftrightcydasheeba\
reqlliprbartfrltrinsubpopfproprtriscrubnEepnEezigzagwcircedbargeqierpfropfpreathscrxcapircupdtrifrhArrarrilArrarrmapnisodotpflustimerArrarrscrqcupuplustriveewed\
geyacuteycircyenfricyopfscrucymlzacutecaronydoteetrftafrhcyigrarropfscrwjnjC(D%D($(D'%$$ED($'$'$%$'%E$/D'$F%'D(D&#,%%&&$%$)%+%%$E$F$'$&$(#'D&$(%$&4%($(E'%&%($&$\
)%*$%$%$+)()')($:&5-($'($%*&&&/%%&)%@$'$F$%&&#%%)$&$&$&$(%%%&$(%$$%&%$E$2.&0,.(.(&'%.$F%$&&&(%6)&+*),---&*/1---)-.&)*+,).%*,&,*'('2+,+)1&'1,)2&'&*('($F%'#&D%D($\
(E&%$$&$ED($)$'%1(2$'%E$)$'((&+$&%%$%D&$(%-#&$E$3)2$F%'%+$&#'D$$'($$($(%&%$$&$E$$$F$./'*,***'*-*($F$$#)$'%$$'$%$.$&%/$&%'$.'(#'$'$&D(D'%$$&$%D($$%&&*%($%&('+%/,\
($'%E%%$&$($'E%#(%$$E$F$F%'$'#'$&$'$(%$$E$F$F#'D$$(%'%%%+%%$(%'%$$2(',&,-'*'0).+)1&'('-,)'&*(*)(*/&/('/),))/&')-&'('-%1','*'''-'($E$$%+$($/+-'-',+-'-%E%/(-$&%$%\
'$$#&$%$-%*$E$+$F$&$$#'$($(%'%$$5+-.)+0%5)+%($E$)%1%%%$&,'(&4&*''+H'(&*-(-L-J-'-M-(&O*H&/2F2((%*(***G*M*(&W,K&+.H.-&1'/3F3(&O2(.I4('H,(().H.-.H(I.(&(+(+,+(&.$FD\
($$#(D(D'%$$($ED($'%&%($F$6,($$$FE'D(&&D&$)('+&'.#+$%$E$%$$$+$/%%$$%)+(+-+(%&%(&*-%$F%$C'$E$&$F#(D%$(%%%%'%$(%'%$$$%/+-*0$%$%$3)'-&-,(*(0*.,)2&(((&+(+))*0&0((/*\
,*)0&().&(($&%-$-$&%$$-#)%%$($($$%'%'%&%$$E$0(,(-(*$'$-$F$&%')/))/(+)1()($F$&$%&&)(%)+(+-+(&(%$%$&(+(&&C($'$'%%$%%$$(%'%$$E$+&%%K&)$'(((,(($F$+$F%'C)%%''$'&&D'%\
$$($ED($'$*)',&(.%&('$'%E$)*&*,%,%.%&((%(%,%/(-%%'&$'$F$(D&#($&$%$'($$%%'&$'*+'+,+(&-$E$F$F$(#($'$E$F$F#F$$$F$F#'$&$&D($'%$$E$F$F$&#'$($(%$$&$0%%$%$&$FC)$($$%D%\
$E&E&%$D'$$%DD($)&%%&$'&%E$$%&&&$&(&$%$&$&%&&)%*$*$*$*$*$*$*$&%(%*$&&'$&'$'%E$$%$%'%$%%%%%')%D'$F%$%&(%D(D&$*%&#'$*'*'('&*%%'&&)%$&''$'%$$'$()$%(%&%'%%&$&'$E$('\
&'%&''''(&('&&/.%&(&&&($($.()(+0'0'0(&%%&'$&%%&$E&G%%$F%$&&%'%&'$'$'$&$'$'$'$'$&%'$'$'$&$'$'$'$'$'$'$&&&%'$'$'$&$'$'$'$'$&(&'&(&%'$'$'$&$'$'$'$'$'$'$$($'E'$F%&%\
%'$%%'$''$&'%%%'$'$($#)%$&&&(&&'%&&&D%&&%$'&&E'%&%&(%$&D'%(E%'($E$&%&('%$$%&$&$'%'..()%*$*&*'*'&$&(&&&'$'(&$'($)$%&($&$'%'))&%%'&&&%E&&F$'%$'%&$F%%'$&$'$$'$))$%\
&&%%')$%$&(&&'%&&&%&D%')$&+*'(&((F&&.-(%&%&$*%&$(#'$&$(%'%%%%'$$)%&$(%$$$%(&%%(D%%&%($(%D$''$$&'&*''$%$%(%&%$F&)*&&$&$(&&$(%E%$&%(&&(&'&)%/%*'-'..($*%'&&$F&$%%%\
'$'%%'$$'%&$)$&%)#(%%D(%'$(%%G$%'%$$&$$$'%D$$E'%$&&$$%)%$%$&&$'%&(&($%%'%($$%%%$'%E$&'%%&%%'&'$$(&'%&&**'%'&&&%(%%)$'%&$&%&%%$%E$D&%%$&%&%,&,#0$%$($(%&&&%D$'$G$\
&%&%&$&$F%'&$'$$*D(($H$($($($'%($G%($($'%'%($'%&%%&$F#%%$$(%&($%$$($'%$$&$$%$%$&$&(%$&%&&)$*$&D'%$E$$%$$'$&$$%$%$%$$%%%''%$&$'$%&$F$'$&%%'$'$D$%%&%%&%'%(%*'%&&&\
)((&'&&$K%E#'$(%%%'%'&$'&'$$&$'$()&%'%'$E$*&($'%'%.'-%E%'$F%'%'$(%'C)$$E&%$$&E&$%%DD($$%'&%%'%&$'$'&%''''&%%%%&$$%'%&(&%'%$&&&(''&(&'$&%&%E%%$'D($F%%'$'&'$($'$$\
$%'$'E%#(%$$E$'$F$F%'$'#(($$(%$$E$($&$&$F$F#(%%%'$'$$%$$&$(%)%'%'%%'$'%%$E&%%'$(%'%'%'%'%'&'%%$&&&$'D$'%&%'($&%'&)$$(%'&%%%%$$&%&($%(&(%%$$%*,''..%'-'-1$,+,-'-%\
$%$&$&(%$&%&&)$*$&D'%&*'&'()''&'&$(%'%D$$%$$''$($%&$&$$%&%)%'%&$(%')'$%%%''%$&$'$%&$'&%%&%.+-')'-%.,(%&&D&&%(%'&&%$&'&$$&'%$'%)%&($%$%&$(%E%$%%'$'$%%&%($%'D$%%&\
%%&%'%'%'%(%'&$'$'$$*&'$K%E#(D&%%&$'&%$&&)')')%%'$(%$$'$/$E$%D'%$&&&&F&%&($($)$$&%%$($(%E$$$F%'$$%)%&#F%D&D$,(-%D%D&D$-$(%'$'%'%E%$&D&E&%&'%&(%*$D&%F(D$&&&%'%&(\
F%%%$$'$$%&%''$(%%F%'%'&E%')$$E$E%$&$'D'H&D%&%$&$$'%&%&$$%$&$%$$&$'%D%&%%%$&*(-&$'D'H&D'$%&%$&%($$&$FE$&%(D(F(%)$)$&%(%)$)$$&'('E'D%(%$&&&D'$(E$'%&(D(D%,%&($$%&\
&&D&D%*)+%%'$($%&%&%((%%%'D'$'F*%,D&%(E&$'D'$'F*%,D$&E'%%%.0%,(1%$$%$&&&%$(%'%E%'%E&D%(%'&D&D'F%'&G%F$'%''$(%%'#%D(%%$&G$%$$'%'%%%%%'$'$'%D$&E'%$$'%$$&$'%&&'%&%\
$$'%&%(&$&&$F$&%&%&$$%&%$&%(%F$F$%'%%%(%$$&E'%%D(&&)%D&$'#&F$''&&'$&$$%$(&&&&&$&'$E$%&$%'%&$$%*%$$()$'%%%'''$'&'%($'$G%'&'&$$$*%EE&$$%$%%%&%$&$')'*'%'*(&(&'&%&(\
$%%&%&&%%&(''''&$'%%&%'$F%$$(#F$&$F$($F$-'&%&(%E%#(%%%'$'$&$F&&%&%)%%'$'$'%E&%%'%'$(%'$'%'%'%'%'&'%'$%'&%('$'%&%'($&%'&)$$(%'&%%%%$$&%(%&($%%$&'&'''$%%E$$(%'%D$\
''$($%$&$$,-'(./%(-,+(.(-(-%%%-$'%&%$$()'$'$'&%%&%&&D&&%($&'%%)$'$(%E%$%%&%($$(%'%%'$'$''$)$$#)$'$$%$%%&&%&%$&&%&%%&%&&%)%&%$$&'$'$$'%''$(%E%%%%'%)'$%%$E&&$'%'&\
$%)(+E$$'($($%$&&&$'$&$'$&$'$&%&'&'$'$/&&%)%%&%%$&$'D$(%$&$'%%E$()&&$$'(D&%(D%&($(&+%'$($(&+%%$&&($&$$'$F%'%'%'$&'$%0+&&%$%&$&&&$'&&'&%'$&'&'&&)%+$)&,$'%'%($%%'\
)'*'%'*(&(&'&%$%%%$F$F$F$&$&&'&&$'&&'(%&'&'&%'$&'&&)%+$)&,$'%'%($$'%''$(%%'D'#)%$$&$(%'%$$&$($E$(('&%(&($%,(&&&%&&&E&$'E&($)%($%%$&%$&&&&&D'&%%$($'%)+'+'/%+$+(0\
%&&&$&(&'&%&'%)$F&$%&%'$'%1*-#'$&D(%%$'&&D'%$$'%'%&$(%DD($''$%&$()%&&%&$'E$$'%E$)%,%.,(%&%%'$'&%+$()%&&%&%&$F$'%'%%'$$'E%$)#'$&'$$'$(%+&(&*&&'$'(&$'%&('K/D(J/D&\
('..($%$'$%&&&%%'%'&$$E$'$G'D$F$'$'$F%G(D&F(D$)#($(&%($%'$E$F$$$$%'$F#'%&%%$'$E$'%&$$$'%&$&$&$'%E&&%'$'%&$F%'$(%&$&$(C)&$$'%$D%$E$&$F$F$&E%#)$(%$$&$(%%$E$&$)$F$\
F$%%%0@0000H8H40H000047P00P@001000@0B0HP@:H9T8P000LB8d@800@I0<110000QQ8400P10030005940@410020000Q02000@0200000@P0101@8000440400000000808000000000@00000000P`0000\
000040400@0004<000000000008000030000000000P020T400020@0@00000000000000000000000000P0000000400400000400220080000100000000000000000P000000000000P000000@0040200000\
0000@00000000000000000000040000000000000",'\xC6&\xC1\u0102\xC2\u0410\u{1D504}\xC0\u0391\u0100\u2A53\u0104\u{1D538}\u2061\xC5\u{1D49C}\u2254\xC3\xC4\u2216\u2AE7\u2306\u0411\u2235\u212C\u0392\u{1D505}\u{1D539}\u02D8\u212C\u224E\u0427\xA9\u0106\u22D2\u2145\u212D\u010C\xC7\u0108\u2230\u010A\xB8\xB7\u212D\u03A7\u2299\u2296\u2295\u2297\u2232\u201D\u2019\u2237\u2A74\u2261\u222F\u222E\u2102\u2210\u2233\u2A2F\u{1D49E}\u22D3\u224D\u2145\u2911\u0402\u0405\u040F\u2021\u21A1\u2AE4\u010E\u0414\u2207\u0394\u{1D507}\xB4\u02D9\u02DD`\u02DC\u22C4\u2146\u{1D53B}\xA8\u20DC\u2250\u222F\xA8\u21D3\u21D0\u21D4\u2AE4\u27F8\u27FA\u27F9\u21D2\u22A8\u21D1\u21D5\u2225\u2193\u2913\u21F5\u0311\u2950\u295E\
\u21BD\u2956\u295F\u21C1\u2957\u22A4\u21A7\u21D3\u{1D49F}\u0110\u014A\xD0\xC9\u011A\xCA\u042D\u0116\u{1D508}\xC8\u2208\u0112\u25FB\u25AB\u0118\u{1D53C}\u0395\u2A75\u2242\u21CC\u2130\u2A73\u0397\xCB\u2203\u2147\u0424\u{1D509}\u25FC\u25AA\u{1D53D}\u2200\u2131\u2131\u0403>\u0393\u03DC\u011E\u0122\u011C\u0413\u0120\u{1D50A}\u22D9\u{1D53E}\u2265\u22DB\u2267\u2AA2\u2277\u2A7E\u2273\u{1D4A2}\u226B\u042A\u02C7^\u0124\u210C\u210B\u210D\u2500\u210B\u0126\u224E\u224F\u0415\u0132\u0401\xCD\xCE\u0418\u0130\u2111\xCC\u2111\u012A\u2148\u21D2\u222C\u222B\u22C2\u2063\u2062\u012E\u{1D540}\u0399\u2110\u0128\u0406\xCF\u0134\u0419\u{1D50D}\u{1D541}\u{1D4A5}\u0408\u0404\u0425\u040C\u039A\u0136\u041A\u{1D50E}\u{1D542}\u{1D4A6}\u0409<\u0139\u039B\u27EA\u2112\u219E\u013D\u013B\u041B\u27E8\u2190\u21E4\u21C6\u2308\u27E6\u2961\u21C3\u2959\u230A\u2194\u294E\u22A3\u21A4\u295A\u22B2\u29CF\u22B4\u2951\
\u2960\u21BF\u2958\u21BC\u2952\u21D0\u21D4\u22DA\u2266\u2276\u2AA1\u2A7D\u2272\u{1D50F}\u22D8\u21DA\u013F\u27F5\u27F7\u27F6\u27F8\u27FA\u27F9\u{1D543}\u2199\u2198\u2112\u21B0\u0141\u226A\u2905\u041C\u205F\u2133\u{1D510}\u2213\u{1D544}\u2133\u039C\u040A\u0143\u0147\u0145\u041D\u200B\u200B\u200B\u200B\u226B\u226A\n\u{1D511}\u2060\xA0\u2115\u2AEC\u2262\u226D\u2226\u2209\u2260\u2242\u0338\u2204\u226F\u2271\u2267\u0338\u226B\u0338\u2279\u2A7E\u0338\u2275\u224E\u0338\u224F\u0338\u22EA\u29CF\u0338\u22EC\u226E\u2270\u2278\u226A\u0338\u2A7D\u0338\u2274\u2AA2\u0338\u2AA1\u0338\u2280\u2AAF\u0338\u22E0\u220C\u22EB\u29D0\u0338\u22ED\u228F\u0338\u22E2\u2290\u0338\u22E3\u2282\u20D2\u2288\u2281\u2AB0\u0338\u22E1\u227F\u0338\u2283\u20D2\u2289\u2241\u2244\u2247\u2249\u2224\u{1D4A9}\xD1\u039D\u0152\xD3\xD4\u041E\u0150\u{1D512}\xD2\u014C\u03A9\u039F\u{1D546}\u201C\u2018\u2A54\u{1D4AA}\xD8\xD5\u2A37\xD6\u203E\u23DE\u23B4\
\u23DC\u2202\u041F\u{1D513}\u03A6\u03A0\xB1\u210C\u2119\u2ABB\u227A\u2AAF\u227C\u227E\u2033\u220F\u2237\u221D\u{1D4AB}\u03A8"\u{1D514}\u211A\u{1D4AC}\u2910\xAE\u0154\u27EB\u21A0\u2916\u0158\u0156\u0420\u211C\u220B\u21CB\u296F\u211C\u03A1\u27E9\u2192\u21E5\u21C4\u2309\u27E7\u295D\u21C2\u2955\u230B\u22A2\u21A6\u295B\u22B3\u29D0\u22B5\u294F\u295C\u21BE\u2954\u21C0\u2953\u21D2\u211D\u2970\u21DB\u211B\u21B1\u29F4\u0429\u0428\u042C\u015A\u2ABC\u0160\u015E\u015C\u0421\u{1D516}\u2193\u2190\u2192\u2191\u03A3\u2218\u{1D54A}\u221A\u25A1\u2293\u228F\u2291\u2290\u2292\u2294\u{1D4AE}\u22C6\u22D0\u22D0\u2286\u227B\u2AB0\u227D\u227F\u220B\u2211\u22D1\u2283\u2287\u22D1\xDE\u2122\u040B\u0426	\u03A4\u0164\u0162\u0422\u{1D517}\u2234\u0398\u205F\u200A\u2009\u223C\u2243\u2245\u2248\u{1D54B}\u20DB\u{1D4AF}\u0166\xDA\u219F\u2949\u040E\u016C\xDB\u0423\u0170\u{1D518}\xD9\u016A_\u23DF\u23B5\u23DD\u22C3\u228E\u0172\
\u{1D54C}\u2191\u2912\u21C5\u2195\u296E\u22A5\u21A5\u21D1\u21D5\u2196\u2197\u03D2\u03A5\u016E\u{1D4B0}\u0168\xDC\u22AB\u2AEB\u0412\u22A9\u2AE6\u22C1\u2016\u2016\u2223|\u2758\u2240\u200A\u{1D519}\u{1D54D}\u{1D4B1}\u22AA\u0174\u22C0\u{1D51A}\u{1D54E}\u{1D4B2}\u{1D51B}\u039E\u{1D54F}\u{1D4B3}\u042F\u0407\u042E\xDD\u0176\u042B\u{1D51C}\u{1D550}\u{1D4B4}\u0178\u0416\u0179\u017D\u0417\u017B\u200B\u0396\u2128\u2124\u{1D4B5}\xE1\u0103\u223E\u223E\u0333\u223F\xE2\xB4\u0430\xE6\u2061\u{1D51E}\xE0\u2135\u2135\u03B1\u0101\u2A3F&\u2227\u2A55\u2A5C\u2A58\u2A5A\u2220\u29A4\u2220\u2221\u29A8\u29A9\u29AA\u29AB\u29AC\u29AD\u29AE\u29AF\u221F\u22BE\u299D\u2222\xC5\u237C\u0105\u{1D552}\u2248\u2A70\u2A6F\u224A\u224B\'\u2248\u224A\xE5\u{1D4B6}*\u2248\u224D\xE3\xE4\u2233\u2A11\u2AED\u224C\u03F6\u2035\u223D\u22CD\u22BD\u2305\u2305\u23B5\u23B6\u224C\u0431\u201E\u2235\u2235\u29B0\
\u03F6\u212C\u03B2\u2136\u226C\u{1D51F}\u22C2\u25EF\u22C3\u2A00\u2A01\u2A02\u2A06\u2605\u25BD\u25B3\u2A04\u22C1\u22C0\u290D\u29EB\u25AA\u25B4\u25BE\u25C2\u25B8\u2423\u2592\u2591\u2593\u2588=\u20E5\u2261\u20E5\u2310\u{1D553}\u22A5\u22A5\u22C8\u2557\u2554\u2556\u2553\u2550\u2566\u2569\u2564\u2567\u255D\u255A\u255C\u2559\u2551\u256C\u2563\u2560\u256B\u2562\u255F\u29C9\u2555\u2552\u2510\u250C\u2500\u2565\u2568\u252C\u2534\u229F\u229E\u22A0\u255B\u2558\u2518\u2514\u2502\u256A\u2561\u255E\u253C\u2524\u251C\u2035\u02D8\xA6\u{1D4B7}\u204F\u223D\u22CD\\\u29C5\u27C8\u2022\u2022\u224E\u2AAE\u224F\u224F\u0107\u2229\u2A44\u2A49\u2A4B\u2A47\u2A40\u2229\uFE00\u2041\u02C7\u2A4D\u010D\xE7\u0109\u2A4C\u2A50\u010B\xB8\u29B2\xA2\xB7\u{1D520}\u0447\u2713\u2713\u03C7\u25CB\u29C3\u02C6\u2257\u21BA\u21BB\xAE\u24C8\u229B\u229A\u229D\u2257\u2A10\u2AEF\u29C2\u2663\u2663:\u2254\u2254,@\u2201\u2218\u2201\u2102\u2245\u2A6D\u222E\
\u{1D554}\u2210\xA9\u2117\u21B5\u2717\u{1D4B8}\u2ACF\u2AD1\u2AD0\u2AD2\u22EF\u2938\u2935\u22DE\u22DF\u21B6\u293D\u222A\u2A48\u2A46\u2A4A\u228D\u2A45\u222A\uFE00\u21B7\u293C\u22DE\u22DF\u22CE\u22CF\xA4\u21B6\u21B7\u22CE\u22CF\u2232\u2231\u232D\u21D3\u2965\u2020\u2138\u2193\u2010\u22A3\u290F\u02DD\u010F\u0434\u2146\u2021\u21CA\u2A77\xB0\u03B4\u29B1\u297F\u{1D521}\u21C3\u21C2\u22C4\u22C4\u2666\u2666\xA8\u03DD\u22F2\xF7\xF7\u22C7\u22C7\u0452\u231E\u230D$\u{1D555}\u02D9\u2250\u2251\u2238\u2214\u22A1\u2306\u2193\u21CA\u21C3\u21C2\u2910\u231F\u230C\u{1D4B9}\u0455\u29F6\u0111\u22F1\u25BF\u25BE\u21F5\u296F\u29A6\u045F\u27FF\u2A77\u2251\xE9\u2A6E\u011B\u2256\xEA\u2255\u044D\u0117\u2147\u2252\u{1D522}\u2A9A\xE8\u2A96\u2A98\u2A99\u23E7\u2113\u2A95\u2A97\u0113\u2205\u2205\u2205\u2003\u2004\u2005\u014B\u2002\u0119\u{1D556}\u22D5\u29E3\u2A71\u03B5\u03B5\u03F5\u2256\u2255\u2242\u2A96\u2A95=\u225F\u2261\u2A78\u29E5\
\u2253\u2971\u212F\u2250\u2242\u03B7\xF0\xEB\u20AC!\u2203\u2130\u2147\u2252\u0444\u2640\uFB03\uFB00\uFB04\u{1D523}\uFB01fj\u266D\uFB02\u25B1\u0192\u{1D557}\u2200\u22D4\u2AD9\u2A0D\xBD\u2153\xBC\u2155\u2159\u215B\u2154\u2156\xBE\u2157\u215C\u2158\u215A\u215D\u215E\u2044\u2322\u{1D4BB}\u2267\u2A8C\u01F5\u03B3\u03DD\u2A86\u011F\u011D\u0433\u0121\u2265\u22DB\u2265\u2267\u2A7E\u2A7E\u2AA9\u2A80\u2A82\u2A84\u22DB\uFE00\u2A94\u{1D524}\u226B\u22D9\u2137\u0453\u2277\u2A92\u2AA5\u2AA4\u2269\u2A8A\u2A8A\u2A88\u2A88\u2269\u22E7\u{1D558}`\u210A\u2273\u2A8E\u2A90>\u2AA7\u2A7A\u22D7\u2995\u2A7C\u2A86\u2978\u22D7\u22DB\u2A8C\u2277\u2273\u2269\uFE00\u2269\uFE00\u21D4\u200A\xBD\u210B\u044A\u2194\u2948\u21AD\u210F\u0125\u2665\u2665\u2026\u22B9\u{1D525}\u2925\u2926\u21FF\u223B\u21A9\u21AA\u{1D559}\u2015\u{1D4BD}\u210F\u0127\u2043\u2010\xED\u2063\xEE\u0438\u0435\xA1\u21D4\u{1D526}\xEC\u2148\u2A0C\
\u222D\u29DC\u2129\u0133\u012B\u2111\u2110\u2111\u0131\u22B7\u01B5\u2208\u2105\u221E\u29DD\u0131\u222B\u22BA\u2124\u22BA\u2A17\u2A3C\u0451\u012F\u{1D55A}\u03B9\u2A3C\xBF\u{1D4BE}\u2208\u22F9\u22F5\u22F4\u22F3\u2208\u2062\u0129\u0456\xEF\u0135\u0439\u{1D527}\u0237\u{1D55B}\u{1D4BF}\u0458\u0454\u03BA\u03F0\u0137\u043A\u{1D528}\u0138\u0445\u045C\u{1D55C}\u{1D4C0}\u21DA\u21D0\u291B\u290E\u2266\u2A8B\u2962\u013A\u29B4\u2112\u03BB\u27E8\u2991\u27E8\u2A85\xAB\u2190\u21E4\u291F\u291D\u21A9\u21AB\u2939\u2973\u21A2\u2AAB\u2919\u2AAD\u2AAD\uFE00\u290C\u2772{[\u298B\u298F\u298D\u013E\u013C\u2308{\u043B\u2936\u201C\u201E\u2967\u294B\u21B2\u2264\u2190\u21A2\u21BD\u21BC\u21C7\u2194\u21C6\u21CB\u21AD\u22CB\u22DA\u2264\u2266\u2A7D\u2A7D\u2AA8\u2A7F\u2A81\u2A83\u22DA\uFE00\u2A93\u2A85\u22D6\u22DA\u2A8B\u2276\u2272\u297C\u230A\u{1D529}\u2276\u2A91\u21BD\u21BC\u296A\u2584\u0459\u226A\u21C7\u231E\u296B\u25FA\u0140\u23B0\
\u23B0\u2268\u2A89\u2A89\u2A87\u2A87\u2268\u22E6\u27EC\u21FD\u27E6\u27F5\u27F7\u27FC\u27F6\u21AB\u21AC\u2985\u{1D55D}\u2A2D\u2A34\u2217_\u25CA\u25CA\u29EB(\u2993\u21C6\u231F\u21CB\u296D\u200E\u22BF\u2039\u{1D4C1}\u21B0\u2272\u2A8D\u2A8F[\u2018\u201A\u0142<\u2AA6\u2A79\u22D6\u22CB\u22C9\u2976\u2A7B\u2996\u25C3\u22B4\u25C2\u294A\u2966\u2268\uFE00\u2268\uFE00\u223A\xAF\u2642\u2720\u2720\u21A6\u21A6\u21A7\u21A4\u21A5\u25AE\u2A29\u043C\u2014\u2221\u{1D52A}\u2127\xB5\u2223*\u2AF0\xB7\u2212\u229F\u2238\u2A2A\u2ADB\u2026\u2213\u22A7\u{1D55E}\u2213\u{1D4C2}\u223E\u03BC\u22B8\u22B8\u22D9\u0338\u226B\u20D2\u226B\u0338\u21CD\u21CE\u22D8\u0338\u226A\u20D2\u226A\u0338\u21CF\u22AF\u22AE\u2207\u0144\u2220\u20D2\u2249\u2A70\u0338\u224B\u0338\u0149\u2249\u266E\u266E\u2115\xA0\u224E\u0338\u224F\u0338\u2A43\u0148\u0146\u2247\u2A6D\u0338\u2A42\u043D\u2013\u2260\u21D7\u2924\u2197\u2197\u2250\u0338\u2262\u2928\u2242\u0338\
\u2204\u2204\u{1D52B}\u2267\u0338\u2271\u2271\u2267\u0338\u2A7E\u0338\u2A7E\u0338\u2275\u226F\u226F\u21CE\u21AE\u2AF2\u220B\u22FC\u22FA\u220B\u045A\u21CD\u2266\u0338\u219A\u2025\u2270\u219A\u21AE\u2270\u2266\u0338\u2A7D\u0338\u2A7D\u0338\u226E\u2274\u226E\u22EA\u22EC\u2224\u{1D55F}\xAC\u2209\u22F9\u0338\u22F5\u0338\u2209\u22F7\u22F6\u220C\u220C\u22FE\u22FD\u2226\u2226\u2AFD\u20E5\u2202\u0338\u2A14\u2280\u22E0\u2AAF\u0338\u2280\u2AAF\u0338\u21CF\u219B\u2933\u0338\u219D\u0338\u219B\u22EB\u22ED\u2281\u22E1\u2AB0\u0338\u{1D4C3}\u2224\u2226\u2241\u2244\u2244\u2224\u2226\u22E2\u22E3\u2284\u2AC5\u0338\u2288\u2282\u20D2\u2288\u2AC5\u0338\u2281\u2AB0\u0338\u2285\u2AC6\u0338\u2289\u2283\u20D2\u2289\u2AC6\u0338\u2279\xF1\u2278\u22EA\u22EC\u22EB\u22ED\u03BD#\u2116\u2007\u22AD\u2904\u224D\u20D2\u22AC\u2265\u20D2>\u20D2\u29DE\u2902\u2264\u20D2<\u20D2\u22B4\u20D2\u2903\u22B5\u20D2\u223C\u20D2\u21D6\u2923\u2196\u2196\u2927\u24C8\xF3\
\u229B\u229A\xF4\u043E\u229D\u0151\u2A38\u2299\u29BC\u0153\u29BF\u{1D52C}\u02DB\xF2\u29C1\u29B5\u03A9\u222E\u21BA\u29BE\u29BB\u203E\u29C0\u014D\u03C9\u03BF\u29B6\u2296\u{1D560}\u29B7\u29B9\u2295\u2228\u21BB\u2A5D\u2134\u2134\xAA\xBA\u22B6\u2A56\u2A57\u2A5B\u2134\xF8\u2298\xF5\u2297\u2A36\xF6\u233D\u2225\xB6\u2225\u2AF3\u2AFD\u2202\u043F%.\u2030\u22A5\u2031\u{1D52D}\u03C6\u03D5\u2133\u260E\u03C0\u22D4\u03D6\u210F\u210E\u210F+\u2A23\u229E\u2A22\u2214\u2A25\u2A72\xB1\u2A26\u2A27\xB1\u2A15\u{1D561}\xA3\u227A\u2AB3\u2AB7\u227C\u2AAF\u227A\u2AB7\u227C\u2AAF\u2AB9\u2AB5\u22E8\u227E\u2032\u2119\u2AB5\u2AB9\u22E8\u220F\u232E\u2312\u2313\u221D\u221D\u227E\u22B0\u{1D4C5}\u03C8\u2008\u{1D52E}\u2A0C\u{1D562}\u2057\u{1D4C6}\u210D\u2A16?\u225F"\u21DB\u21D2\u291C\u290F\u2964\u223D\u0331\u0155\u221A\u29B3\u27E9\u2992\u29A5\u27E9\xBB\u2192\u2975\u21E5\u2920\u2933\u291E\u21AA\u21AC\u2945\u2974\
\u21A3\u219D\u291A\u2236\u211A\u290D\u2773}]\u298C\u298E\u2990\u0159\u0157\u2309}\u0440\u2937\u2969\u201D\u201D\u21B3\u211C\u211B\u211C\u211D\u25AD\xAE\u297D\u230B\u{1D52F}\u21C1\u21C0\u296C\u03C1\u03F1\u2192\u21A3\u21C1\u21C0\u21C4\u21CC\u21C9\u219D\u22CC\u02DA\u2253\u21C4\u21CC\u200F\u23B1\u23B1\u2AEE\u27ED\u21FE\u27E7\u2986\u{1D563}\u2A2E\u2A35)\u2994\u2A12\u21C9\u203A\u{1D4C7}\u21B1]\u2019\u2019\u22CC\u22CA\u25B9\u22B5\u25B8\u29CE\u2968\u211E\u015B\u201A\u227B\u2AB4\u2AB8\u0161\u227D\u2AB0\u015F\u015D\u2AB6\u2ABA\u22E9\u2A13\u227F\u0441\u22C5\u22A1\u2A66\u21D8\u2925\u2198\u2198\xA7;\u2929\u2216\u2216\u2736\u{1D530}\u2322\u266F\u0449\u0448\u2223\u2225\xAD\u03C3\u03C2\u03C2\u223C\u2A6A\u2243\u2243\u2A9E\u2AA0\u2A9D\u2A9F\u2246\u2A24\u2972\u2190\u2216\u2A33\u29E4\u2223\u2323\u2AAA\u2AAC\u2AAC\uFE00\u044C/\u29C4\u233F\u{1D564}\u2660\u2660\u2225\u2293\u2293\uFE00\u2294\u2294\uFE00\u228F\u2291\
\u228F\u2291\u2290\u2292\u2290\u2292\u25A1\u25A1\u25AA\u25AA\u2192\u{1D4C8}\u2216\u2323\u22C6\u2606\u2605\u03F5\u03D5\xAF\u2282\u2AC5\u2ABD\u2286\u2AC3\u2AC1\u2ACB\u228A\u2ABF\u2979\u2282\u2286\u2AC5\u228A\u2ACB\u2AC7\u2AD5\u2AD3\u227B\u2AB8\u227D\u2AB0\u2ABA\u2AB6\u22E9\u227F\u2211\u266A\u2283\xB9\xB2\xB3\u2AC6\u2ABE\u2AD8\u2287\u2AC4\u27C9\u2AD7\u297B\u2AC2\u2ACC\u228B\u2AC0\u2283\u2287\u2AC6\u228B\u2ACC\u2AC8\u2AD4\u2AD6\u21D9\u2926\u2199\u2199\u292A\xDF\u2316\u03C4\u23B4\u0165\u0163\u0442\u20DB\u2315\u{1D531}\u2234\u2234\u03B8\u03D1\u03D1\u2248\u223C\u2009\u2248\u223C\xFE\u02DC\xD7\u22A0\u2A31\u2A30\u222D\u2928\u22A4\u2336\u2AF1\u{1D565}\u2ADA\u2929\u2034\u2122\u25B5\u25BF\u25C3\u22B4\u225C\u25B9\u22B5\u25EC\u225C\u2A3A\u2A39\u29CD\u2A3B\u23E2\u{1D4C9}\u0446\u045B\u0167\u226C\u219E\u21A0\u21D1\u2963\xFA\u2191\u045E\u016D\xFB\u0443\u21C5\u0171\u296E\u297E\u{1D532}\xF9\u21BF\u21BE\u2580\u231C\u231C\u230F\u25F8\
\u016B\xA8\u0173\u{1D566}\u2191\u2195\u21BF\u21BE\u228E\u03C5\u03D2\u03C5\u21C8\u231D\u231D\u230E\u016F\u25F9\u{1D4CA}\u22F0\u0169\u25B5\u25B4\u21C8\xFC\u29A7\u21D5\u2AE8\u2AE9\u22A8\u299C\u03F5\u03F0\u2205\u03D5\u03D6\u221D\u2195\u03F1\u03C2\u228A\uFE00\u2ACB\uFE00\u228B\uFE00\u2ACC\uFE00\u03D1\u22B2\u22B3\u0432\u22A2\u2228\u22BB\u225A\u22EE||\u{1D533}\u22B2\u2282\u20D2\u2283\u20D2\u{1D567}\u221D\u22B3\u{1D4CB}\u2ACB\uFE00\u228A\uFE00\u2ACC\uFE00\u228B\uFE00\u299A\u0175\u2A5F\u2227\u2259\u2118\u{1D534}\u{1D568}\u2118\u2240\u2240\u{1D4CC}\u22C2\u25EF\u22C3\u25BD\u{1D535}\u27FA\u27F7\u03BE\u27F8\u27F5\u27FC\u22FB\u2A00\u{1D569}\u2A01\u2A02\u27F9\u27F6\u{1D4CD}\u2A06\u2A04\u25B3\u22C1\u22C0\xFD\u044F\u0177\u044B\xA5\u{1D536}\u0457\u{1D56A}\u{1D4CE}\u044E\xFF\u017A\u017E\u0437\u017C\u2128\u03B6\u{1D537}\u0436\u21DD\u{1D56B}\u{1D4CF}\u200D\u200C'];var CHAR_REMAP=(()=>{let remap=new Uint8Array(128);for(let code=48;code<=57;code++)remap[code]=code-47;for(let code=65;code<=90;code++)remap[code]=code-54;for(let code=97;code<=
122;code++)remap[code]=code-60;return remap})();function exactKey(text,nameStart,length){return text.charCodeAt(nameStart)<<25|text.charCodeAt(nameStart+1)<<18|
text.charCodeAt(nameStart+length-2)<<11|CHAR_REMAP[text.charCodeAt(nameStart+length-1)]<<5|length}function pairIndex(c0,c13){return(c0*3<<3^c13)&1023}function bucketOne(key,buckets){
return(Math.imul(key,2654435761)>>>16)*buckets>>>16}function bucketTwo(key,buckets){return(Math.imul(key,2246822507)>>>16)*buckets>>>16}function initDecodeData(packed){
let[data,values]=packed,nameCount=data.charCodeAt(0)-48<<6|data.charCodeAt(1)-48,suffixesLength=data.charCodeAt(2)-48<<6|data.charCodeAt(3)-48,buckets=data.charCodeAt(
4)-48<<6|data.charCodeAt(5)-48,metaStart=6+suffixesLength,choicesStart=metaStart+2*nameCount,slotCount=2*buckets,keys=new Int32Array(slotCount),slotMidOff=new Uint16Array(
slotCount),slotValue=new Uint16Array(slotCount),lengthBits=new Uint32Array(1024),middleOffsets=new Map,middles=[],name="",suffixOffset=6,valueOffset=0;for(let index=0;index<
nameCount;index++){let meta0=data.charCodeAt(metaStart+2*index)-35,meta1=data.charCodeAt(metaStart+2*index+1)-35,prefixLength=meta0&31,length=prefixLength+(meta1&
31),valueLength=(meta1>>5)+1;name=name.slice(0,prefixLength)+data.slice(suffixOffset,suffixOffset+length-prefixLength),suffixOffset+=length-prefixLength;let key=exactKey(
name,0,length),slot=2*((data.charCodeAt(choicesStart+Math.floor(index/6))-48&1<<index%6)===0?bucketOne:bucketTwo)(key,buckets);if(keys[slot]!==0&&(slot+=1),keys[slot]=
key,length>4){let middle=name.slice(2,length-2),existing=middleOffsets.get(middle);if(existing===void 0){middleOffsets.set(middle,middles.length),slotMidOff[slot]=
middles.length;for(let middleIndex=0;middleIndex<middle.length;middleIndex+=2)middles.push(middle.charCodeAt(middleIndex)|middle.charCodeAt(middleIndex+1)<<16)}else
slotMidOff[slot]=existing}let pair=pairIndex(name.charCodeAt(0),name.charCodeAt(1));lengthBits[pair]|=length<=16?1<<length-2:32768,(meta0&32)!==0&&(lengthBits[pair]|=
1<<length-2+16),slotValue[slot]=valueOffset<<2|valueLength-1|(meta0&32)>>4,valueOffset+=valueLength}return{keys,buckets,slotMidOff,slotValue,values,lengthBits,middles:new Uint32Array(
middles)}}var CHAR_AMP=38,CHAR_NUM=35,CHAR_SEMI=59,CHAR_EQUALS=61,CHAR_ZERO=48,CHAR_LOWER_A=97;var CHAR_LOWER_X=120,CHAR_UPPER_A=65,TO_LOWER_BIT2=32;function isNumber2(code){return code-CHAR_ZERO>>>0<=9}function isAlphaNumeric(code){return isNumber2(code)||
(code|TO_LOWER_BIT2)-CHAR_LOWER_A>>>0<=25}function isEntityInAttributeInvalidEnd2(code){return code===CHAR_EQUALS||isAlphaNumeric(code)}var DecodingMode2;(function(DecodingMode3){
DecodingMode3[DecodingMode3.Legacy=0]="Legacy",DecodingMode3[DecodingMode3.Strict=1]="Strict",DecodingMode3[DecodingMode3.Attribute=2]="Attribute"})(DecodingMode2||
(DecodingMode2={}));var htmlDecode=initDecodeData(htmlDecodeData),htmlKeys=htmlDecode.keys,htmlBuckets=htmlDecode.buckets,htmlSlotMidOff=htmlDecode.slotMidOff,htmlLengthBits=htmlDecode.
lengthBits,htmlMiddles=htmlDecode.middles,htmlSlotValue=htmlDecode.slotValue,htmlValues=htmlDecode.values;function emitHtmlValue(packed){let off=packed>>2;return(packed&
1)===0?htmlValues.charAt(off):htmlValues.slice(off,off+(packed&1)+1)}function findSlotHtml(text,start,length){let c0=text.charCodeAt(start),c13=text.charCodeAt(
start+1),c2=text.charCodeAt(start+length-2),c3=text.charCodeAt(start+length-1);if((c0|c13|c2|c3)>127)return-1;let key=c0<<25|c13<<18|c2<<11|CHAR_REMAP[c3]<<5|length,
slot=2*((Math.imul(key,2654435761)>>>16)*htmlBuckets>>>16);for(let attempt=0;;attempt++){if(htmlKeys[slot]===key&&(length<=4||isMidMatchHtml(slot,text,start,length)))
return slot;if(htmlKeys[slot+1]===key&&(length<=4||isMidMatchHtml(slot+1,text,start,length)))return slot+1;if(attempt===1)return-1;slot=2*((Math.imul(key,2246822507)>>>
16)*htmlBuckets>>>16)}}function isMidMatchHtml(slot,text,start,length){let wordIndex=htmlSlotMidOff[slot],index=start+2,end=start+length-2;for(;index+1<end;){if((text.
charCodeAt(index)|text.charCodeAt(index+1)<<16)!==htmlMiddles[wordIndex++])return!1;index+=2}return index===end||text.charCodeAt(index)===(htmlMiddles[wordIndex]&
65535)}var NUMERIC_CONSUMED_SHIFT=21,NUMERIC_CODE_POINT_MASK=2097151,NUMERIC_CONSUMED_OVERFLOW=2047,longNumericConsumed=0;function unpackConsumed(packed){let consumed=packed>>>
NUMERIC_CONSUMED_SHIFT;return consumed===NUMERIC_CONSUMED_OVERFLOW?longNumericConsumed:consumed}var numericDigits=(()=>{let digits=new Uint8Array(128).fill(255);
for(let digit=0;digit<10;digit++)digits[CHAR_ZERO+digit]=digit;for(let digit=0;digit<6;digit++)digits[CHAR_UPPER_A+digit]=digit+10,digits[CHAR_LOWER_A+digit]=digit+
10;return digits})();function parseNumericEntity(input,offset,isStrict){let inputLength=input.length,index=offset,codePoint=0,digitsStart;if((input.charCodeAt(index)|
TO_LOWER_BIT2)===CHAR_LOWER_X)for(index+=1,digitsStart=index;index<inputLength;){let char=input.charCodeAt(index);if(char>=128)break;let digit=numericDigits[char];
if(digit<=15)codePoint=codePoint*16+digit,index++;else break}else for(digitsStart=index;index<inputLength;){let char=input.charCodeAt(index);if(char>=128)break;
let digit=numericDigits[char];if(digit<=9)codePoint=codePoint*10+digit,index++;else break}if(index===digitsStart)return 0;codePoint>1114111&&(codePoint=1114112);
let consumed=index-offset+2;if(index<inputLength&&input.charCodeAt(index)===CHAR_SEMI)consumed+=1;else if(isStrict)return 0;return consumed>=NUMERIC_CONSUMED_OVERFLOW&&
(longNumericConsumed=consumed,consumed=NUMERIC_CONSUMED_OVERFLOW),consumed<<NUMERIC_CONSUMED_SHIFT|codePoint}function findLegacySlot(input,start,maxLength){let legacy=htmlLengthBits[pairIndex(
input.charCodeAt(start),input.charCodeAt(start+1))]>>>16&31;for(;legacy!==0;){let top=31-Math.clz32(legacy);if(legacy^=1<<top,top+2>maxLength)continue;let slot=findSlotHtml(
input,start,top+2);if(slot>=0&&(htmlSlotValue[slot]&2)!==0)return slot<<3|top+2}return-1}function findLongClassMatch(input,start,mode){let length=input.slice(start,
start+32).indexOf(";");if(length-2>>>0<=29){let slot=findSlotHtml(input,start,length);if(slot>=0)return slot<<6|length+1}if(mode!==DecodingMode2.Strict){let packed=findLegacySlot(
input,start,Math.min(31,input.length-start));if(packed>=0){let length2=packed&7;if(mode!==DecodingMode2.Attribute||start+length2>=input.length||!isEntityInAttributeInvalidEnd2(
input.charCodeAt(start+length2)))return packed>>3<<6|length2}}return-1}function nextOffset(input,last){return last>=input.length?-1:input.charCodeAt(last)===CHAR_AMP?last:input.indexOf("&",last)}function decodeHtmlText(input,mode){
let isLegacyAllowed=mode!==DecodingMode2.Strict,offset=input.indexOf("&");if(offset<0)return input;let inputLength=input.length,result="",last=0;do{let start=offset+
1;if(start+1>=inputLength)break;let c0=input.charCodeAt(start);if(c0===CHAR_AMP){offset=start;continue}if(c0===CHAR_NUM){let packed=parseNumericEntity(input,start+
1,!isLegacyAllowed),consumed=unpackConsumed(packed);consumed===0?offset=input.indexOf("&",start):(last!==offset&&(result+=input.slice(last,offset)),result+=codePointToString2(
packed&NUMERIC_CODE_POINT_MASK),last=offset+consumed,offset=nextOffset(input,last));continue}let bits=htmlLengthBits[pairIndex(c0,input.charCodeAt(start+1))];if((bits&
32768)!==0){let packed=findLongClassMatch(input,start,mode);packed>=0?(last!==offset&&(result+=input.slice(last,offset)),result+=emitHtmlValue(htmlSlotValue[packed>>
6]),last=start+(packed&63),offset=nextOffset(input,last)):offset=input.indexOf("&",start);continue}let probed=bits&32767,matched=-1;for(;probed!==0;){let low=probed&
-probed;probed^=low;let length=33-Math.clz32(low),end=start+length;if(end>inputLength)break;let isTerminated=end<inputLength&&input.charCodeAt(end)===CHAR_SEMI;
if(!(isTerminated||isLegacyAllowed&&(bits>>>length+14&1)!==0))continue;let slot=findSlotHtml(input,start,length);if(!(slot<0)){if(isTerminated){matched=slot<<6|
32|length+1;break}(htmlSlotValue[slot]&2)!==0&&(matched=slot<<6|length)}}if(matched>=0){let length=matched&31;if((matched&32)!==0||mode!==DecodingMode2.Attribute||
start+length>=inputLength||!isEntityInAttributeInvalidEnd2(input.charCodeAt(start+length))){last!==offset&&(result+=input.slice(last,offset)),result+=emitHtmlValue(
htmlSlotValue[matched>>6]),last=start+length,offset=nextOffset(input,last);continue}}offset=input.indexOf("&",start+1)}while(offset>=0);return result+input.slice(
last)}function decodeHTMLAttribute(htmlAttribute){return decodeHtmlText(htmlAttribute,DecodingMode2.Attribute)}function getEscape(char){return char===34?"&quot;":char===38?"&amp;":char===39?"&apos;":char===60?"&lt;":char===62?"&gt;":"&nbsp;"}var XML_BITSET_VALUE=1342177476,
xmlEncodeRegex=/["&'<>\u0080-\uFFFF]/g;function isXmlEscapable(code){return code>=128||code>=32&&code<64&&(XML_BITSET_VALUE>>>code&1)===1}function encodeXML(input){
let{length}=input,out,last=0,index=0;for(;index<length;){let char=input.charCodeAt(index);if(!isXmlEscapable(char)){let bound=Math.min(index+32,length),next=index+
1;for(;next<bound&&!isXmlEscapable(input.charCodeAt(next));)next++;if(next<bound){index=next;continue}if(next>=length||(xmlEncodeRegex.lastIndex=next,!xmlEncodeRegex.
test(input)))break;index=xmlEncodeRegex.lastIndex-1;continue}if(out===void 0?out=input.substring(0,index):last!==index&&(out+=input.substring(last,index)),char<
64){out+=getEscape(char),last=index+=1;continue}let cp=input.codePointAt(index);out+=`&#${cp};`,cp!==char&&index++,last=index+=1}return out===void 0?input:(last<
length&&(out+=input.substr(last)),out)}function escapeWithRegex(re,data){if(re.lastIndex=0,!re.test(data))return data;let out="",last=0;do{let index=re.lastIndex-1;last!==index&&(out+=data.substring(
last,index));let char=data.charCodeAt(index);out+=getEscape(char),last=index+1}while(re.test(data));return out+data.substring(last)}var attributeEscapeRegex=/["&<>\u{A0}]/gu;function escapeAttribute(data){return escapeWithRegex(attributeEscapeRegex,data)}var textEscapeRegex=/[&<>\u{A0}]/gu;function escapeText(data){
return escapeWithRegex(textEscapeRegex,data)}var EntityLevel;(function(EntityLevel2){EntityLevel2[EntityLevel2.XML=0]="XML",EntityLevel2[EntityLevel2.HTML=1]="HTML"})(EntityLevel||(EntityLevel={}));var EncodingMode;
(function(EncodingMode2){EncodingMode2[EncodingMode2.UTF8=0]="UTF8",EncodingMode2[EncodingMode2.ASCII=1]="ASCII",EncodingMode2[EncodingMode2.Extensive=2]="Exten\
sive",EncodingMode2[EncodingMode2.Attribute=3]="Attribute",EncodingMode2[EncodingMode2.Text=4]="Text"})(EncodingMode||(EncodingMode={}));var elementNames=new Map("altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath feBlend feColorMatrix feComponentTransfer feCom\
posite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge f\
eMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef linearGradient radialGradient textPath".
split(" ").map(name=>[name.toLowerCase(),name])),attributeNames=new Map("definitionURL attributeName attributeType baseFrequency baseProfile calcMode clipPathUn\
its diffuseConstant edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust limit\
ingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits numOctaves pathLength patternContentUnits patternTransform patternUnits pointsAtX p\
ointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur requiredExtensions requiredFeatures specularConstant specula\
rExponent spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX targetY textLength viewBox viewTarget xChannelSelect\
or yChannelSelector zoomAndPan".split(" ").map(name=>[name.toLowerCase(),name]));var unencodedElements=new Set("style script xmp iframe noembed noframes plaintext".split(" ")),voidElements2=new Set("area base basefont br col command embed fr\
ame hr img input isindex keygen link meta param source track wbr".split(" ")),foreignElements=new Set(["svg","math"]),foreignModeIntegrationPoints=new Set("mi m\
o mn ms mtext annotation-xml foreignObject desc title".split(" ")),mathIntegrationPoints=new Set(["mi","mo","mn","ms","mtext"]),reHtmlEncoding=/^(?:text\/html|application\/xhtml\+xml)$/i;
function render(node,options={}){let nodes="length"in node?node:[node],first=nodes.length===1?nodes[0]:void 0;if(first?.type===Root&&(nodes=first.children),nodes.
length===0)return"";let xmlMode=options.xmlMode??!1;return renderChildren(nodes,options,xmlMode)}var dist_default=render;function renderChildren(nodes,options,mode){
let output="",index=0,close="",stack,htmlAnnotations;for(;;){siblings:for(;index<nodes.length;){let node=nodes[index++];switch(node.type){case Tag:case Script:case Style:{
let element=node,xmlMode=mode;if(typeof xmlMode=="string"){xmlMode==="foreign"&&(element.name=elementNames.get(element.name)??element.name);let parent=element.parent;
if(parent){if(options.xmlMode==="foreign")foreignModeIntegrationPoints.has(parent.name)&&(xmlMode=!1);else if(xmlMode==="foreign")switch(parent.name){case"forei\
gnObject":case"desc":case"title":xmlMode=!1}else if(mathIntegrationPoints.has(parent.name)&&element.name!=="mglyph"&&element.name!=="malignmark")xmlMode=!1;else if(parent.
name==="annotation-xml")if(element.name==="svg")xmlMode="foreign";else{let isHtml=htmlAnnotations?.get(parent);isHtml===void 0&&(isHtml=hasHtmlEncoding(parent.attribs,
options),parent.children.length>1&&(htmlAnnotations??=new Map,htmlAnnotations.set(parent,isHtml))),isHtml&&(xmlMode=!1)}}}!xmlMode&&foreignElements.has(element.
name)&&(xmlMode=element.name==="math"&&options.xmlMode!=="foreign"?"math":"foreign");let{name,children}=element,isVoid=!xmlMode&&voidElements2.has(name),tag=`<${name}${formatAttributes(
element.attribs,options,xmlMode)}`;if(children.length===0&&(xmlMode?options.selfClosingTags!==!1||xmlMode!==!0&&name==="br":options.selfClosingTags&&isVoid))tag+=
xmlMode?"/>":" />";else if(tag+=">",children.length===1&&children[0].type===Text)tag+=renderText(children[0],options,xmlMode),isVoid||(tag+=`</${name}>`);else if(children.
length>0){let end=isVoid?"":`</${name}>`;index<nodes.length?(stack={nodes,index,mode,close,parent:stack},close=end):close=end+close,nodes=children,index=0,mode=
xmlMode}else isVoid||(tag+=`</${name}>`);output+=tag;continue siblings}case Root:{index<nodes.length&&(stack={nodes,index,mode,close,parent:stack},close=""),nodes=
node.children,index=0;continue siblings}default:output+=renderNode(node,options,mode)}}if(output+=close,!stack)return output;({nodes,index,mode,close,parent:stack}=
stack)}}function renderNode(node,options,xmlMode){switch(node.type){case Directive:return`<${node.data}>`;case Comment:return`<!--${node.data}-->`;case CDATA:return`\
<![CDATA[${node.children[0].data}]]>`;case Text:return renderText(node,options,xmlMode)}}function renderText(element,options,xmlMode){let data=element.data||"";
return(options.encodeEntities??options.decodeEntities)!==!1&&!(!xmlMode&&element.parent&&unencodedElements.has(element.parent.name))?(xmlMode||options.encodeEntities!==
"utf8"?encodeXML:escapeText)(data):data}function replaceQuotes(value){return value.replaceAll('"',"&quot;")}function hasHtmlEncoding(attributes,options){for(let key in attributes){
if(!Object.hasOwn(attributes,key)||key.toLowerCase()!=="encoding")continue;let value=String(attributes[key]);return(options.encodeEntities??options.decodeEntities)===
!1&&(value=decodeHTMLAttribute(value)),value==="text/html"||value==="application/xhtml+xml"||reHtmlEncoding.test(value)}return!1}function formatAttributes(attributes,options,xmlMode){
if(!attributes)return"";let encode=(options.encodeEntities??options.decodeEntities)===!1?replaceQuotes:xmlMode||options.encodeEntities!=="utf8"?encodeXML:escapeAttribute,
isForeign=typeof xmlMode=="string",isShowEmpty=!!(options.emptyAttrs??xmlMode),result="";for(let key in attributes){if(!Object.hasOwn(attributes,key))continue;let value=attributes[key],
k=isForeign?attributeNames.get(key)??key:key;result+=!isShowEmpty&&(value==null||value==="")?` ${k}`:` ${k}="${encode(value==null?"":String(value))}"`}return result}function getOuterHTML(node,options){return dist_default(node,options)}function getInnerHTML(node,options){return hasChildren(node)?node.children.map(node2=>getOuterHTML(
node2,options)).join(""):""}function getText(node){return collectText(node,"getText")}function textContent(node){return collectText(node,"textContent")}function innerText(node){
return Array.isArray(node)?node.map(innerText).join(""):collectText(node.type===ElementType.Root?node.children:node,"innerText")}function collectText(node,rule){
let nodes=Array.isArray(node)?node:readNode(node,rule);if(typeof nodes=="string")return nodes;let end=nodes.length;if(end===0)return"";let text="",parts=end>1024?
[]:void 0,parents=[],indices=[],ends=[],depth=0,index=0;for(;;){if(index>=end){if(depth===0)return parts?parts.join(""):text;nodes=parents[--depth],index=indices[depth],
end=ends[depth];continue}let current=nodes[index++];if(current===void 0)continue;let result=readNode(current,rule);typeof result=="string"?parts?result.length>0&&
parts.push(result):text+=result:result.length>0&&(index<end&&(parents[depth]=nodes,indices[depth]=index,ends[depth++]=end),nodes=result,end=nodes.length,index=0,
!parts&&end>1024&&(parts=[text]))}}function readNode(node,rule){return isText(node)?node.data:rule==="getText"?isTag2(node)?node.name==="br"?`
`:node.children:isCDATA(node)?node.children:"":rule==="textContent"?!isComment(node)&&hasChildren(node)?node.children:"":(node.type===ElementType.Tag||isCDATA(node))&&
hasChildren(node)?node.children:""}function getFeed(document){let feedRoot=getOneElement(isValidFeed,document);if(!feedRoot)return null;let isAtom=feedRoot.name==="feed",itemName=isAtom?"entry":"\
item",items=[],lists=[feedRoot.children],indices=[0];for(;lists.length>0;){let top=lists.length-1;if(indices[top]>=lists[top].length){lists.pop(),indices.pop();
continue}let node=lists[top][indices[top]++];isTag2(node)&&node.name===itemName?items.push(node):hasChildren(node)&&(lists.push(node.children),indices.push(0))}
return isAtom?getAtomFeed(feedRoot,items):getRssFeed(feedRoot,items)}function getAtomFeed(feedRoot,items){let childs=feedRoot.children,feed={type:"atom",items:items.
map(item=>{let{children}=item,entry={media:getMediaElements(children)};addConditionally(entry,"id","id",children),addConditionally(entry,"title","title",children);
let href2=getAtomLink(children);href2&&(entry.link=href2);let description=fetch("summary",children)||fetch("content",children);description&&(entry.description=description);
let pubDate=fetch("published",children)||fetch("updated",children);return pubDate&&(entry.pubDate=new Date(pubDate)),entry})};addConditionally(feed,"id","id",childs),
addConditionally(feed,"title","title",childs);let href=getAtomLink(childs);href&&(feed.link=href),addConditionally(feed,"description","subtitle",childs);let updated=fetch(
"updated",childs);updated&&(feed.updated=new Date(updated));let author=getAtomFeedAuthorEmail(childs);return author&&(feed.author=author),feed}function getAtomFeedAuthorEmail(nodes){
for(let node of nodes){if(!isTag2(node)||node.name!=="author")continue;let email=getAuthorEmail(node);if(email)return email}let stack=[],children=nodes,index=0;
for(;;){if(index===children.length){let frame=stack.pop();if(!frame)return;({children,index}=frame);continue}let node=children[index++];if(isTag2(node)){let{name}=node;
if(name==="entry"||name==="feed")continue;if(name==="author"){if(children!==nodes){let email=getAuthorEmail(node);if(email)return email}continue}}else if(!hasChildren(
node))continue;let descendants=node.children;descendants.length!==0&&(index<children.length&&stack.push({children,index}),children=descendants,index=0)}}function getAuthorEmail(author){
let stack=[author],isInEmail=!1,text="";for(let node=stack.pop();node;node=stack.pop()){if(isInEmail?isText(node)&&(text+=node.data):isTag2(node)&&node.name==="\
email"&&(isInEmail=!0,stack.length=0),!hasChildren(node))continue;let{children}=node;for(let index=children.length-1;index>=0;index--){let child=children[index];
(!isTag2(child)||child.name!=="author")&&stack.push(child)}}return trimCopy(text)}function getRssFeed(feedRoot,items){let childs=getOneElement("channel",feedRoot.
children)?.children??[],feed={type:feedRoot.name.substr(0,3),id:"",items:items.map(item=>{let{children}=item,entry={media:getMediaElements(children)};addConditionally(
entry,"id","guid",children),addConditionally(entry,"title","title",children),addConditionally(entry,"link","link",children),addConditionally(entry,"description",
"description",children);let pubDate=fetch("pubDate",children)||fetch("dc:date",children);return pubDate&&(entry.pubDate=new Date(pubDate)),entry})};addConditionally(
feed,"title","title",childs),addConditionally(feed,"link","link",childs),addConditionally(feed,"description","description",childs);let updated=fetch("lastBuildD\
ate",childs);return updated&&(feed.updated=new Date(updated)),addConditionally(feed,"author","managingEditor",childs,!0),feed}var MEDIA_KEYS_STRING=["url","type",
"lang"],MEDIA_NUMBERS=[["fileSize",Number.parseInt],["bitrate",Number.parseFloat],["framerate",Number.parseFloat],["samplingrate",Number.parseFloat],["channels",
Number.parseInt],["duration",Number.parseFloat],["height",Number.parseInt],["width",Number.parseInt]];function getMediaElements(where){return getElementsByTagName(
"media:content",where).map(element=>{let{attribs}=element,media={medium:attribs.medium,isDefault:!!attribs.isDefault};for(let attrib of MEDIA_KEYS_STRING){let value=attribs[attrib];
value&&(media[attrib]=value)}for(let[attrib,parse]of MEDIA_NUMBERS){let value=attribs[attrib];value&&(media[attrib]=parse(value,10))}return attribs.expression&&
(media.expression=attribs.expression),media})}function getOneElement(tagName,node){return getElementsByTagName(tagName,node,!0,1)[0]}var ATOM_ALTERNATE="http://\
www.iana.org/assignments/relation/alternate";function getAtomLink(nodes){let first;for(let node of nodes){if(!isTag2(node)||node.name!=="link")continue;let{rel:relation}=node.
attribs;if(!relation||relation==="alternate"||relation===ATOM_ALTERNATE)return node.attribs.href;first??=node}return first?.attribs.href}function fetch(tagName,where,shouldRecurse=!1){
return trimCopy(textContent(getElementsByTagName(tagName,where,shouldRecurse,1)))}function trimCopy(text){let trimmed=text.trim();return trimmed.length===text.length?
trimmed:` ${trimmed}`.slice(1)}function addConditionally(object,property,tagName,where,shouldRecurse=!1){let value=fetch(tagName,where,shouldRecurse);value&&(object[property]=
value)}function isValidFeed(value){return["rss","feed","rdf:RDF"].includes(value)}function removeSubsets(nodes){if(nodes.length<2)return nodes;let members=new Set(nodes),known=new Map,kept=0;for(let node of members){let ancestor=node.parent;for(;ancestor&&
!members.has(ancestor)&&!known.has(ancestor);)ancestor=ancestor.parent;let isContained=ancestor!==null&&(members.has(ancestor)||known.get(ancestor)===!0);for(let walked=node.
parent;walked&&walked!==ancestor;walked=walked.parent)known.set(walked,isContained);isContained||(nodes[kept]!==node&&(nodes[kept]=node),kept++)}return kept!==nodes.
length&&(nodes.length=kept),nodes}var DocumentPosition;(function(DocumentPosition2){DocumentPosition2[DocumentPosition2.DISCONNECTED=1]="DISCONNECTED",DocumentPosition2[DocumentPosition2.
PRECEDING=2]="PRECEDING",DocumentPosition2[DocumentPosition2.FOLLOWING=4]="FOLLOWING",DocumentPosition2[DocumentPosition2.CONTAINS=8]="CONTAINS",DocumentPosition2[DocumentPosition2.
CONTAINED_BY=16]="CONTAINED_BY"})(DocumentPosition||(DocumentPosition={}));function compareDocumentPosition(nodeA,nodeB){if(nodeA===nodeB)return 0;let aParents=[],
bParents=[],current=hasChildren(nodeA)?nodeA:nodeA.parent;for(;current;)aParents.push(current),current=current.parent;for(current=hasChildren(nodeB)?nodeB:nodeB.
parent;current;)bParents.push(current),current=current.parent;let a=aParents.length-1,b=bParents.length-1;for(;a>=0&&b>=0&&aParents[a]===bParents[b];)a--,b--;if(a===
aParents.length-1)return DocumentPosition.DISCONNECTED;let sharedParent=aParents[a+1],siblings=sharedParent.children,aSibling=a>=0?aParents[a]:nodeA,bSibling=b>=
0?bParents[b]:nodeB;return siblings.indexOf(aSibling)>siblings.indexOf(bSibling)?sharedParent===nodeB?DocumentPosition.FOLLOWING|DocumentPosition.CONTAINED_BY:DocumentPosition.
FOLLOWING:sharedParent===nodeA?DocumentPosition.PRECEDING|DocumentPosition.CONTAINS:DocumentPosition.PRECEDING}function uniqueSort(nodes){let lastIndex=new Map;
for(let index=0;index<nodes.length;index++)index in nodes&&lastIndex.set(nodes[index],index);if(nodes=nodes.filter((node,index)=>lastIndex.get(node)===index),nodes.
length>=32){let roots=[];climb:for(let node of nodes){let child=node;for(;;){let{parent}=child;if(parent===null){roots.push(child);continue climb}let known=lastIndex.
get(parent);if(known!==void 0){typeof known=="number"?lastIndex.set(parent,known<0?known-1:parent):known!==parent&&lastIndex.set(parent,-2);continue climb}lastIndex.
set(parent,child),child=parent}}let sorted=[],rootOf=new Map,stack=[],links=[];walk:for(let root of roots){let node=root,next=lastIndex.get(root);for(;;){for(;typeof next==
"object"&&next!==null&&next!==node;)node=next,next=lastIndex.get(node);if(next==null)break walk;let count=Number.POSITIVE_INFINITY;if(typeof next=="number"&&next<
0?count=-next:(roots.length>1&&(rootOf.set(node,root),lastIndex.set(node,sorted.length)),sorted.push(node),next!==node&&(count=0)),count>0&&hasChildren(node)){let{
children}=node,start=stack.length;for(let index=0;count>0&&index<children.length;index++){let child=children[index],link=lastIndex.get(child);if(link!==void 0){
if(link===null||child.parent!==node)break walk;lastIndex.set(child,null),stack.push(child),links.push(link),count--}}for(let a=start,b=stack.length-1;a<b;a++,b--){
let child=stack[a];stack[a]=stack[b],stack[b]=child;let link=links[a];links[a]=links[b],links[b]=link}}let found=stack.pop();if(found===void 0)continue walk;node=
found,next=links.pop()}}if(sorted.length===nodes.length)return roots.length===1?sorted:(nodes.sort((a,b)=>rootOf.get(a)===rootOf.get(b)?lastIndex.get(a)-lastIndex.
get(b):0),nodes)}return nodes.sort((a,b)=>{let relative=compareDocumentPosition(a,b);return relative&DocumentPosition.PRECEDING?-1:relative&DocumentPosition.FOLLOWING?
1:0}),nodes}function removeElement(element){if(element.prev&&(element.prev.next=element.next),element.next&&(element.next.prev=element.prev),element.parent){let childs=element.
parent.children,childsIndex=childs.lastIndexOf(element);childsIndex!==-1&&childs.splice(childsIndex,1)}element.next=null,element.prev=null,element.parent=null}function isInclusiveAncestor(node,target){
if(!("children"in node))return node===target;let list=node.children,index=0,pending;for(let current=target;current!==null&&current!==node.parent;current=current.
parent){if(current===node)return!0;if(index===list.length){let next=pending?.pop();if(next===void 0)return!1;list=next,index=0}let descendant=list[index++];"chi\
ldren"in descendant&&descendant.children.length>0&&(index===list.length?(list=descendant.children,index=0):(pending??=[],pending.push(descendant.children)))}return!1}
function replaceElement(element,replacement){if(!isInclusiveAncestor(replacement,element)){if(removeElement(replacement),replacement.prev=element.prev,replacement.
prev&&(replacement.prev.next=replacement),replacement.next=element.next,replacement.next&&(replacement.next.prev=replacement),replacement.parent=element.parent,
replacement.parent){let{children}=replacement.parent,elementIndex=children.lastIndexOf(element);if(elementIndex===-1)return;children[elementIndex]=replacement,element.
parent=null}element.prev=null,element.next=null}}function appendChild(parent,child){if(!isInclusiveAncestor(child,parent))if(removeElement(child),child.next=null,
child.parent=parent,parent.children.push(child),parent.children.length>1){let sibling=parent.children[parent.children.length-2];sibling.next=child,child.prev=sibling}else
child.prev=null}function append(element,next){if(isInclusiveAncestor(next,element))return;removeElement(next);let{parent}=element,currentNext=element.next;if(next.
next=currentNext,next.prev=element,element.next=next,next.parent=parent,currentNext){if(currentNext.prev=next,parent){let childs=parent.children;childs.splice(childs.
lastIndexOf(currentNext),0,next)}}else parent&&parent.children.push(next)}function prependChild(parent,child){if(!isInclusiveAncestor(child,parent))if(removeElement(
child),child.parent=parent,child.prev=null,parent.children.unshift(child),parent.children.length===1)child.next=null;else{let[,sibling]=parent.children;sibling.
prev=child,child.next=sibling}}function prepend(element,previous){if(isInclusiveAncestor(previous,element))return;removeElement(previous);let{parent}=element;if(parent){
let childs=parent.children;childs.splice(childs.indexOf(element),0,previous)}element.prev&&(element.prev.next=previous),previous.parent=parent,previous.prev=element.
prev,previous.next=element,element.prev=previous}function parseDocument(data,options){let handler=new DomHandler(void 0,options);return new Parser(handler,options).end(data),handler.root}function createDocumentStream(callback,options,elementCallback){
let handler=new DomHandler(error=>callback(error,handler.root),options,elementCallback);return new Parser(handler,options)}var parseFeedDefaultOptions={xmlMode:!0};
function parseFeed(feed,options=parseFeedDefaultOptions){return getFeed(parseDocument(feed,options).children)}export{DomHandler as DefaultHandler,DomHandler,dist_exports2 as DomUtils,dist_exports as ElementType,Parser,QuoteType,Tokenizer,createDocumentStream,getFeed,parseDocument,
parseFeed};
