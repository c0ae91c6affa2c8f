// Stands in for an audit that stops every change.
console.log(JSON.stringify({ verdict: "fail", locks: [] }));
