# Only what changed since the 5th edition. Model-labelled from public secondary sources.
id: aashto-8
base: aashto-5
new_edition: true
document: AASHTO LRFD Bridge Design Specifications, 8th Edition
short: AASHTO LRFD 8th
date: 2017
covers: Parts of Sections 1, 2, 3, 6, 10 and 11, first printing, from public secondary sources
