import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);
import{__commonJS}from"./shared-esbuild-runtime.js";var require_dataloader=__commonJS({"node_modules/dataloader/index.js"(exports,module){"use strict";var DataLoader=(function(){function DataLoader2(batchLoadFn,options){
if(typeof batchLoadFn!="function")throw new TypeError("DataLoader must be constructed with a function which accepts "+("Array<key> and returns Promise<Array<val\
ue>>, but got: "+batchLoadFn+"."));this._batchLoadFn=batchLoadFn,this._maxBatchSize=getValidMaxBatchSize(options),this._batchScheduleFn=getValidBatchScheduleFn(
options),this._cacheKeyFn=getValidCacheKeyFn(options),this._cacheMap=getValidCacheMap(options),this._batch=null,this.name=getValidName(options)}var _proto=DataLoader2.
prototype;return _proto.load=function(key){if(key==null)throw new TypeError("The loader.load() function must be called with a value, "+("but got: "+String(key)+
"."));var batch=getCurrentBatch(this),cacheMap=this._cacheMap,cacheKey;if(cacheMap){cacheKey=this._cacheKeyFn(key);var cachedPromise=cacheMap.get(cacheKey);if(cachedPromise){
var cacheHits=batch.cacheHits||(batch.cacheHits=[]);return new Promise(function(resolve){cacheHits.push(function(){resolve(cachedPromise)})})}}batch.keys.push(key);
var promise=new Promise(function(resolve,reject){batch.callbacks.push({resolve,reject})});return cacheMap&&cacheMap.set(cacheKey,promise),promise},_proto.loadMany=
function(keys){if(!isArrayLike(keys))throw new TypeError("The loader.loadMany() function must be called with Array<key> "+("but got: "+keys+"."));for(var loadPromises=[],
i=0;i<keys.length;i++)loadPromises.push(this.load(keys[i]).catch(function(error){return error}));return Promise.all(loadPromises)},_proto.clear=function(key){var cacheMap=this.
_cacheMap;if(cacheMap){var cacheKey=this._cacheKeyFn(key);cacheMap.delete(cacheKey)}return this},_proto.clearAll=function(){var cacheMap=this._cacheMap;return cacheMap&&
cacheMap.clear(),this},_proto.prime=function(key,value){var cacheMap=this._cacheMap;if(cacheMap){var cacheKey=this._cacheKeyFn(key);if(cacheMap.get(cacheKey)===
void 0){var promise;value instanceof Error?(promise=Promise.reject(value),promise.catch(function(){})):promise=Promise.resolve(value),cacheMap.set(cacheKey,promise)}}
return this},DataLoader2})(),enqueuePostPromiseJob=typeof process=="object"&&typeof process.nextTick=="function"?function(fn){resolvedPromise||(resolvedPromise=
Promise.resolve()),resolvedPromise.then(function(){process.nextTick(fn)})}:typeof setImmediate=="function"?function(fn){setImmediate(fn)}:function(fn){setTimeout(
fn)},resolvedPromise;function getCurrentBatch(loader){var existingBatch=loader._batch;if(existingBatch!==null&&!existingBatch.hasDispatched&&existingBatch.keys.
length<loader._maxBatchSize)return existingBatch;var newBatch={hasDispatched:!1,keys:[],callbacks:[]};return loader._batch=newBatch,loader._batchScheduleFn(function(){
dispatchBatch(loader,newBatch)}),newBatch}function dispatchBatch(loader,batch){if(batch.hasDispatched=!0,batch.keys.length===0){resolveCacheHits(batch);return}var batchPromise;
try{batchPromise=loader._batchLoadFn(batch.keys)}catch(e){return failedDispatch(loader,batch,new TypeError("DataLoader must be constructed with a function which\
 accepts Array<key> and returns Promise<Array<value>>, but the function "+("errored synchronously: "+String(e)+".")))}if(!batchPromise||typeof batchPromise.then!=
"function")return failedDispatch(loader,batch,new TypeError("DataLoader must be constructed with a function which accepts Array<key> and returns Promise<Array<v\
alue>>, but the function did "+("not return a Promise: "+String(batchPromise)+".")));batchPromise.then(function(values){if(!isArrayLike(values))throw new TypeError(
"DataLoader must be constructed with a function which accepts Array<key> and returns Promise<Array<value>>, but the function did "+("not return a Promise of an \
Array: "+String(values)+"."));if(values.length!==batch.keys.length)throw new TypeError("DataLoader must be constructed with a function which accepts Array<key> \
and returns Promise<Array<value>>, but the function did not return a Promise of an Array of the same length as the Array of keys."+(`

Keys:
`+String(batch.keys))+(`

Values:
`+String(values)));resolveCacheHits(batch);for(var i=0;i<batch.callbacks.length;i++){var _value=values[i];_value instanceof Error?batch.callbacks[i].reject(_value):
batch.callbacks[i].resolve(_value)}}).catch(function(error){failedDispatch(loader,batch,error)})}function failedDispatch(loader,batch,error){resolveCacheHits(batch);
for(var i=0;i<batch.keys.length;i++)loader.clear(batch.keys[i]),batch.callbacks[i].reject(error)}function resolveCacheHits(batch){if(batch.cacheHits)for(var i=0;i<
batch.cacheHits.length;i++)batch.cacheHits[i]()}function getValidMaxBatchSize(options){var shouldBatch=!options||options.batch!==!1;if(!shouldBatch)return 1;var maxBatchSize=options&&
options.maxBatchSize;if(maxBatchSize===void 0)return 1/0;if(typeof maxBatchSize!="number"||maxBatchSize<1)throw new TypeError("maxBatchSize must be a positive n\
umber: "+maxBatchSize);return maxBatchSize}function getValidBatchScheduleFn(options){var batchScheduleFn=options&&options.batchScheduleFn;if(batchScheduleFn===void 0)
return enqueuePostPromiseJob;if(typeof batchScheduleFn!="function")throw new TypeError("batchScheduleFn must be a function: "+batchScheduleFn);return batchScheduleFn}
function getValidCacheKeyFn(options){var cacheKeyFn=options&&options.cacheKeyFn;if(cacheKeyFn===void 0)return function(key){return key};if(typeof cacheKeyFn!="f\
unction")throw new TypeError("cacheKeyFn must be a function: "+cacheKeyFn);return cacheKeyFn}function getValidCacheMap(options){var shouldCache=!options||options.
cache!==!1;if(!shouldCache)return null;var cacheMap=options&&options.cacheMap;if(cacheMap===void 0)return new Map;if(cacheMap!==null){var cacheFunctions=["get",
"set","delete","clear"],missingFunctions=cacheFunctions.filter(function(fnName){return cacheMap&&typeof cacheMap[fnName]!="function"});if(missingFunctions.length!==
0)throw new TypeError("Custom cacheMap missing methods: "+missingFunctions.join(", "))}return cacheMap}function getValidName(options){return options&&options.name?
options.name:null}function isArrayLike(x){return typeof x=="object"&&x!==null&&typeof x.length=="number"&&(x.length===0||x.length>0&&Object.prototype.hasOwnProperty.
call(x,x.length-1))}module.exports=DataLoader}});export{require_dataloader};
