format: 2
repo: "../kit"
selection:
  - id: skills/tea
removed:
  - skills/jam
offered: "0d793462 304c76fe"
