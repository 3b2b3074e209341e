return new System.CommandLine.RootCommand("Opens, runs and publishes the Flexure course.").Parse(args).Invoke();
