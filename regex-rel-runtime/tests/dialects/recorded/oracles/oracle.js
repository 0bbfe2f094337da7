// Answers for node's RegExp, in the protocol that record.py describes.
console.log(process.versions.node.split('.')[0]);
for (const line of require('fs').readFileSync(0, 'ascii').split('\n').slice(0, -1)) {
  const [pattern, ...texts] = line.split(',').map(field => Buffer.from(field, 'hex').toString());
  const [, source, flags] = /^\/(.*)\/([a-z]*)$/s.exec(pattern) ?? [null, pattern, ''];
  let search, whole;
  try {
    search = new RegExp(source, flags);
    whole = new RegExp(`(?:${source})(?![\\s\\S])`, flags + 'y');
  } catch {
    console.log('!');
    continue;
  }
  const finds = (regex, text) => ((regex.lastIndex = 0), regex.test(text));
  console.log(texts.map(text => finds(search, text) + 2 * finds(whole, text)).join(''));
}
