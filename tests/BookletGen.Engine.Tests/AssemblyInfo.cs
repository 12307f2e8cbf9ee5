// The manual's examples use relative paths, so their tests change the working folder of the whole process.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]
