// Colours the manual's code with highlight.js, which knows Java but not a JShell transcript.
hljs.registerLanguage('jshell', () => ({
  contains: [
    // A snippet runs on over its "...>" lines, so that a text block keeps one colour.
    { scope: 'meta', begin: /^jshell> /, starts: { end: /\n(?!   \.\.\.>)/, subLanguage: 'java',
        contains: [{ scope: 'meta', begin: /^   \.\.\.>/ }] } },
    { scope: 'result', begin: /^.+/ },
  ],
}));
hljs.configure({ cssSelector: 'pre code[class]', languages: [] });
hljs.highlightAll();
