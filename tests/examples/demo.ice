// One definition of each kind.
#pragma once
[["cpp:header-ext:h"]]

module Demo
{
    enum Fruit { Apple, Pear, Orange = 5 }
    const Fruit Favorite = Pear;
    const byte LowerNibble = 0x0f;
    const string Advice = "Don't \"Panic\" $now\n";
    struct Employee { long number = LowerNibble; string name; Fruit snack; }
    struct Team { Employee lead; }
    sequence<Fruit> Platter;
    dictionary<long, Employee> EmployeeMap;
    dictionary<string, int> Counts;
    dictionary<bool, int> Flags;
    dictionary<Employee, int> Ranks;

    exception GenericError { string reason; }
    exception BadTime extends GenericError { short hour; }
    exception Unrelated {}

    class Node;
    sequence<Node> Nodes;
    class Node { Nodes children; optional(1) int weight; }
    class Leaf extends Node { string \dictionary; }
    class Secret { ["protected"] string word; }

    interface Named { idempotent string name(); }
    interface Hello extends Named
    {
        int greet(string who, out Platter gifts) throws GenericError;
        void take(bool flag, byte tiny, short small, int medium, long big, float single, double real,
                  string text, Fruit fruit, Employee employee, Platter platter, EmployeeMap map,
                  Counts counts, Flags flags, Node node, Leaf leaf, Object value, Named* named,
                  Hello* hello, Object* proxy, optional(2) int maybe);
    }
}
