<?php

/**
 * An office's object that has elements, by index, by name or in an enumeration.
 */
abstract class unomap_Container extends unomap_Object implements IteratorAggregate, Countable, ArrayAccess
{
    public function getIterator(): Iterator
    {
        $names = $this instanceof com_sun_star_container_XNameAccess ? $this->getElementNames() : null;
        if ($this instanceof com_sun_star_container_XIndexAccess) {
            $count = $this->getCount();
            // Names serve as keys only where each element has its own.
            if ($names === null || count(array_unique($names)) !== $count) {
                for ($index = 0; $index < $count; $index++) {
                    yield $index => $this->getByIndex($index);
                }
                return;
            }
        }
        if ($names !== null) {
            foreach ($names as $name) {
                yield $name => $this->getByName($name);
            }
            return;
        }
        $elements = $this instanceof com_sun_star_container_XEnumeration ? $this : $this->createEnumeration();
        while ($elements !== null && $elements->hasMoreElements()) {
            yield $elements->nextElement();
        }
    }

    public function count(): int
    {
        if ($this instanceof com_sun_star_container_XIndexAccess) {
            return $this->getCount();
        }
        if ($this instanceof com_sun_star_container_XNameAccess) {
            return count($this->getElementNames());
        }
        if ($this instanceof com_sun_star_container_XEnumeration) {
            throw new LogicException('counting an enumeration would use it up');
        }
        return iterator_count($this->getIterator());
    }

    public function offsetExists(mixed $key): bool
    {
        if ($this->isIndex($key)) {
            return $key >= 0 && $key < $this->getCount();
        }
        return $this instanceof com_sun_star_container_XNameAccess && $this->hasByName($key);
    }

    public function offsetGet(mixed $key): mixed
    {
        return $this->isIndex($key) ? $this->getByIndex($key) : $this->getByName($key);
    }

    public function offsetSet(mixed $key, mixed $value): void
    {
        if ($key === null) {
            $this->insertByIndex($this->getCount(), $value);
        } elseif ($this->isIndex($key)) {
            $this->replaceByIndex($key, $value);
        } elseif ($this->hasByName($key)) {
            $this->replaceByName($key, $value);
        } else {
            $this->insertByName($key, $value);
        }
    }

    public function offsetUnset(mixed $key): void
    {
        if ($this->offsetExists($key)) {
            $this->isIndex($key) ? $this->removeByIndex($key) : $this->removeByName($key);
        }
    }

    /**
     * PHP makes an int of a key such as "2024". Where there are only names, this makes it one again.
     */
    private function isIndex(mixed &$key): bool
    {
        if (is_int($key) && !$this instanceof com_sun_star_container_XIndexAccess) {
            $key = (string) $key;
        }
        return is_int($key);
    }
}
