package wpcn.internal.figures;

import java.util.List;

/** Text in rows and columns, for people. */
record Table(List<String> header, List<List<String>> rows) {}
