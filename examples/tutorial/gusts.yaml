data:
  observations: gusts.csv
  sites: sites.csv
  missing: [-999]
events:
  - {name: coast, sites: [Cape, Harbour], above: 30}
  - {name: widespread, at-least: 4, above: 28}
