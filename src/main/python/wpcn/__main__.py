"""python -m wpcn is the wpcn command."""

from wpcn._command import main

if __name__ == "__main__":
    main()
