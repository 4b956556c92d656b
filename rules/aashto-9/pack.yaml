# Only what changed since the 8th edition. Model-labelled from public secondary sources.
id: aashto-9
base: aashto-8
new_edition: true
document: AASHTO LRFD Bridge Design Specifications, 9th Edition
short: AASHTO LRFD 9th
date: 2020
covers: Parts of Sections 1, 2, 3, 6, 10 and 11, first printing, from public secondary sources
