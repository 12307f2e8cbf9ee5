// Building a booklet uses ClosedXML, which can hang if another thread is using it: see WorkbookWriter.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]
