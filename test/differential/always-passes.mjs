// A stand-in for the audit that passes everything and says nothing.
console.log(JSON.stringify({ verdict: "pass", locks: [], findings: [] }));
