from polysvox.cli.main import main

raise SystemExit(main())
