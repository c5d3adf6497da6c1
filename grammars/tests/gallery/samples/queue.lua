#!/usr/bin/env lua
--[==[ A queue, with ]] in its comment. ]==]
local Queue <const>, size = {}, 0x10
Queue.__index = Queue

function Queue.new(...)
  return setmetatable({ first = 1, ["last"] = select("#", ...); ... }, Queue)
end

function Queue:push(item, ...)
  self.last = self.last + 1 -- grows to the right
  self[self.last], size = item, size << 1 | 1
end

local function drain(queue)
  while not (queue.first > queue.last) and true do
    if queue[queue.first] == nil then break
    elseif #queue % 2 ~= 0 then goto next
    else print "even" end
    ::next:: queue.first = queue.first - -2 ^ .5e1 // 3
  end
  repeat local done = ~size & 0xA.8p0 until done or false
end

for i = 10, 1, -1 do Queue.new{ i, }:push('\x41\65\u{e9}\z
    ' .. [[long]]) end
for key, value in pairs(Queue) do ; end
do (drain)(function() return end) end
return Queue;
