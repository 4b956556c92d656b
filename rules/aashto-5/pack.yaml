# Only what changed since the 4th edition. Model-labelled from public secondary sources.
id: aashto-5
base: aashto-4
new_edition: true
document: AASHTO LRFD Bridge Design Specifications, 5th Edition
short: AASHTO LRFD 5th
date: 2010
covers: Parts of Sections 1, 2, 3, 6, 10 and 11, first printing, from public secondary sources
