from lrfd.cli import main

main()
