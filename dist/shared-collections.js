import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
function groupBy(items,keyOf){let groups=new Map;for(let item of items){let key=keyOf(item),group=groups.get(key);group?group.push(item):groups.set(key,[item])}
return groups}function unique(items){return[...new Set(items)]}function uniqueBy(items,keyOf){return[...groupBy(items,keyOf).values()].map(([first])=>first)}async function filterAsync(items,test){
let results=await Promise.all(items.map(test));return items.filter((_,at)=>results[at])}function cached(cache,key,compute){let known=cache.get(key);if(known!==void 0||
cache.has(key))return known;let value=compute();return cache.set(key,value),value}function once(compute){let result;return()=>(result??={value:compute()},result.
value)}function compareText(a,b){return a<b?-1:a>b?1:0}function batchesOf(items,maxSize,sizeOf){let batches=[],size=1/0;for(let item of items)size+=sizeOf(item),
size>maxSize&&(batches.push([]),size=sizeOf(item)),batches.at(-1)?.push(item);return batches}function lowestBy(items,scoreOf){let scores=items.map(scoreOf),lowest=Math.
min(...scores);return items.filter((_,at)=>scores[at]===lowest)}function onlyIn(own,other,keyOf=item=>item){let known=new Set(other.map(keyOf));return own.filter(
item=>!known.has(keyOf(item)))}export{groupBy,unique,uniqueBy,filterAsync,cached,once,compareText,batchesOf,lowestBy,onlyIn};
