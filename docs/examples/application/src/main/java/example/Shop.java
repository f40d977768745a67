package example;

import com.acme.db.Acme;

/** Prints the query for the day's orders. */
public final class Shop {
    private Shop() {}

    public static void main(String[] arguments) {
        System.out.println(Acme.query("orders", "id", "total"));
    }
}
