package com.acme.db;

/** Writes queries for the Acme database. */
public final class Acme {
    private Acme() {}

    /** Returns the text of a query for some columns of a table. */
    public static String query(String table, String... columns) {
        return "SELECT " + String.join(", ", columns) + " FROM " + table;
    }
}
