package wpcn.internal.figures;

import java.util.List;

/** Text in rows and columns, for people. */
record TextTable(List<String> header, List<List<String>> rows) {}
