# Model-labelled from public secondary sources. No page of the specification itself was read.
id: aashto-4
base: calculations
document: AASHTO LRFD Bridge Design Specifications, 4th Edition
short: AASHTO LRFD 4th
date: 2007
covers: Parts of Sections 1, 2, 3, 6, 10 and 11, first printing, from public secondary sources
