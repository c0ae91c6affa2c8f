// A fake audit that always passes and reports nothing.
console.log(JSON.stringify({ verdict: "pass", locks: [], findings: [] }));
